using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Topics;

/// <summary>Collects a menu's themes, or its supervisors, from the rows that name them, and reports rows that disagree.</summary>
/// <param name="kind">"theme" or "supervisor".</param>
/// <param name="unit">What the source is counted in: "row" or "line".</param>
internal sealed class TopicGroupCollector(string kind, string place, string unit, ParseDiagnostics diagnostics)
{
    private const int MostGroupsCompared = 100;

    private readonly Dictionary<string, Group> byFoldedName = [];

    public IEnumerable<Group> Groups => byFoldedName.Values;

    /// <returns>The group's name as it was first spelled.</returns>
    public string? Add(int row, string? name, bool? required, int? max)
    {
        if (name is null)
        {
            if (required is true || max is not null)
            {
                var setting = max is null ? "required" : "max";
                diagnostics.Fail(At(row), $"\"{kind} {setting}\" is set, but there is no {kind}. Name one, or clear the cell.");
            }

            return null;
        }

        var key = Spelling.Fold(name);
        if (!byFoldedName.TryGetValue(key, out var group))
        {
            group = new(name, row);
            byFoldedName.Add(key, group);
        }

        group.Required = Merge(group.Required, required, row, name, "required");
        group.Max = Merge(group.Max, max, row, name, "max");
        return group.Name;
    }

    /// <summary>A slip in a name makes a second group, with a limit of its own.</summary>
    public void WarnOfNearlyEqualNames()
    {
        var keys = byFoldedName.Keys.Take(MostGroupsCompared).ToList();
        foreach (var (index, key) in keys.Index())
        {
            if (keys.Take(index).FirstOrDefault(other => Spelling.DifferByASlip(key, other)) is not { } earlierKey)
            {
                continue;
            }

            var group = byFoldedName[key];
            var earlier = byFoldedName[earlierKey];
            diagnostics.Warn(
                At(group.Row),
                $"the {kind} {Quote(group.Name)} is spelled almost like {Quote(earlier.Name)} in {unit} {earlier.Row}. "
                + "They count as two.");
        }
    }

    private static string Show(object value) => value switch
    {
        true => "yes",
        false => "no",
        _ => $"{value}",
    };

    /// <summary>The first value that was given stands, and a later one must equal it.</summary>
    private Setting<T>? Merge<T>(Setting<T>? first, T? value, int row, string name, string setting)
        where T : struct
    {
        if (value is not { } given)
        {
            return first;
        }

        if (first is null)
        {
            return new(given, row);
        }

        if (!given.Equals(first.Value))
        {
            diagnostics.Fail(
                At(row),
                $"\"{kind} {setting}\" for {Quote(name)} is {Show(given)} here, but {Show(first.Value)} in {unit} {first.Row}. "
                + "Keep one of them.");
        }

        return first;
    }

    private string At(int row) => $"{place}, {unit} {row}";

    /// <param name="Row">Where it was first given.</param>
    internal sealed record Setting<T>(T Value, int Row);

    /// <param name="Row">Where it was first named.</param>
    internal sealed record Group(string Name, int Row)
    {
        public Setting<bool>? Required { get; set; }

        public Setting<int>? Max { get; set; }

        public bool IsRequired => Required is { Value: true };
    }
}
