using TopicBot.Assigning.Courses;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Topics;

namespace TopicBot.Files;

/// <summary>Works out where a document's students are, and in which layout.</summary>
internal sealed class StudentReader(Document document, TopicFinder finder, ParseDiagnostics notes)
{
    public ParseOutcome<IReadOnlyList<Student>> Read()
    {
        if (document.Text is { } text && StudentLines.In(document.Name, text, finder) is { } lines)
        {
            return notes.Result(StudentLines.Read(document.Name, lines, finder, notes));
        }

        var forms = document.Tables(CourseWorkbook.RankingsSheet)
            .ToDictionary(table => table, table => new Responses(Upright(table), finder));
        var likeliest = forms.GroupBy(form => Likelihood(form.Value));
        return document.ReadOneOf([.. likeliest.MaxBy(group => group.Key)!.Select(form => form.Key)], notes, (table, own) =>
            Read(forms[table], own));
    }

    private static int Likelihood(Responses form) => (form.People.HasHeader ? 2 : 0) + (form.Layouts.Count > 0 ? 1 : 0);

    /// <summary>Turns a table that has a column for each student, with the topics or the choices down its side.</summary>
    private Table Upright(Table table)
    {
        if (table.Rows is not [var top, _, _, ..])
        {
            return table;
        }

        var rows = table.Rows.Skip(1).Take(Table.HeaderDepth).ToList();
        var hasTopicsDown = rows.TrueForAll(row => row.Cells.Skip(1).All(GridCell.IsMark))
            && rows.Exists(row => row.Filled > 1)
            && rows.Count(row => finder.Find(row[0]) is not null) * 2 > rows.Count;
        var hasChoicesDown = rows.TrueForAll(row => Ordinals.HeadsChoice(row[0]));
        return (hasTopicsDown || hasChoicesDown) && top.Cells.Skip(1).All(CouldBeName)
            ? (table with { Rows = [top with { Cells = ["student", .. top.Cells.Skip(1)] }, .. table.Rows.Skip(1)] }).Turned()
            : table;
    }

    private bool CouldBeName(string header) => header.Length == 0
        || (Cells.Number(header) is null && !StudentHeader.IsHeaderLike(header, finder) && finder.Find(header) is null);

    private static ParseOutcome<IReadOnlyList<Student>> Read(Responses form, ParseDiagnostics notes)
    {
        if (form.Rows.Count == 0)
        {
            throw ParseDiagnostics.Refusal($"{ParseDiagnostics.Capital(form.Table.Place)} has a header, but no students under it.");
        }

        IReadOnlyList<Layout> layouts = form.Layouts.Count > 0 ? form.Layouts : [Layout.Roster(form.Table)];
        return ParseOutcomes.Offer<IReadOnlyList<Student>>(
            $"{ParseDiagnostics.Capital(form.Table.Place)} can be read in more than one way. "
                + $"{string.Join(' ', layouts.Select(layout => layout.Doubt).Distinct()).Trim()}",
            [.. layouts.Select(layout =>
                new ParseCandidate<IReadOnlyList<Student>>(layout.Name, layout.Label, () => Read(form, layout, notes.Fork())))]);
    }

    private static ParseOutcome<IReadOnlyList<Student>> Read(Responses form, Layout layout, ParseDiagnostics notes) =>
        notes.Result(new ClassList(form, layout, notes).Read());
}
