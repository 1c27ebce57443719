using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Wording;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Screens.ScreenParts;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Panels.Kinds;

/// <summary>How a round works, in a sentence.</summary>
internal static class KindText
{
    public const string Change = "Change how it works";
    public const string ChangeInFull = "Change how the round works: groups, several topics each, roles, workshops";
    public const string AllowFewer = "Allow smaller groups";
    public const string RequireExact = "Make the sizes exact";

    private static RichText SomeGoFirst => $"Some students go first, and get their choices before the others.";

    public static RichText ForInstructor(Round round)
    {
        var policy = round.Settings.Policy;
        var hasGroups = !policy.HasSeveralPlaces() || policy.GroupSize is not null || round.Settings.AllowsTeams;
        return RichText.Join(" ",
        [
            .. policy.HasSeveralPlaces() ? PlacesText.ForInstructor(round) : [],
            .. If(hasGroups, AboutGroups(round)),
            .. policy.Quotas.Select(quota => RichText.Sentence(TagText.Sentence(quota))),
            .. If(round.HasPriorities(), SomeGoFirst),
            .. If<RichText>(round.HasWaitingList(), $"Those without a seat go on a waiting list."),
        ]);
    }

    /// <summary>Nothing where each works alone on a topic of the menu.</summary>
    public static IEnumerable<RichText> ForClass(Round round)
    {
        if (round.Settings.Policy.HasSeveralPlaces())
        {
            yield return PlacesText.ForClass(round);
        }

        if (round.Settings.Policy.GroupSize is { } size)
        {
            var exceptions = OwnSizes(round) > 0 ? ", unless the topic says otherwise" : "";
            yield return $"You will work in a group of {Range(size)}{exceptions}.";
        }

        if (round.Settings.AllowsTeams)
        {
            yield return $"Rank on your own, or team up with classmates to be in one group.";
        }

        if (round.HasPriorities())
        {
            yield return SomeGoFirst;
        }

        if (round.HasWaitingList())
        {
            yield return $"If no seat is left for you, you go on the waiting list.";
        }
    }

    /// <summary>How many topics do not follow the course's group size.</summary>
    public static int OwnSizes(Round round) => round.Menu.Topics.Count(topic => topic.Seats > 0 && topic.StatesSize());

    public static RichText KeepOwnSizes(int topics) =>
        $"{Count(topics, "topic", "states a size of its own", "state sizes of their own")}, which comes first.";

    public static string UseEverywhere(GroupSize size) => $"Groups of {Range(size)} for all";

    public static RichText ReadAsAtMost(Topic topic) =>
        $"I read a size of {topic.Seats} as {Bold($"at most {topic.Seats}")}, so a group can also be smaller.";

    public static RichText ReadAsExact(Topic topic) =>
        $"I read a size of {topic.Seats} as {Bold($"exactly {topic.Seats}")}, so no group can be smaller.";

    private static RichText AboutGroups(Round round)
    {
        var (settings, policy) = (round.Settings, round.Settings.Policy);
        if (policy is { GroupSize: null, MaxGroups: 1 } && !policy.HasSeveralPlaces()
            && !round.Menu.Topics.Any(GroupQueries.IsGroupWork))
        {
            return $"Each student gets one topic{(settings.AllowsProposals ? ", and may propose their own" : "")}.";
        }

        var size = policy.GroupSize is { } own ? Range(own) : "the size that each topic states";
        var groups = policy.MaxGroups > 1 ? $", with up to {policy.MaxGroups} groups on a topic" : "";
        string[] freedoms = [.. If(settings.AllowsTeams, "team up"), .. If(settings.AllowsProposals, "propose topics")];
        var may = freedoms.Length > 0 ? $", and may {English.List(freedoms)}" : "";
        return $"Students work in groups of {size}{groups}{may}.";
    }

    private static string Range(GroupSize size) => English.Range(size.Least, size.Most);
}
