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

    /// <summary>A stray word among yeses is a mistake to report, or "yes" itself would become a tag.</summary>
    private static bool HoldsTicks(IEnumerable<TableRow> rows, int column) =>
        rows.All(row => CellValues.YesOrNo(row[column]) is not null)
        || rows.Any(row => Spelling.Fold(row[column]) is "yes" or "true");

    private List<Student> Read(IReadOnlyList<Student> students, ChosenColumns chosen)
    {
        var rows = RowsById(students);
        var marks = chosen.Priority is null ? [] : ReadMarks(rows, IndexOf(header, chosen.Priority), chosen.LowerGoesFirst);
        var places = PriorityOrder.Places(marks.Values);
        var tagColumns = chosen.Tags.Select(name => IndexOf(header, name)).Distinct().ToList();
        var tickColumns = tagColumns.Where(column => HoldsTicks(rows.Values, column)).ToHashSet();
        Student WithColumns(Student student, TableRow row)
        {
            var tags = new TagSet(tagColumns.SelectMany(column => ReadTags(row, column, tickColumns.Contains(column))));
            if (tags.Count > TagSet.MostTags)
            {
                diagnostics.Fail(table.At(row), TagCells.TooManyFor(student.Name));
            }

            return student with { Tags = tags, Priority = marks.TryGetValue(student.Id, out var mark) ? places[mark] : 0 };
        }

        return [.. students.Select(student => rows.TryGetValue(student.Id, out var row) ? WithColumns(student, row) : student)];
    }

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

    private bool IsTicked(TableRow row, int column)
    {
        var isTicked = CellValues.YesOrNo(row[column]);
        if (isTicked is null)
        {
            diagnostics.Fail(table.At(row, column), $"{Quote(row[column])} is among ticks. Write yes or no, or leave it blank.");
        }

        return isTicked is true;
    }

    /// <summary>Whoever has no mark, or no tick, is left out, and so ranks with those whom the file does not name.</summary>
    private Dictionary<string, decimal> ReadMarks(Dictionary<string, TableRow> rows, int column, bool lowerGoesFirst)
    {
        // Ones and zeros are numbers here, since lower ones may go first.
        var hasWords = rows.Values.Any(row => !CellValues.IsBlank(row[column]) && CellValues.Number(row[column]) is null);
        if (hasWords && HoldsTicks(rows.Values, column))
        {
            return rows.Where(each => IsTicked(each.Value, column)).ToDictionary(each => each.Key, _ => 1m);
        }

        Dictionary<string, decimal> marks = [];
        foreach (var (id, row) in rows)
        {
            if (PriorityOrder.ReadCell(row[column], table.At(row, column), diagnostics) is { } mark)
            {
                marks[id] = lowerGoesFirst ? -mark : mark;
            }
        }

        return marks;
    }

    /// <summary>A tick under "Backend" is the tag Backend, and a 5 under "Year" is the tag Year 5.</summary>
    private IEnumerable<string> ReadTags(TableRow row, int column, bool areTicks)
    {
        if (areTicks)
        {
            return IsTicked(row, column) ? [TagReader.FromName(header[column])] : [];
        }

        var cell = row[column];
        if (CellValues.IsBlank(cell))
        {
            return [];
        }

        // "5,0" is one number, and not two tags.
        var tags = CellValues.Count(cell) is null
            ? diagnostics.ValueAt(table.At(row, column), TagReader.Read(cell), TagSet.None)
            : new(cell);
        return tags.Select(tag => CellValues.Count(tag) is { } number ? TagReader.FromName($"{header[column]} {number}") : tag);
    }
}
