using TopicBot.Assigning.Courses;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;

namespace TopicBot.Files;

/// <summary>Turns a table's rows into students, one for each person, however often they answered.</summary>
internal sealed class ClassList(Responses form, Layout layout, ParseDiagnostics notes)
{
    private readonly Table table = form.Table;

    public static string Twice(string name, string where) =>
        $"{ParseDiagnostics.Quote(name)} is already in {where}. Remove one, or if they are two people, tell their names apart.";

    public IReadOnlyList<Student> Read()
    {
        // The row above Qualtrics's questions is a header too.
        table.ReportTitle(form.HeaderIndex - (form.FirstIndex - form.HeaderIndex - 1), notes);
        layout.Remark?.Invoke(notes);
        foreach (var column in layout.LeftOut.Where(column => form.Sample(column).Count > 0))
        {
            notes.Warn(
                form.Table.At(column),
                $"{ParseDiagnostics.Quote(form.Header[column])} names topics, but was not read as part of the ranking.");
        }

        var people = Gather();
        var namesakes = people.CountBy(each => Spelling.Fold(each.Person.Name)).Where(name => name.Value > 1).ToDictionary();
        HashSet<string> ids = [];
        return
        [
            .. people.Select(each => Read(each.Person, each.Rows, namesakes.ContainsKey(Spelling.Fold(each.Person.Name)), ids)),
        ];
    }

    private static string Key(Person person) => person switch
    {
        { Id.Length: > 0 } => $"id {person.Id}",
        { Contact.Length: > 0 } => $"contact {person.Contact.ToLowerInvariant()}",
        _ => $"name {Spelling.Fold(person.Name)}",
    };

    private List<(Person Person, IReadOnlyList<Row> Rows)> Gather()
    {
        var guessedNames = form.People.GuessNames(layout, notes);
        var people = form.Rows.Select(row => (Row: row, Person: form.People.Read(row, guessedNames)))
            .Where(each => IsStudent(each.Row, each.Person))
            .GroupBy(each => Key(each.Person), each => each.Row)
            .ToList();
        return people.Count > InputLimits.Students
            ? throw ParseDiagnostics.TooMany(table.Place, InputLimits.Students, "students")
            : [.. people.Select(rows => Counted([.. rows], guessedNames))
                .Select(rows => (form.People.Read(rows[0], guessedNames), rows))];
    }

    private bool IsStudent(Row row, Person person)
    {
        var isTotal = row == form.Rows[^1] && Cells.IsTotal(person.Id.Length > 0 ? person.Id : person.Name);
        if (isTotal || form.People.IsNobody(person) || row.Cells.SequenceEqual(form.Header.Cells))
        {
            notes.Warn(table.At(row), $"{ParseDiagnostics.Quote(person.Name)} is not a student and was left out.");
            return false;
        }

        if (person.Name.Length > 0)
        {
            return true;
        }

        // Moodle lists each topic's groups under the header, and those are no ranking.
        if (layout.Columns.Any(column =>
            !form.IsBlank(row[column]) && (GridCell.IsMark(row[column]) || form.Finder.ReadList(row[column]).Tiers.Count > 0)))
        {
            notes.Fail(table.At(row), "this ranking has no name. Add the student's name, or delete the row.");
        }
        else
        {
            notes.Warn(table.At(row), "this row names no student and was left out.");
        }

        return false;
    }

    /// <summary>The rows that count, of all that one person has.</summary>
    private List<Row> Counted(List<Row> rows, int? guessedNames)
    {
        if (rows.Count == 1 || layout.SpansRows)
        {
            return rows;
        }

        var answers = rows.FindAll(row => layout.Columns.Any(column => !form.IsBlank(row[column]))) is { Count: > 0 } ranked
            ? ranked
            : rows;
        var counted = form.People.Times?.Latest(answers) ?? answers[^1];
        var people = rows.ConvertAll(row => form.People.Read(row, guessedNames));
        var person = form.People.Read(counted, guessedNames);
        if (person.Id.Length > 0 && people.Find(other => Spelling.Fold(other.Name) != Spelling.Fold(person.Name)) is { } other
            && form.People.Times is null)
        {
            notes.Fail(
                table.At(counted),
                $"{ParseDiagnostics.Quote(person.Name)} has the same id as {ParseDiagnostics.Quote(other.Name)}. Give each their own.");
        }
        else if (person is { Id: "", Contact: "" } && form.People.Times is null)
        {
            notes.Fail(table.At(rows[1]), Twice(person.Name, table.Name(rows[0])));
        }

        notes.Warn(
            table.At(counted), $"{ParseDiagnostics.Quote(person.Name)} answered {rows.Count} times. This answer is the latest, and counts.");
        return [counted];
    }

    private Student Read(Person person, IReadOnlyList<Row> rows, bool hasNamesake, HashSet<string> ids)
    {
        var id = person.Id.Length > 0 ? person.Id : hasNamesake && person.Contact.Length > 0 ? person.Contact : person.Name;
        if (!ids.Add(id))
        {
            notes.Fail(table.At(rows[0]), $"{ParseDiagnostics.Quote(id)} is another student's id. Give each their own.");
        }
        else if (hasNamesake)
        {
            notes.Warn(
                table.At(rows[0]), $"several students are called {ParseDiagnostics.Quote(person.Name)}. This one is {ParseDiagnostics.Quote(id)}.");
        }

        var answer = layout.Read(rows, notes);
        var vetoes = form.Known[StudentColumn.Vetoes].SelectMany(column => ChoiceColumns.ReadCell(form, rows[0], column, notes))
            .SelectMany(tier => tier);
        return new(id, person.Name, answer.Ranking) { Vetoes = [.. answer.Vetoes.Union(vetoes)] };
    }
}
