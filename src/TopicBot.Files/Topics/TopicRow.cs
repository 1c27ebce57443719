using TopicBot.Assigning.Courses;
using TopicBot.Files.Exports;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files;

/// <summary>Reads the cells of one topic's row.</summary>
internal sealed class TopicRow(Table table, Row row, Dictionary<TopicColumn, int> columns, ParseDiagnostics notes)
{
    /// <summary>Says that a topic has no theme, where a blank could mean the theme above.</summary>
    public const string NoTheme = "-";

    public string? Name(TopicColumn column) => Cell(column) is not ("" or NoTheme) and var name ? Cells.OneLine(name) : null;

    /// <param name="isHeading">The row has no topic, and only opens its theme.</param>
    public void AddTo(MenuBuilder menu, string? theme, bool isHeading)
    {
        var supervisor = Name(TopicColumn.Supervisor);
        theme = menu.Theme(row.Number, theme, Flag(TopicColumn.ThemeRequired), Count(TopicColumn.ThemeMax));
        supervisor = menu.Supervisor(row.Number, supervisor, Count(TopicColumn.SupervisorMax));
        if (!isHeading)
        {
            menu.Add(row.Number, Topic() with { Theme = theme, Supervisor = supervisor });
        }
        else if (Name(TopicColumn.Theme) is null || columns.Keys.Any(column => IsAboutTopic(column) && Cell(column).Length > 0))
        {
            notes.Fail(table.At(row), "this topic has neither a code nor a title. Add one, or delete the row.");
        }
    }

    private static bool IsAboutTopic(TopicColumn column) =>
        column is not (TopicColumn.Theme or TopicColumn.ThemeRequired or TopicColumn.ThemeMax);

    private Topic Topic()
    {
        var code = Cells.OneLine(Cell(TopicColumn.Code));
        var seats = Value(TopicColumn.Seats, Cells.Seats, "a number such as 3 or a range such as 2-4");
        var topic = new Topic(code, Cell(TopicColumn.Title) is { Length: > 0 } title ? Cells.OneLine(title) : code)
        {
            Required = Flag(TopicColumn.Required) ?? false,
            Weight = Value(TopicColumn.Weight, cell => Cells.Number(cell) is > 0 and var weight ? weight : default(decimal?),
                "a number above 0, such as 1.5, with no thousands separator") ?? 1,
            Seats = seats?.Most ?? 1,
            MinSeats = Math.Max(1, Count(TopicColumn.MinSeats) ?? seats?.Least ?? 1),
            Link = Link(),
            Description = Cell(TopicColumn.Description) is { Length: > 0 } description ? description : null,
        };
        if (topic.Seats > 0 && topic.MinSeats > topic.Seats)
        {
            notes.Fail(
                At(TopicColumn.MinSeats),
                $"min seats is {topic.MinSeats}, but seats is {topic.Seats}. Raise seats, or lower min seats.");
        }

        return topic;
    }

    private string? Link()
    {
        var cell = Cell(TopicColumn.Link);
        var link = Cells.IsBlank(cell) ? null : Links.Read(cell);
        if (link is null && !Cells.IsBlank(cell))
        {
            notes.Warn(At(TopicColumn.Link), $"{ParseDiagnostics.Quote(cell)} is not an http or https address, so the topic has no link.");
        }

        return link;
    }

    private bool? Flag(TopicColumn column) => Value(column, Cells.YesOrNo, "yes or no");

    private int? Count(TopicColumn column) => Value(column, Cells.Count, $"a whole number up to {InputLimits.Seats}");

    private T? Value<T>(TopicColumn column, Func<string, T?> read, string wanted)
        where T : struct
    {
        var cell = Cell(column);
        var value = Cells.IsBlank(cell) ? null : read(cell);
        if (value is null && !Cells.IsBlank(cell))
        {
            notes.Fail(At(column), $"{TopicHeader.Name(column)} is {ParseDiagnostics.Quote(cell)}. Write {wanted}, or leave it blank.");
        }

        return value;
    }

    private string Cell(TopicColumn column) => columns.TryGetValue(column, out var at) ? row[at] : "";

    private string At(TopicColumn column) => table.At(row, columns[column]);
}
