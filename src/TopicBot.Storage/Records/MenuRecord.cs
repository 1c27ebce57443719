using TopicBot.Assigning.Courses;
using TopicBot.Rounds.State;

namespace TopicBot.Storage.Records;

internal sealed record MenuRecord(
    IReadOnlyList<TopicRecord> Topics, IReadOnlyList<ThemeRecord> Themes, IReadOnlyList<SupervisorRecord> Supervisors)
{
    public static MenuRecord From(Menu menu) => new(
        [.. menu.Topics.Select(TopicRecord.From)],
        [.. menu.Themes.Select(theme => new ThemeRecord(theme.Name, theme.Required, theme.Max))],
        [.. menu.Supervisors.Select(supervisor => new SupervisorRecord(supervisor.Name, supervisor.Max))]);

    public Menu ToMenu() => new(
        [.. Topics.Select(topic => topic.ToTopic())],
        [.. Themes.Select(theme => new Theme(theme.Name, theme.Required, theme.Max))],
        [.. Supervisors.Select(supervisor => new Supervisor(supervisor.Name, supervisor.Max))]);
}

internal sealed record ThemeRecord(string Name, bool Required, int? Max);

internal sealed record SupervisorRecord(string Name, int? Max);

internal sealed record TopicRecord(
    string Code,
    string Title,
    string? Theme,
    bool Required,
    decimal Weight,
    int Seats,
    int MinSeats,
    string? Supervisor,
    string? Link,
    string? Description,
    string? SizeSource,
    int? MaxGroups,
    bool StatesMaxGroups,
    DateOnly? Date,
    IReadOnlyList<string>? OnlyFor)
{
    public static TopicRecord From(Topic topic) => new(
        topic.Code,
        topic.Title,
        topic.Theme,
        topic.Required,
        topic.Weight,
        topic.Seats,
        topic.MinSeats,
        topic.Supervisor,
        topic.Link,
        topic.Description,
        topic.SizeSource == default ? null : StoredNames.SizeSources.NameOf(topic.SizeSource),
        topic.MaxGroups > 1 ? topic.MaxGroups : null,
        topic.StatesMaxGroups,
        topic.Date,
        StoredTags.Write(topic.OnlyFor));

    public Topic ToTopic() => new(Code, Title)
    {
        Theme = Theme,
        Required = Required,
        Weight = Weight,
        Seats = Seats,
        MinSeats = MinSeats,
        Supervisor = Supervisor,
        Link = Link,
        Description = Description,
        SizeSource = SizeSource is null ? default : StoredNames.SizeSources.ValueOf(SizeSource),
        MaxGroups = MaxGroups ?? 1,
        StatesMaxGroups = StatesMaxGroups,
        Date = Date,
        OnlyFor = StoredTags.Read(OnlyFor),
    };
}

/// <summary>A round's menu, with what was taken off it and what the reader remarked on it.</summary>
internal sealed record MenuStateRecord(MenuRecord Menu, IReadOnlyList<TopicRecord> Withdrawn, IReadOnlyList<string> Warnings)
{
    public static MenuStateRecord From(MenuState state) =>
        new(MenuRecord.From(state.Menu), [.. state.Withdrawn.Select(TopicRecord.From)], state.Warnings);

    public MenuState ToState() => new(Menu.ToMenu(), [.. Withdrawn.Select(topic => topic.ToTopic())], Warnings);
}
