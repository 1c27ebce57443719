using TopicBot.Files.Tables;
using TopicBot.Parsing.Outcomes;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Responses;

/// <summary>The columns that say who a row is about.</summary>
internal sealed class IdentityColumns
{
    private const int LongestName = 60;

    private readonly ResponseTable responses;
    private readonly List<int> fullNames;
    private readonly int? firstName;
    private readonly int? lastName;
    private readonly int? id;
    private readonly int? email;
    private readonly int? login;
    private readonly bool isCanvas;

    public IdentityColumns(ResponseTable responses)
    {
        this.responses = responses;
        var known = responses.KnownColumns;
        Timestamps = TimestampColumn.Find(responses);
        firstName = FirstFilled(known[StudentColumn.FirstName]);
        lastName = FirstFilled(known[StudentColumn.LastName]);
        login = FirstFilled(known[StudentColumn.Login]);
        email = responses.FindColumn(known[StudentColumn.Email].Concat(responses.Columns), AreMostlyEmails);

        // Beside a time, a bare "ID" counts responses, not people.
        id = FirstFilled(known[StudentColumn.Id].Where(column => Timestamps is null || HeaderKey(column) != "id"));

        fullNames = [.. known[StudentColumn.Name]];
        if (FirstFilled(fullNames) is null && firstName is null && lastName is null)
        {
            fullNames.AddRange(responses.Columns.Where(AsksForName).Take(1));
        }
        else if (firstName is not null && lastName is null && fullNames.Count == 1 && HeaderKey(fullNames[0]) == "name")
        {
            // Beside a first name, "Name" is the last name.
            lastName = fullNames[0];
            fullNames.Clear();
        }

        isCanvas = HeaderKey(login) == "sisloginid"
            || responses.Rows.Take(3).Any(row => HeaderText.Key(row[0]) == "pointspossible");
    }

    /// <summary>Some header says that its column holds who the students are.</summary>
    public bool HasHeader =>
        HasNames || id is not null || login is not null || responses.KnownColumns.Contains(StudentColumn.Email);

    public TimestampColumn? Timestamps { get; }

    public IEnumerable<int> Columns => new[] { firstName, lastName, id, email, login }.OfType<int>()
        .Concat(fullNames)
        .Concat(responses.KnownColumns[StudentColumn.Id])
        .Concat(responses.KnownColumns[StudentColumn.Time]);

    private bool HasNames => fullNames.Count > 0 || firstName is not null || lastName is not null;

    /// <summary>Where no header says so, the column outside the rankings that looks most like names; or null.</summary>
    /// <param name="otherTopicColumns">Columns that name topics, but are not part of the ranking.</param>
    public int? GuessNameColumn(
        IReadOnlyList<int> rankingColumns,
        IReadOnlyList<int> otherTopicColumns,
        ParseDiagnostics diagnostics)
    {
        if (HasNames)
        {
            return null;
        }

        var candidates = responses.Columns.Except(rankingColumns).Except(otherTopicColumns).Except(Columns)
            .Where(column => column != Timestamps?.Column)
            .ToList();
        var guess = GuessAmong(candidates, rankingColumns);
        if (guess is { } found && responses.Table.Width > 1)
        {
            var example = Quote(responses.Sample(found)[0]);
            diagnostics.Warn(
                responses.Table.At(found),
                $"no column is headed \"student\" or \"name\", so names such as {example} were taken from this one.");
        }

        return guess;
    }

    public StudentIdentity Read(TableRow row, int? guessedNameColumn)
    {
        var address = CellValues.IsEmail(row[email]) ? row[email] : row[login];
        string[] names = [FullName(row, guessedNameColumn), NameFromParts(row), address, row[id]];
        var name = Array.Find(names, candidate => candidate.Length > 0) ?? "";
        return new(CellValues.OneLine(name), row[id], address);
    }

    /// <summary>Canvas's gradebook has a row for the points, and a made-up student.</summary>
    public bool IsPlaceholder(StudentIdentity identity) =>
        isCanvas && HeaderText.Key(identity.Name) is "pointspossible" or "teststudent";

    private static bool AreMostlyEmails(List<string> sample) => sample.Count(CellValues.IsEmail) * 2 > sample.Count;

    private static bool AreVaried(List<string> sample) => sample.Distinct().Count() * 3 > sample.Count * 2;

    private static bool AreNames(List<string> sample) =>
        AreVaried(sample) && sample.All(cell => cell.Length <= LongestName && cell.Any(char.IsLetter) && !cell.Any(char.IsDigit));

    private int? GuessAmong(List<int> candidates, IReadOnlyList<int> rankingColumns)
    {
        // With an id or an address, names are not needed, so only a column before the rankings is taken for them.
        if (id is not null || email is not null || login is not null)
        {
            var rankingsStart = rankingColumns.DefaultIfEmpty(int.MaxValue).Min();
            return responses.FindColumn(candidates.Where(column => column < rankingsStart), AreNames);
        }

        var guess = responses.FindColumn(candidates, AreNames) ?? responses.FindColumn(candidates, AreVaried);
        return guess ?? throw ParseDiagnostics.Refusal(
            $"{Capital(responses.Table.Place)} does not say who ranked. "
            + "Give each student a row, with their name in a column headed \"student\".");
    }

    private string FullName(TableRow row, int? guessedNameColumn)
    {
        var name = fullNames.Select(column => row[column]).FirstOrDefault(cell => cell.Length > 0) ?? row[guessedNameColumn];
        if (isCanvas && name.Split(", ", 2) is [var family, var given])
        {
            return $"{given} {family}";
        }

        return name;
    }

    private string NameFromParts(TableRow row) => $"{row[firstName]} {row[lastName]}".Trim();

    private bool AsksForName(int column) =>
        StudentHeader.AsksForName(responses.Header[column]) && !responses.Header[column].EndsWith(']');

    private string HeaderKey(int? column) => HeaderText.Key(responses.Header[column]);

    private int? FirstFilled(IEnumerable<int> columns) => responses.FindColumn(columns, sample => sample.Count > 0);
}
