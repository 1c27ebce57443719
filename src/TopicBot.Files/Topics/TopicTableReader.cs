using TopicBot.Assigning.Courses;
using TopicBot.Calendar.Dates;
using TopicBot.Files.Tables;
using TopicBot.Parsing.Outcomes;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Topics;

/// <summary>Reads a table with one row a topic.</summary>
internal sealed class TopicTableReader
{
    private readonly TextTable table;
    private readonly TableRow header;
    private readonly List<TableRow> rows;
    private readonly Dictionary<TopicColumn, int> columns;

    public TopicTableReader(TextTable table, int headerIndex, ParseDiagnostics diagnostics)
    {
        this.table = table;
        header = table.Rows[headerIndex];
        rows = [.. table.Rows.Skip(headerIndex + 1)];
        table.WarnOfRowsAbove(headerIndex, diagnostics);
        columns = TopicHeader.ReadColumns(table, header, rows, diagnostics);
    }

    public ParseOutcome<Course> ReadCourse(TopicContext context, ParseDiagnostics diagnostics)
    {
        if (FirstGapUnderTheme() is not { } gap)
        {
            return ReadCourse(context, themesRunDown: false, diagnostics);
        }

        return ParseOutcomes.Offer<Course>(
            $"{Capital(table.At(gap))} has no theme, and each theme is named only once, as when merged cells are copied.",
            [
                new("theme-above", "A blank means the theme above", () => ReadCourse(context, themesRunDown: true, diagnostics)),
                new("no-theme", "A blank means no theme", () => ReadCourse(context, themesRunDown: false, diagnostics)),
            ]);
    }

    /// <param name="themesRunDown">A blank theme means the one above. Under a heading row it always does.</param>
    public ParseOutcome<Course> ReadCourse(TopicContext context, bool themesRunDown, ParseDiagnostics diagnostics) =>
        DateListReader.ReadWith(table.Place, rows.Select(row => Cell(row, TopicColumn.Date)), context.Today, dates =>
        {
            var fork = diagnostics.Fork();
            return fork.Result(new Course(ReadMenu(context.Earlier, themesRunDown, dates, fork), []));
        });

    private Menu ReadMenu(Menu? earlier, bool themesRunDown, DateListReader dates, ParseDiagnostics diagnostics)
    {
        var dateColumn = columns.TryGetValue(TopicColumn.Date, out var at)
            ? DateColumnReader.For(table, header, rows, at, dates, diagnostics)
            : null;
        var menu = new MenuBuilder(table.Place, "row", diagnostics);
        string? inherited = null;
        foreach (var row in rows)
        {
            if (!CheckRow(row, diagnostics))
            {
                continue;
            }

            var reader = new TopicRowReader(table, header, row, columns, diagnostics);
            var theme = HasTheme(row) ? reader.GroupName(TopicColumn.Theme) : inherited;
            var isHeading = !HasTopic(row);
            if (isHeading || themesRunDown)
            {
                inherited = theme;
            }
            else if (theme != inherited)
            {
                inherited = null;
            }

            reader.AddTo(menu, theme, dateColumn?.Read(row, isHeading), isHeading);
        }

        return menu.Build(earlier);
    }

    private string Cell(TableRow row, TopicColumn column) => columns.TryGetValue(column, out var at) ? row[at] : "";

    private bool HasTheme(TableRow row) => Cell(row, TopicColumn.Theme).Length > 0;

    private bool HasTopic(TableRow row) => Cell(row, TopicColumn.Code).Length > 0 || Cell(row, TopicColumn.Title).Length > 0;

    private TableRow? FirstGapUnderTheme()
    {
        var themed = rows.FindAll(HasTheme);
        var looksMerged = themed.Count > 1
            && themed[0] == rows[0]
            && themed.DistinctBy(row => Cell(row, TopicColumn.Theme)).Count() == themed.Count
            && themed.All(HasTopic);
        return looksMerged ? rows.Find(row => !HasTheme(row)) : null;
    }

    /// <summary>False for a row that is not to be read, which is then reported.</summary>
    private bool CheckRow(TableRow row, ParseDiagnostics diagnostics)
    {
        if (row.Cells.Skip(header.Cells.Length).Any(cell => cell.Length > 0))
        {
            diagnostics.Fail(table.At(row), TextTable.MoreCellsThanHeaders);
            return false;
        }

        if (ReasonToSkip(row) is not { } reason)
        {
            return true;
        }

        var title = Cell(row, TopicColumn.Title);
        var name = title.Length > 0 ? title : Cell(row, TopicColumn.Code);
        diagnostics.Warn(table.At(row), $"{Quote(name)} {reason} and was left out.");
        return false;
    }

    private string? ReasonToSkip(TableRow row)
    {
        if (row.Cells.SequenceEqual(header.Cells))
        {
            return "repeats the header";
        }

        var active = Cell(row, TopicColumn.Active);
        if (active.Length > 0 && CellValues.YesOrNo(active) is false)
        {
            return "is not active";
        }

        var isTotal = row == rows[^1] && CellValues.IsTotal(Cell(row, TopicColumn.Code) + Cell(row, TopicColumn.Title));
        return isTotal ? "is no topic" : null;
    }
}
