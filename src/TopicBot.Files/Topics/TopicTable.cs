using TopicBot.Assigning.Courses;
using TopicBot.Files.Exports;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files;

/// <summary>Reads a table with one row a topic.</summary>
internal sealed class TopicTable
{
    private readonly Table table;
    private readonly Row header;
    private readonly List<Row> rows;
    private readonly Dictionary<TopicColumn, int> columns;

    public TopicTable(Table table, int headerIndex, ParseDiagnostics notes)
    {
        this.table = table;
        header = table.Rows[headerIndex];
        rows = [.. table.Rows.Skip(headerIndex + 1)];
        table.ReportTitle(headerIndex, notes);
        columns = TopicHeader.Read(table, header, rows, notes);
    }

    public ParseOutcome<Course> ReadCourse(Menu? earlier, ParseDiagnostics notes)
    {
        var gap = FirstGapUnderTheme();
        return gap is null
            ? Read(themesRunDown: false)
            : ParseOutcomes.Offer<Course>(
                $"{ParseDiagnostics.Capital(table.At(gap))} has no theme, and each theme is named only once, "
                    + $"as when merged cells are copied.",
                [
                    new("theme-above", "A blank means the theme above", () => Read(themesRunDown: true)),
                    new("no-theme", "A blank means no theme", () => Read(themesRunDown: false)),
                ]);

        ParseOutcome<Course> Read(bool themesRunDown)
        {
            var own = notes.Fork();
            return own.Result(new Course(ReadMenu(earlier, themesRunDown, own), []));
        }
    }

    public Menu ReadMenu(Menu? earlier, bool themesRunDown, ParseDiagnostics notes)
    {
        var menu = new MenuBuilder(table.Place, "row", notes);
        string? inherited = null;
        foreach (var row in rows.Where(row => IsOnOffer(row, notes)))
        {
            var cells = new TopicRow(table, row, columns, notes);
            var theme = Cell(row, TopicColumn.Theme).Length == 0 ? inherited : cells.Name(TopicColumn.Theme);
            var isHeading = Cell(row, TopicColumn.Code).Length + Cell(row, TopicColumn.Title).Length == 0;
            inherited = isHeading || themesRunDown ? theme : inherited == theme ? inherited : null;
            cells.AddTo(menu, theme, isHeading);
        }

        return menu.Build(earlier);
    }

    private string Cell(Row row, TopicColumn column) => columns.TryGetValue(column, out var at) ? row[at] : "";

    private Row? FirstGapUnderTheme()
    {
        var themed = rows.FindAll(row => Cell(row, TopicColumn.Theme).Length > 0);
        var looksMerged = themed.Count > 1 && themed[0] == rows[0]
            && themed.DistinctBy(row => Cell(row, TopicColumn.Theme)).Count() == themed.Count
            && themed.All(row => Cell(row, TopicColumn.Code).Length + Cell(row, TopicColumn.Title).Length > 0);
        return looksMerged ? rows.Find(row => Cell(row, TopicColumn.Theme).Length == 0) : null;
    }

    private bool IsOnOffer(Row row, ParseDiagnostics notes)
    {
        if (row.Cells.Skip(header.Cells.Length).Any(cell => cell.Length > 0))
        {
            notes.Fail(
                table.At(row), "there are more cells than headers. Put \"quotation marks\" around a cell that holds a comma.");
            return false;
        }

        var active = Cell(row, TopicColumn.Active);
        var name = Cell(row, TopicColumn.Title) is { Length: > 0 } title ? title : Cell(row, TopicColumn.Code);
        var reason = row.Cells.SequenceEqual(header.Cells) ? "repeats the header"
            : active.Length > 0 && Cells.YesOrNo(active) is false ? "is not active"
            : row == rows[^1] && Cells.IsTotal(Cell(row, TopicColumn.Code) + Cell(row, TopicColumn.Title)) ? "is no topic"
            : null;
        if (reason is not null)
        {
            notes.Warn(table.At(row), $"{ParseDiagnostics.Quote(name)} {reason} and was left out.");
        }

        return reason is null;
    }
}
