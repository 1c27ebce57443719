using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files;

/// <summary>The columns that say who a row is about.</summary>
internal sealed class People
{
    private readonly Responses form;
    private readonly List<int> names;
    private readonly int? first, last, id, email, login;

    public People(Responses form)
    {
        this.form = form;
        Times = Timestamps.Find(form);
        (first, last, login) = (Filled(StudentColumn.FirstName), Filled(StudentColumn.LastName), Filled(StudentColumn.Login));
        email = Where(form.Known[StudentColumn.Email].Concat(form.Columns), sample => sample.Count(IsEmail) * 2 > sample.Count);

        // Beside a time, a bare "ID" counts responses, not people.
        id = Where(
            form.Known[StudentColumn.Id].Where(column => Times is null || Headers.Key(form.Header[column]) != "id"),
            sample => sample.Count > 0);
        names = [.. form.Known[StudentColumn.Name]];
        if (Filled(StudentColumn.Name) is null && (first ?? last) is null)
        {
            names.AddRange(
                form.Columns.Where(column => StudentHeader.AsksForName(form.Header[column]) && !form.Header[column].EndsWith(']'))
                    .Take(1));
        }
        else if (first is not null && last is null && names is [var surname] && Headers.Key(form.Header[surname]) == "name")
        {
            (last, names) = (surname, []);
        }

        HasHeader = names.Count > 0 || (first ?? last ?? id ?? login) is not null || form.Known.Contains(StudentColumn.Email);
        IsCanvas = form.Rows.Take(3).Any(row => Headers.Key(row[0]) == "pointspossible")
            || Headers.Key(form.Header[login]) == "sisloginid";
    }

    public bool HasHeader { get; }

    public Timestamps? Times { get; }

    public IEnumerable<int> Columns => new[] { first, last, id, email, login }.OfType<int>()
        .Concat(names).Concat(form.Known[StudentColumn.Id]).Concat(form.Known[StudentColumn.Time]);

    private bool IsCanvas { get; }

    public static bool IsEmail(string cell) =>
        cell.IndexOf('@') is > 0 and var at && cell.IndexOf('.', at) > at && !cell.Contains(' ');

    /// <summary>Where no header says so, the column outside the rankings that looks most like names; or null.</summary>
    public int? GuessNames(Layout layout, ParseDiagnostics notes)
    {
        if (names.Count > 0 || (first ?? last) is not null)
        {
            return null;
        }

        var others = form.Columns.Except(layout.Columns).Except(layout.LeftOut)
            .Except(Columns).Where(column => column != Times?.Column).ToList();
        var isKnown = (id ?? email ?? login) is not null;
        var guess = Where(
            others.Where(column => !isKnown || column < layout.Columns.DefaultIfEmpty(int.MaxValue).Min()),
            sample => IsVaried(sample) && sample.TrueForAll(IsNameLike))
            ?? (isKnown ? null : Where(others, IsVaried));
        if (guess is { } column && form.Table.Width > 1)
        {
            notes.Warn(
                form.Table.At(column),
                $"no column is headed \"student\" or \"name\", "
                    + $"so names such as {ParseDiagnostics.Quote(form.Sample(column)[0])} were taken from this one.");
        }

        return guess is not null || isKnown ? guess : throw ParseDiagnostics.Refusal(
            $"{ParseDiagnostics.Capital(form.Table.Place)} does not say who ranked. Give each student a row, "
                + $"with their name in a column headed \"student\".");
    }

    /// <summary>The name is blank if the row names nobody.</summary>
    public Person Read(Row row, int? guessedNames)
    {
        var full = first is not null && last is not null ? $"{row[first]} {row[last]}".Trim() : "";
        var given = names.Select(column => row[column]).FirstOrDefault(name => name.Length > 0) ?? row[guessedNames];
        var contact = IsEmail(row[email]) ? row[email] : row[login];
        string[] candidates = [IsCanvas ? GivenNameFirst(given) : given, full, row[first ?? last], contact, row[id]];
        return new(Cells.OneLine(Array.Find(candidates, name => name.Length > 0) ?? ""), row[id], contact);
    }

    /// <summary>Canvas's gradebook has a row for the points, and a made-up student.</summary>
    public bool IsNobody(Person person) => IsCanvas && Headers.Key(person.Name) is "pointspossible" or "teststudent";

    private static string GivenNameFirst(string name) => name.Split(", ", 2) is [var family, var given]
        ? $"{given} {family}"
        : name;

    private static bool IsNameLike(string cell) => cell.Length <= 60 && cell.Any(char.IsLetter) && !cell.Any(char.IsDigit);

    private static bool IsVaried(List<string> sample) => sample.Distinct().Count() * 3 > sample.Count * 2;

    private int? Filled(StudentColumn meaning) => Where(form.Known[meaning], sample => sample.Count > 0);

    private int? Where(IEnumerable<int> columns, Func<List<string>, bool> fits) =>
        columns.Where(column => fits(form.Sample(column))).Cast<int?>().FirstOrDefault();
}

/// <param name="Id">Blank if the table has none.</param>
/// <param name="Contact">An email address or a login. It tells namesakes apart, and is kept only for that.</param>
internal sealed record Person(string Name, string Id, string Contact);
