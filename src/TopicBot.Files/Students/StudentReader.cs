using TopicBot.Assigning.Courses;
using TopicBot.Files.Rankings;
using TopicBot.Files.Responses;
using TopicBot.Files.Tables;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Topics;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Students;

/// <summary>Works out where a document's students are, and in which layout.</summary>
internal sealed class StudentReader(SourceDocument document, TopicFinder finder)
{
    private static readonly (LayoutDoubts Doubt, string Sentence)[] DoubtSentences =
    [
        (LayoutDoubts.SeveralQuestions, "Several questions list the topics."),
        (LayoutDoubts.RanksOrRatings, "Its numbers could be ranks or ratings."),
        (LayoutDoubts.SeveralLists, "Several columns hold lists of topics."),
        (LayoutDoubts.HeadersOrCells, "Either its headers or its cells could name the ranked topics."),
    ];

    public ParseOutcome<IReadOnlyList<Student>> Read(ParseDiagnostics diagnostics)
    {
        if (document.Text is { } text && StudentLineReader.FindLines(document.Name, text, finder) is { } lines)
        {
            return diagnostics.Result(StudentLineReader.Read(document.Name, lines, finder, diagnostics));
        }

        var tables = document.Tables(RankingsSheet.Name);
        var studentsIn = tables.ToDictionary(table => table, table => new StudentTable(WithStudentsInRows(table), finder));
        var likeliest = tables.GroupBy(table => (studentsIn[table].Identities.HasHeader, studentsIn[table].HasRankings))
            .MaxBy(group => group.Key)!;
        return document.ReadOneOf([.. likeliest], diagnostics, (table, fork) => OfferLayouts(studentsIn[table], fork));
    }

    private static ParseOutcome<IReadOnlyList<Student>> OfferLayouts(StudentTable students, ParseDiagnostics diagnostics)
    {
        var place = Capital(students.Responses.Table.Place);
        if (students.Responses.Rows.Count == 0)
        {
            throw ParseDiagnostics.Refusal($"{place} has a header, but no students under it.");
        }

        var doubts = string.Join(' ', students.Layouts.Select(layout => layout.Doubts).Distinct().Select(Describe)).Trim();
        var candidates = students.Layouts.Select(layout =>
            new ParseCandidate<IReadOnlyList<Student>>(layout.Name, layout.Label, () => ReadAs(layout)));
        return ParseOutcomes.Offer($"{place} can be read in more than one way. {doubts}", candidates.ToList());

        ParseOutcome<IReadOnlyList<Student>> ReadAs(RankingLayout layout)
        {
            var fork = diagnostics.Fork();
            return fork.Result(new StudentRowReader(students, layout, fork).Read());
        }
    }

    private static string Describe(LayoutDoubts doubts) =>
        string.Join(' ', DoubtSentences.Where(each => doubts.HasFlag(each.Doubt)).Select(each => each.Sentence));

    /// <summary>Transposes a table that has a column for each student, with the topics or the choices down its side.</summary>
    private TextTable WithStudentsInRows(TextTable table)
    {
        if (table.Rows.Count < 3)
        {
            return table;
        }

        var top = table.Rows[0];
        var rows = table.Rows.Skip(1).Take(TextTable.HeaderDepth).ToList();
        var hasChoicesDown = rows.All(row => OrdinalText.HeadsChoice(row[0]));
        var hasStudentsAcross = (hasChoicesDown || HasTopicsDown(rows)) && top.Cells.Skip(1).All(CouldBeName);
        if (!hasStudentsAcross)
        {
            return table;
        }

        var headedTop = top with { Cells = ["student", .. top.Cells.Skip(1)] };
        return (table with { Rows = [headedTop, .. table.Rows.Skip(1)] }).Transposed();
    }

    private bool HasTopicsDown(List<TableRow> rows) =>
        rows.All(row => row.Cells.Skip(1).All(GridCell.IsMark))
        && rows.Exists(row => row.Filled > 1)
        && rows.Count(row => finder.Find(row[0]) is not null) * 2 > rows.Count;

    private bool CouldBeName(string header) =>
        header.Length == 0
        || (CellValues.Number(header) is null && !StudentHeader.IsHeaderLike(header, finder) && finder.Find(header) is null);
}
