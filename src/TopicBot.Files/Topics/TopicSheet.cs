using NodaTime.Extensions;
using TopicBot.Assigning.Courses;
using TopicBot.Files.Sheets;
using TopicBot.Files.Tables;

namespace TopicBot.Files.Topics;

/// <summary>A menu as the topics table, with only the columns that it uses.</summary>
internal static class TopicSheet
{
    public const string Name = "Topics";

    public static OutputSheet Of(Menu menu)
    {
        var columns = Array.FindAll(AllColumns(menu), column =>
            column.Meaning is TopicColumn.Code or TopicColumn.Title || menu.Topics.Any(topic => column.Cell(topic) is not null));
        return new(
            Name,
            [.. columns.Select(column => TopicHeader.Name(column.Meaning))],
            [.. menu.Topics.Select(topic => Array.ConvertAll(columns, column => column.Cell(topic)))]);
    }

    /// <summary>A cell is null where the topic has the default.</summary>
    private static (TopicColumn Meaning, Func<Topic, object?> Cell)[] AllColumns(Menu menu)
    {
        var themes = menu.Themes.ToDictionary(theme => theme.Name);
        var supervisors = menu.Supervisors.ToDictionary(supervisor => supervisor.Name);
        var noTheme = themes.Count > 0 ? TopicRowReader.NoTheme : null;
        var noDate = menu.HasDates() ? "-" : null;
        return
        [
            (TopicColumn.Code, topic => topic.Code),
            (TopicColumn.Title, topic => topic.Title),
            (TopicColumn.Theme, topic => topic.Theme ?? noTheme),
            (TopicColumn.Required, topic => Yes(topic.Required)),
            (TopicColumn.Weight, topic => UnlessOne(topic.Weight)),
            (TopicColumn.Seats, topic => topic.SizeSource == SizeSource.SingleSeat ? 1 : UnlessOne(topic.Seats)),
            (TopicColumn.MinSeats, topic => UnlessOne(topic.MinSeats)),
            (TopicColumn.MaxGroups, topic => topic.StatesMaxGroups ? topic.MaxGroups : UnlessOne(topic.MaxGroups)),
            (TopicColumn.ThemeRequired, topic => Yes(ThemeOf(topic)?.Required)),
            (TopicColumn.ThemeMax, topic => ThemeOf(topic)?.Max),
            (TopicColumn.Supervisor, topic => topic.Supervisor),
            (TopicColumn.SupervisorMax, topic => supervisors.GetValueOrDefault(topic.Supervisor ?? "")?.Max),
            (TopicColumn.OnlyFor, topic => TagCells.Write(topic.OnlyFor)),
            (TopicColumn.Date, topic => topic.Date?.ToLocalDate() ?? (object?)noDate),
            (TopicColumn.Link, topic => topic.Link),
            (TopicColumn.Description, topic => topic.Description),
        ];

        Theme? ThemeOf(Topic topic) => themes.GetValueOrDefault(topic.Theme ?? "");
    }

    private static decimal? UnlessOne(decimal number) => number == 1 ? null : number;

    private static string? Yes(bool? flag) => flag is true ? "yes" : null;
}
