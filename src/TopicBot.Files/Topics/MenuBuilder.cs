using TopicBot.Assigning.Courses;
using TopicBot.Files.IO;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Topics;

/// <summary>Puts a menu together from topics in any notation, and refuses what contradicts itself.</summary>
/// <param name="unit">What the source is counted in: "row" or "line".</param>
internal sealed class MenuBuilder(string place, string unit, ParseDiagnostics diagnostics)
{
    private readonly List<Topic> topics = [];
    private readonly Dictionary<string, int> rowByCode = [];
    private readonly Dictionary<string, int> rowByUncodedTitle = [];
    private readonly TopicGroupCollector themes = new("theme", place, unit, diagnostics);
    private readonly TopicGroupCollector supervisors = new("supervisor", place, unit, diagnostics);

    /// <param name="topic">With a blank code, if one is to be made up.</param>
    public void AddTopic(int row, Topic topic)
    {
        if (topics.Count == InputLimits.Topics)
        {
            throw ParseDiagnostics.TooMany(place, InputLimits.Topics, "topics");
        }

        if (topic is { MaxGroups: > 1, MinSeats: > GroupSize.Largest })
        {
            diagnostics.Fail(
                At(row),
                $"a topic with several groups can ask for at most {GroupSize.Largest} students in each. Make it several topics.");
        }

        WarnOfUnreadMark(row, topic.Title);
        if (topic.Code.Length > 0)
        {
            AddUnlessRepeated(row, topic, topic.Code, rowByCode, "Give each topic its own code.");
        }
        else
        {
            AddUnlessRepeated(row, topic, topic.Title, rowByUncodedTitle, "Remove one, or give them different titles or codes.");
        }
    }

    /// <returns>The theme's name as it was first spelled.</returns>
    public string? AddTheme(int row, string? name, bool? required, int? max) => themes.Add(row, name, required, max);

    /// <returns>The supervisor's name as it was first spelled.</returns>
    public string? AddSupervisor(int row, string? name, int? max) => supervisors.Add(row, name, required: null, max);

    public Menu Build(Menu? earlier)
    {
        if (topics.Count == 0 && !diagnostics.HasErrors)
        {
            diagnostics.Fail(place, "there are no topics. List one a line, or use a table with a \"title\" column.");
        }

        var usedThemes = BuildThemes();
        themes.WarnOfNearlyEqualNames();
        supervisors.WarnOfNearlyEqualNames();
        return new(
            TopicCodeGenerator.Fill(topics, earlier),
            usedThemes,
            [.. supervisors.Groups.Select(supervisor => new Supervisor(supervisor.Name, supervisor.Max?.Value))]);
    }

    private void AddUnlessRepeated(int row, Topic topic, string name, Dictionary<string, int> rowByName, string fix)
    {
        var key = Spelling.Fold(name);
        if (!rowByName.TryAdd(key, row))
        {
            diagnostics.Fail(At(row), $"{Quote(name)} is already in {unit} {rowByName[key]}. {fix}");
            return;
        }

        topics.Add(topic);
    }

    /// <summary>The themes that have topics. The others are reported.</summary>
    private List<Theme> BuildThemes()
    {
        var used = topics.Select(topic => topic.Theme).ToHashSet();
        List<Theme> built = [];
        foreach (var theme in themes.Groups)
        {
            if (used.Contains(theme.Name))
            {
                WarnOfUnreadMark(theme.Row, theme.Name);
                built.Add(new(theme.Name, theme.IsRequired, theme.Max?.Value));
                continue;
            }

            var problem = $"the theme {Quote(theme.Name)} has no topics. List some under it, or remove it.";
            if (theme.IsRequired)
            {
                diagnostics.Fail(At(theme.Row), problem);
            }
            else
            {
                diagnostics.Warn(At(theme.Row), problem);
            }
        }

        return built;
    }

    private void WarnOfUnreadMark(int row, string name)
    {
        if (OnlyForMarks.WarningIfUnread(name) is { } warning)
        {
            diagnostics.Warn(At(row), warning);
        }
    }

    private string At(int row) => $"{place}, {unit} {row}";
}
