using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Wording;

namespace TopicBot.Terminal;

/// <summary>
/// The JSON of a check and of a clash. Scripts read these fields, so each is named here and not by the types behind it.
/// </summary>
internal static class TerminalJson
{
    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    public static string Of(Clash clash, string seed) =>
        Write(new { Status = "impossible", Seed = seed, Assignments = Array.Empty<object>(), Clash = Fields(clash) });

    public static string Of(Course course, IReadOnlyList<string> warnings, Clash? clash) => Write(new
    {
        Topics = course.Menu.Topics.Select(Fields),
        Themes = course.Menu.Themes.Select(theme =>
            new { theme.Name, theme.Required, Max = theme.Max ?? course.Policy.MaxPerTheme }),
        Supervisors = course.Menu.Supervisors.Select(supervisor => new { supervisor.Name, supervisor.Max }),
        Roles = course.Policy.Roles.Select(role => new { Role = role.Name, Each = $"{role.Each}", role.Seats, role.MinSeats }),
        Students = course.Students.Select(student =>
            new
            {
                Student = student.Name,
                student.Id,
                Ranking = student.Ranking.Tiers,
                student.Vetoes,
                student.Team,
                student.Away,
                student.Tags,
                student.Priority,
            }),
        Rules = course.Rules.Select(rule => new { Rule = TerminalLayout.Word(rule.Kind), rule.Students, rule.Topic, rule.Role }),
        Quotas = course.Policy.Quotas.Select(quota => new { Rule = TagText.Bound(quota.Kind), quota.Tag, quota.Count }),
        Warnings = warnings,
        Clash = clash is null ? null : Fields(clash),
    });

    private static object Fields(Topic topic) => new
    {
        topic.Code,
        topic.Title,
        topic.Theme,
        topic.Required,
        Weight = (double)topic.Weight,
        topic.Seats,
        topic.MinSeats,
        topic.MaxGroups,
        topic.Supervisor,
        topic.OnlyFor,
        topic.Date,
        topic.Link,
        topic.Description,
    };

    private static object Fields(Clash clash) =>
        new { clash.Summary, clash.Rules, Cures = clash.Cures.Select(ClashLines.Describe) };

    private static string Write(object value) => JsonSerializer.Serialize(value, Options) + "\n";
}
