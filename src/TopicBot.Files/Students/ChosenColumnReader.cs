using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Wording;
using TopicBot.Files.Responses;
using TopicBot.Files.Tables;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Tags;
using TopicBot.Parsing.Text;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Students;

/// <summary>Gives the students of a roster tags and a priority from its other columns.</summary>
internal sealed class ChosenColumnReader(TextTable table, TableRow header, ParseDiagnostics diagnostics)
{
    public static IReadOnlyList<Student> Read(
        IReadOnlyList<TextTable> tables, IReadOnlyList<Student> students, ChosenColumns chosen, ParseDiagnostics diagnostics)
    {
        var headers =
            tables.SelectMany(table => table.Rows.Take(TextTable.HeaderDepth), (table, row) => (Table: table, Row: row));
        var (table, header) =
            headers.MaxBy(each => (chosen.All.Count(name => IndexOf(each.Row, name) >= 0), each.Row.Filled > 1));
        if (chosen.All.FirstOrDefault(name => IndexOf(header, name) < 0) is { } missing)
        {
            var nearest = Spelling.Nearest(missing, header.Cells);
            var listed = English.ShortList(header.Cells.Where(cell => cell.Length > 0).Select(Quote));
            var advice = nearest is null ? $"Name one of {listed}." : $"Did you mean {Quote(nearest)}?";
            throw Refusal($"{Capital(table.Place)} has no column {Quote(missing)}. {advice}");
        }

        return new ChosenColumnReader(table, header, diagnostics).Read(students, chosen);
    }

    private static int IndexOf(TableRow header, string name) =>
        Array.FindIndex(header.Cells, cell => Spelling.Fold(cell) == Spelling.Fold(name));

    private List<Student> Read(IReadOnlyList<Student> students, ChosenColumns chosen)
    {
        var rows = RowsById(students);
        var marks = chosen.Priority is null ? [] : ReadMarks(rows, IndexOf(header, chosen.Priority), chosen.LowerGoesFirst);
        var places = PriorityOrder.Places(marks.Values);
        var tagColumns = chosen.Tags.Select(name => IndexOf(header, name)).ToList();
        var areTicks = tagColumns.Distinct()
            .ToDictionary(column => column, column => rows.Values.All(row => IsTick(row[column])));
        Student WithColumns(Student student, TableRow row) => student with
        {
            Tags = new(tagColumns.SelectMany(column => ReadTags(row, column, areTicks[column]))),
            Priority = marks.TryGetValue(student.Id, out var mark) ? places[mark] : 0,
        };

        return [.. students.Select(student => rows.TryGetValue(student.Id, out var row) ? WithColumns(student, row) : student)];
    }

    private static bool IsTick(string cell) => CellValues.YesOrNo(cell) is not null;

    /// <summary>A row is known by an id before a name. As with rankings, a student's later row counts.</summary>
    private Dictionary<string, TableRow> RowsById(IReadOnlyList<Student> students)
    {
        var finder = new StudentFinder(students);
        var identities = new IdentityColumns(new(table, new(new([], [], []))));
        Dictionary<string, TableRow> rows = [];
        foreach (var row in table.Rows.SkipWhile(row => row != header).Skip(1))
        {
            var (name, id, address) = identities.Read(row, guessedNameColumn: null);
            string[] labels = identities.HasHeader ? [id, address, name] : row.Cells;
            if (labels.Where(label => label.Length > 0).Select(finder.Find).OfType<Student>().FirstOrDefault() is { } student)
            {
                rows[student.Id] = row;
            }
        }

        return rows;
    }

    private Dictionary<string, decimal> ReadMarks(Dictionary<string, TableRow> rows, int column, bool lowerGoesFirst)
    {
        Dictionary<string, decimal> marks = [];
        var areTicks = rows.Values.All(row => IsTick(row[column])) && rows.Values.Any(row => row[column].Any(char.IsLetter));
        foreach (var (id, row) in rows)
        {
            if (areTicks)
            {
                marks[id] = CellValues.YesOrNo(row[column]) is true ? 1 : 0;
            }
            else if (PriorityOrder.ReadCell(row[column], table.At(row, column), diagnostics) is { } mark)
            {
                marks[id] = lowerGoesFirst ? -mark : mark;
            }
        }

        return marks;
    }

    /// <summary>A tick under "Backend" is the tag Backend, and a 5 under "Year" is the tag Year 5.</summary>
    private TagSet ReadTags(TableRow row, int column, bool areTicks)
    {
        var cell = row[column];
        if (CellValues.IsBlank(cell) || (areTicks && CellValues.YesOrNo(cell) is false))
        {
            return TagSet.None;
        }

        if (areTicks || CellValues.Count(cell) is not null)
        {
            return new(TagReader.FromName(areTicks ? header[column] : $"{header[column]} {CellValues.Count(cell)}"));
        }

        return diagnostics.ValueAt(table.At(row, column), TagReader.Read(cell), TagSet.None);
    }
}
