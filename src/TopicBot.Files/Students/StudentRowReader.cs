using TopicBot.Assigning.Courses;
using TopicBot.Files.IO;
using TopicBot.Files.Rankings;
using TopicBot.Files.Responses;
using TopicBot.Files.Tables;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Students;

/// <summary>Turns a table's rows into students, one for each person, however often they answered.</summary>
internal sealed class StudentRowReader(StudentTable students, RankingLayout layout, ParseDiagnostics diagnostics)
{
    private readonly ResponseTable responses = students.Responses;
    private readonly IdentityColumns identities = students.Identities;
    private readonly TextTable table = students.Responses.Table;
    private readonly HashSet<string> usedIds = [];
    private int? guessedNameColumn;

    public static string AlreadyListed(string name, string where) =>
        $"{Quote(name)} is already in {where}. Remove one, or if they are two people, tell their names apart.";

    public IReadOnlyList<Student> Read()
    {
        ReportOnTable();
        guessedNameColumn = identities.GuessNameColumn(layout.Columns, layout.LeftOut, diagnostics);

        List<(StudentIdentity Identity, List<TableRow> Rows)> people = [];
        foreach (var rows in RowsByPerson())
        {
            var counted = rows.Count == 1 || layout.SpansRows ? rows : [ChooseAnswer(rows)];
            people.Add((IdentityIn(counted[0]), counted));
        }

        var countByName = people.CountBy(person => Spelling.Fold(person.Identity.Name)).ToDictionary();
        List<Student> read = new(people.Count);
        foreach (var (identity, rows) in people)
        {
            read.Add(ReadStudent(identity, rows, hasNamesake: countByName[Spelling.Fold(identity.Name)] > 1));
        }

        return read;
    }

    /// <summary>The surest thing known about a person tells which rows are theirs.</summary>
    private static StudentIdentity PersonKey(StudentIdentity identity) => identity switch
    {
        { Id.Length: > 0 } => new(Name: "", identity.Id, Address: ""),
        { Address.Length: > 0 } => new(Name: "", Id: "", identity.Address.ToLowerInvariant()),
        _ => new(Spelling.Fold(identity.Name), Id: "", Address: ""),
    };

    private static string ChooseId(StudentIdentity identity, bool hasNamesake)
    {
        if (identity.Id.Length > 0)
        {
            return identity.Id;
        }

        if (hasNamesake && identity.Address.Length > 0)
        {
            return identity.Address;
        }

        return identity.Name;
    }

    private StudentIdentity IdentityIn(TableRow row) => identities.Read(row, guessedNameColumn);

    private void ReportOnTable()
    {
        table.WarnOfRowsAbove(responses.HeaderPosition.TitleRows, diagnostics);
        layout.ReportOnTable?.Invoke(diagnostics);
        foreach (var column in layout.LeftOut.Where(column => responses.Sample(column).Count > 0))
        {
            var header = Quote(responses.Header[column]);
            diagnostics.Warn(table.At(column), $"{header} names topics, but was not read as part of the ranking.");
        }
    }

    private List<List<TableRow>> RowsByPerson()
    {
        List<(StudentIdentity Key, TableRow Row)> studentRows = [];
        foreach (var row in responses.Rows)
        {
            var identity = IdentityIn(row);
            if (CheckIsStudent(row, identity))
            {
                studentRows.Add((PersonKey(identity), row));
            }
        }

        var people = studentRows.GroupBy(each => each.Key, each => each.Row).Select(rows => rows.ToList()).ToList();
        if (people.Count > InputLimits.Students)
        {
            throw ParseDiagnostics.TooMany(table.Place, InputLimits.Students, "students");
        }

        return people;
    }

    /// <summary>False for a row that is not a student's, which is then reported.</summary>
    private bool CheckIsStudent(TableRow row, StudentIdentity identity)
    {
        var isTotal = row == responses.Rows[^1] && CellValues.IsTotal(ChooseId(identity, hasNamesake: false));
        if (isTotal || identities.IsPlaceholder(identity) || row.Cells.SequenceEqual(responses.Header.Cells))
        {
            diagnostics.Warn(table.At(row), $"{Quote(identity.Name)} is not a student and was left out.");
            return false;
        }

        if (identity.Name.Length > 0)
        {
            return true;
        }

        // Moodle lists each topic's groups under the header, and those are no ranking.
        if (layout.Columns.Any(column => IsPartOfRanking(row[column])))
        {
            diagnostics.Fail(table.At(row), "this ranking has no name. Add the student's name, or delete the row.");
        }
        else
        {
            diagnostics.Warn(table.At(row), "this row names no student and was left out.");
        }

        return false;
    }

    private bool IsPartOfRanking(string cell) =>
        !responses.IsBlank(cell) && (GridCell.IsMark(cell) || responses.Finder.ReadList(cell).Tiers.Count > 0);

    /// <summary>The row that counts, of several that one person has: the latest that holds a ranking, if any does.</summary>
    private TableRow ChooseAnswer(List<TableRow> rows)
    {
        var ranked = rows.FindAll(row => layout.Columns.Any(column => !responses.IsBlank(row[column])));
        var answers = ranked.Count > 0 ? ranked : rows;
        var latest = identities.Timestamps?.Latest(answers) ?? answers[^1];
        if (identities.Timestamps is null)
        {
            CheckIsOnePerson(rows, latest);
        }

        var name = Quote(IdentityIn(latest).Name);
        diagnostics.Warn(table.At(latest), $"{name} answered {rows.Count} times. This answer is the latest, and counts.");
        return latest;
    }

    /// <summary>Without times, the table is not a form's, so a repeat is more likely a mistake than a second answer.</summary>
    private void CheckIsOnePerson(List<TableRow> rows, TableRow latest)
    {
        var identity = IdentityIn(latest);
        var otherName = rows.Select(row => IdentityIn(row).Name)
            .FirstOrDefault(name => Spelling.Fold(name) != Spelling.Fold(identity.Name));
        if (identity.Id.Length > 0 && otherName is not null)
        {
            diagnostics.Fail(
                table.At(latest), $"{Quote(identity.Name)} has the same id as {Quote(otherName)}. Give each their own.");
        }
        else if (identity is { Id: "", Address: "" })
        {
            diagnostics.Fail(table.At(rows[1]), AlreadyListed(identity.Name, table.RowName(rows[0])));
        }
    }

    private Student ReadStudent(StudentIdentity identity, List<TableRow> rows, bool hasNamesake)
    {
        var id = ChooseId(identity, hasNamesake);
        if (!usedIds.Add(id))
        {
            diagnostics.Fail(table.At(rows[0]), $"{Quote(id)} is another student's id. Give each their own.");
        }
        else if (hasNamesake)
        {
            diagnostics.Warn(table.At(rows[0]), $"several students are called {Quote(identity.Name)}. This one is {Quote(id)}.");
        }

        var answer = layout.Read(rows, diagnostics);
        List<string> vetoes = [.. answer.Vetoes];
        foreach (var column in responses.KnownColumns[StudentColumn.Vetoes])
        {
            vetoes.AddRange(ChoiceColumns.ReadCell(responses, rows[0], column, diagnostics).SelectMany(tier => tier));
        }

        return new(id, identity.Name, answer.Ranking)
        {
            Vetoes = [.. vetoes.Distinct()],
            Address = CellValues.IsBlank(identity.Address) ? null : identity.Address,
        };
    }
}
