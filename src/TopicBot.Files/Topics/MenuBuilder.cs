using TopicBot.Assigning.Courses;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;

namespace TopicBot.Files;

/// <summary>Puts a menu together from topics in any notation, and refuses what contradicts itself.</summary>
/// <param name="unit">What the source is counted in: "row" or "line".</param>
internal sealed class MenuBuilder(string place, string unit, ParseDiagnostics notes)
{
    private const int MostGroupsCompared = 100;

    private readonly List<Topic> topics = [];
    private readonly Dictionary<string, int> rowByCode = [];
    private readonly Dictionary<string, int> rowByUncodedTitle = [];
    private readonly Dictionary<string, Group> themes = [];
    private readonly Dictionary<string, Group> supervisors = [];

    /// <param name="topic">With a blank code, if one is to be made up.</param>
    public void Add(int row, Topic topic)
    {
        if (topics.Count == InputLimits.Topics)
        {
            throw ParseDiagnostics.TooMany(place, InputLimits.Topics, "topics");
        }

        var (rows, name, fix) = topic.Code.Length > 0
            ? (rowByCode, topic.Code, "Give each topic its own code.")
            : (rowByUncodedTitle, topic.Title, "Remove one, or give them different titles or codes.");
        if (rows.TryAdd(Spelling.Fold(name), row))
        {
            topics.Add(topic);
        }
        else
        {
            notes.Fail(At(row), $"{ParseDiagnostics.Quote(name)} is already in {unit} {rows[Spelling.Fold(name)]}. {fix}");
        }
    }

    /// <returns>The theme's name as it was first spelled.</returns>
    public string? Theme(int row, string? name, bool? required, int? max) => Note(themes, "theme", row, name, required, max);

    /// <returns>The supervisor's name as it was first spelled.</returns>
    public string? Supervisor(int row, string? name, int? max) => Note(supervisors, "supervisor", row, name, null, max);

    public Menu Build(Menu? earlier)
    {
        if (topics.Count == 0 && !notes.HasErrors)
        {
            notes.Fail(place, "there are no topics. List one a line, or use a table with a \"title\" column.");
        }

        var used = topics.Select(topic => topic.Theme).ToHashSet();
        foreach (var theme in themes.Values.Where(theme => !used.Contains(theme.Name)))
        {
            Action<string, string> tell = theme.Required is (true, _) ? notes.Fail : notes.Warn;
            tell(At(theme.Row), $"the theme {ParseDiagnostics.Quote(theme.Name)} has no topics. List some under it, or remove it.");
        }

        ReportSlips(themes, "theme");
        ReportSlips(supervisors, "supervisor");
        return new(
            MadeUpCodes.Fill(topics, earlier),
            [.. themes.Values.Where(theme => used.Contains(theme.Name)).Select(theme =>
                new Theme(theme.Name, theme.Required is (true, _), theme.Max?.Value))],
            [.. supervisors.Values.Select(supervisor => new Supervisor(supervisor.Name, supervisor.Max?.Value))]);
    }

    private string? Note(Dictionary<string, Group> groups, string kind, int row, string? name, bool? required, int? max)
    {
        if (name is null)
        {
            if (required is true || max is not null)
            {
                notes.Fail(
                    At(row),
                    $"\"{kind} {(max is null ? "required" : "max")}\" is set, but there is no {kind}. Name one, "
                        + $"or clear the cell.");
            }

            return null;
        }

        var key = Spelling.Fold(name);
        var group = groups.GetValueOrDefault(key) ?? (groups[key] = new(name, row));
        group.Required = Agree(group.Required, required, row, name, $"{kind} required");
        group.Max = Agree(group.Max, max, row, name, $"{kind} max");
        return group.Name;
    }

    /// <summary>A slip in a name makes a second group, with a limit of its own.</summary>
    private void ReportSlips(Dictionary<string, Group> groups, string kind)
    {
        KeyValuePair<string, Group>[] compared = [.. groups.Take(MostGroupsCompared)];
        foreach (var (index, (key, group)) in compared.Index())
        {
            if (compared.Take(index).FirstOrDefault(other => Spelling.DifferByASlip(key, other.Key)).Value is { } earlier)
            {
                notes.Warn(At(group.Row),
                    $"the {kind} {ParseDiagnostics.Quote(group.Name)} is spelled almost like {ParseDiagnostics.Quote(earlier.Name)} "
                    + $"in {unit} {earlier.Row}. They count as two.");
            }
        }
    }

    private (T Value, int Row)? Agree<T>((T Value, int Row)? first, T? value, int row, string name, string column)
        where T : struct
    {
        if (first is var (earlier, earlierRow) && value is { } later && !later.Equals(earlier))
        {
            notes.Fail(
                At(row),
                $"\"{column}\" for {ParseDiagnostics.Quote(name)} is {Show(later)} here, but {Show(earlier)} in {unit} {earlierRow}. "
                    + $"Keep one of them.");
        }

        return first ?? (value is { } given ? (given, row) : null);

        static string Show(T shown) => shown is bool flag ? flag ? "yes" : "no" : $"{shown}";
    }

    private string At(int row) => $"{place}, {unit} {row}";

    private sealed record Group(string Name, int Row)
    {
        public (bool Value, int Row)? Required { get; set; }

        public (int Value, int Row)? Max { get; set; }
    }
}
