using TopicBot.Assigning.Courses;
using TopicBot.Files.Exports;

namespace TopicBot.Files;

/// <summary>A menu as the topics table, with only the columns that it uses.</summary>
internal static class TopicSheet
{
    public const string Name = "Topics";

    public static Sheet Of(Menu menu)
    {
        var themes = menu.Themes.ToDictionary(theme => theme.Name);
        var supervisors = menu.Supervisors.ToDictionary(supervisor => supervisor.Name);
        (TopicColumn Name, Func<Topic, object?> Cell)[] all =
        [
            (TopicColumn.Code, topic => topic.Code),
            (TopicColumn.Title, topic => topic.Title),
            (TopicColumn.Theme, topic => topic.Theme ?? (themes.Count > 0 ? TopicRow.NoTheme : null)),
            (TopicColumn.Required, topic => Yes(topic.Required)),
            (TopicColumn.Weight, topic => topic.Weight == 1 ? null : topic.Weight),
            (TopicColumn.Seats, topic => topic.Seats == 1 ? null : topic.Seats),
            (TopicColumn.MinSeats, topic => topic.MinSeats == 1 ? null : topic.MinSeats),
            (TopicColumn.ThemeRequired, topic => Yes(ThemeOf(topic)?.Required)),
            (TopicColumn.ThemeMax, topic => ThemeOf(topic)?.Max),
            (TopicColumn.Supervisor, topic => topic.Supervisor),
            (TopicColumn.SupervisorMax, topic => supervisors.GetValueOrDefault(topic.Supervisor ?? "")?.Max),
            (TopicColumn.Link, topic => topic.Link),
            (TopicColumn.Description, topic => topic.Description),
        ];
        var used = Array.FindAll(all, column =>
            column.Name <= TopicColumn.Title || menu.Topics.Any(topic => column.Cell(topic) is not null));
        return new(
            Name,
            [.. used.Select(column => TopicHeader.Name(column.Name))],
            [.. menu.Topics.Select(topic => Array.ConvertAll(used, column => column.Cell(topic)))]);

        Theme? ThemeOf(Topic topic) => themes.GetValueOrDefault(topic.Theme ?? "");
    }

    private static string? Yes(bool? flag) => flag is true ? "yes" : null;
}
