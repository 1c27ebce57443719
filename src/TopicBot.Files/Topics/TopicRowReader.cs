using TopicBot.Assigning.Courses;
using TopicBot.Files.IO;
using TopicBot.Files.Tables;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Tags;
using TopicBot.Parsing.Topics;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Topics;

/// <summary>Reads the cells of one topic's row.</summary>
internal sealed class TopicRowReader(
    TextTable table,
    TableRow header,
    TableRow row,
    Dictionary<TopicColumn, int> columns,
    ParseDiagnostics diagnostics)
{
    /// <summary>Says that a topic has no theme, where a blank could mean the theme above.</summary>
    public const string NoTheme = "-";

    /// <summary>The name of the row's theme or supervisor, if it has one.</summary>
    public string? GroupName(TopicColumn column)
    {
        var cell = Cell(column);
        return cell is "" or NoTheme ? null : CellValues.OneLine(cell);
    }

    /// <param name="isHeading">The row has no topic, and only opens its theme or its day.</param>
    public void AddTo(MenuBuilder menu, string? theme, DateOnly? date, bool isHeading)
    {
        theme = menu.AddTheme(row.Number, theme, ReadFlag(TopicColumn.ThemeRequired), ReadCount(TopicColumn.ThemeMax));
        var supervisor = menu.AddSupervisor(row.Number, GroupName(TopicColumn.Supervisor), ReadCount(TopicColumn.SupervisorMax));
        if (!isHeading)
        {
            menu.AddTopic(row.Number, ReadTopic() with { Theme = theme, Supervisor = supervisor, Date = date });
            return;
        }

        var describesTopic = columns.Keys.Any(column => IsAboutTopic(column) && Cell(column).Length > 0);
        if (describesTopic || (GroupName(TopicColumn.Theme) is null && Cell(TopicColumn.Date).Length == 0))
        {
            diagnostics.Fail(table.At(row), "this topic has neither a code nor a title. Add one, or delete the row.");
        }
    }

    private static bool IsAboutTopic(TopicColumn column) =>
        column is not (TopicColumn.Theme or TopicColumn.ThemeRequired or TopicColumn.ThemeMax or TopicColumn.Date);

    private static decimal? PositiveNumber(string cell)
    {
        var number = CellValues.Number(cell);
        return number > 0 ? number : null;
    }

    private static int? GroupCount(string cell)
    {
        var count = CellValues.Count(cell);
        return count is >= 1 and <= GroupSize.MostGroupsPerTopic ? count : null;
    }

    private Topic ReadTopic()
    {
        var code = CellValues.OneLine(Cell(TopicColumn.Code));
        var title = CellValues.OneLine(Cell(TopicColumn.Title));
        var description = Cell(TopicColumn.Description);
        var seats = ReadSeats();
        var required = ReadFlag(TopicColumn.Required);
        var weight = ReadValue(TopicColumn.Weight, PositiveNumber, "a number above 0, such as 1.5, with no thousands separator");
        var minSeats = ReadCount(TopicColumn.MinSeats) ?? seats?.Least ?? 1;
        var maxGroups = ReadValue(TopicColumn.MaxGroups, GroupCount, $"a whole number from 1 to {GroupSize.MostGroupsPerTopic}");
        var topic = new Topic(code, title.Length > 0 ? title : code)
        {
            Required = required ?? false,
            Weight = weight ?? 1,
            Seats = seats?.Most ?? 1,
            MinSeats = Math.Max(1, minSeats),
            SizeSource = SourceOf(seats),
            MaxGroups = maxGroups ?? 1,
            StatesMaxGroups = maxGroups is not null,
            OnlyFor = ReadOnlyFor(),
            Link = ReadLink(),
            Description = description.Length > 0 ? description : null,
        };
        if (topic.Seats > 0 && topic.MinSeats > topic.Seats)
        {
            diagnostics.Fail(
                At(TopicColumn.MinSeats),
                $"min seats is {topic.MinSeats}, but seats is {topic.Seats}. Raise seats, or lower min seats.");
        }

        return topic;
    }

    private (int? Least, int Most)? ReadSeats()
    {
        var cell = Cell(TopicColumn.Seats);
        if (SizeReader.Read(cell) is { Most: > 0 } size && SizeReader.WhyNoGroup(size) is { } problem)
        {
            diagnostics.Fail(At(TopicColumn.Seats), $"{Quote(cell)} {problem}");
            return null;
        }

        return ReadValue(TopicColumn.Seats, CellValues.Seats, "a number such as 3 or a range such as 2-4");
    }

    private SizeSource SourceOf((int? Least, int Most)? seats)
    {
        if (seats is { Most: 1 })
        {
            return SizeSource.SingleSeat;
        }

        var isOneNumber = seats is { Least: null, Most: > 1 and <= GroupSize.Largest } && Cell(TopicColumn.MinSeats).Length == 0;
        return isOneNumber && TopicHeader.NamesSize(header[columns[TopicColumn.Seats]]) ? SizeSource.Ambiguous : SizeSource.Plain;
    }

    private TagSet ReadOnlyFor() => CellValues.IsBlank(Cell(TopicColumn.OnlyFor))
        ? TagSet.None
        : diagnostics.ValueAt(At(TopicColumn.OnlyFor), TagReader.ReadOnlyFor(Cell(TopicColumn.OnlyFor)), TagSet.None);

    private string? ReadLink()
    {
        var cell = Cell(TopicColumn.Link);
        if (CellValues.IsBlank(cell))
        {
            return null;
        }

        var link = TopicLinks.Read(cell);
        if (link is null)
        {
            diagnostics.Warn(At(TopicColumn.Link), $"{Quote(cell)} is not an http or https address, so the topic has no link.");
        }

        return link;
    }

    private bool? ReadFlag(TopicColumn column) => ReadValue(column, CellValues.YesOrNo, "yes or no");

    private int? ReadCount(TopicColumn column) =>
        ReadValue(column, CellValues.Count, $"a whole number up to {InputLimits.Seats}");

    /// <summary>Null for a blank cell, and for one that is reported as unreadable.</summary>
    private T? ReadValue<T>(TopicColumn column, Func<string, T?> read, string wanted)
        where T : struct
    {
        var cell = Cell(column);
        if (CellValues.IsBlank(cell))
        {
            return null;
        }

        var value = read(cell);
        if (value is null)
        {
            diagnostics.Fail(At(column), $"{TopicHeader.Name(column)} is {Quote(cell)}. Write {wanted}, or leave it blank.");
        }

        return value;
    }

    private string Cell(TopicColumn column) => columns.TryGetValue(column, out var at) ? row[at] : "";

    private string At(TopicColumn column) => table.At(row, columns[column]);
}
