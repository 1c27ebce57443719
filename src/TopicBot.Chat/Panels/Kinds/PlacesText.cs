using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Wording;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Panels.Kinds;

/// <summary>How a round works in which students have several topics, and what that adds up to.</summary>
internal static class PlacesText
{
    public const string SomeTakeTwo = "Let some take two";

    private static readonly Dictionary<string, string> Verbs = new(StringComparer.OrdinalIgnoreCase)
    {
        ["presenter"] = "present",
        ["discussant"] = "discuss",
        ["reviewer"] = "review",
        ["respondent"] = "respond",
    };

    public static RichText NoDatesYet =>
        $"No topic has a date yet. List the topics under headings like \"12 Jan:\", or add a schedule, which keeps the gap too.";

    public static IEnumerable<RichText> ForInstructor(Round round)
    {
        var policy = round.Settings.Policy;
        var (least, most) = policy.PlacesEach();
        var topics = $"{English.Range(least, most)} {(most == 1 ? "topic" : "topics")}";
        var total = policy.TopicsEach is null ? "" : $", with {topics} in all";
        var each = policy.Roles.Count == 0 ? $"gets {topics}" : $"is {Often(policy.Roles, role => role.Name)}{total}";
        yield return Sentence($"Each student {each}{Apart(policy)}.");

        if (least < most)
        {
            yield return $"Nobody gets more than the rules need.";
        }

        var seats = policy.Roles.Index().Skip(1).Select(role => SeatsOf(round, role.Index) + English.AsRole(role.Item.Name));
        if (policy.Roles.Count > 1)
        {
            yield return Sentence($"A topic that runs has {English.List(seats)}.");
        }
    }

    public static RichText ForClass(Round round)
    {
        var policy = round.Settings.Policy;
        var (least, most) = policy.PlacesEach();
        var task = $"present {English.Times(least, most)}";
        if (policy.Roles.Count > 0)
        {
            var hasVerbs = policy.Roles.All(role => Verbs.ContainsKey(role.Name));
            task = hasVerbs ? Often(policy.Roles, role => Verbs[role.Name]) : $"be {Often(policy.Roles, role => role.Name)}";
        }

        var oneRanking = policy.Roles.Count > 1 ? " One ranking serves for all roles." : "";
        return Sentence($"You will {task}{Apart(policy)}.{oneRanking}");
    }

    /// <summary>Such as "24 students × 2 is 48 places; 28 topics offer 56."</summary>
    /// <param name="offered">The places in the first role that the menu's rules allow.</param>
    public static RichText Arithmetic(Round round, int students, long offered)
    {
        var policy = round.Settings.Policy;
        var topicsOffer = Count(round.Menu.Topics.Count, "topic", "offers", "offer");
        if (students == 0)
        {
            return Sentence($"{topicsOffer} {English.Count(offered, "place")}{round.AsRole(null)}.");
        }

        string Product(int role)
        {
            var (least, most) = policy.PlacesEach(role);
            var places = least == most
                ? English.Count(students * most, "place")
                : $"{students * least} to {students * most} places";
            return $"× {English.Range(least, most)} is {places}{round.AsRole(policy.Roles.KeyAt(role))}";
        }

        var others = Enumerable.Range(0, policy.Roles.Count).Skip(1).Select(role => $" {students} {Product(role)}.");
        return Sentence($"{Count(students, "student")} {Product(0)}; {topicsOffer} {offered}.{string.Concat(others)}");
    }

    public static RichText AllRequired(int students) =>
        $"Every topic is required, which takes {students} students. With fewer, some have to take two.";

    private static string Often(RoleList roles, Func<Role, string> word) =>
        English.List(roles.Select(role => $"{word(role)} {English.Times(role.Each.Least, role.Each.Most)}"));

    private static string SeatsOf(Round round, int role)
    {
        var policy = round.Settings.Policy;
        var most = policy.MostSeatsOn(round.Menu, role);
        return policy.MinSeats(role) == 0
            ? $"up to {most}"
            : English.Range(policy.MinSeats(role), Math.Max(most, policy.MinSeats(role)));
    }

    private static string Apart(CoursePolicy policy) => policy.GapDays switch
    {
        <= 1 => "",
        7 => ", at least a week apart",
        14 => ", at least two weeks apart",
        var days => $", at least {days} days apart",
    };
}
