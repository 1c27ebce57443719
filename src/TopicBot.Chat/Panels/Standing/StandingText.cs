using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Calendar.Dates;
using TopicBot.Chat.Panels.TopicLists;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Screens.ScreenParts;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Panels.Standing;

internal static class StandingText
{
    public const string ChangePicks = "Change my picks";
    public const string TakePartToo = "Take part too";
    public const string StopTakingPart = "Stop taking part";
    public const string Calendar = "Add to my calendar";
    public const string AskToJoin = "Ask to join";

    public static AnswerCaptions OwnAnswer { get; } =
        new("Your ranking", "The ranking that follows from your marks", "You cannot do", "You are away");

    public static RichText YouAreInstructor =>
        $"You are an instructor here, so you get no topic unless you take part as a student too.";

    public static RichText TakenOff(Round round) =>
        $"Your instructor took you off {Bold(round.Title)}. If that is a mistake, ask them to add you again.";

    public static RichText NotOnTheRoster(Round round) =>
        $"You are not on the roster of {Bold(round.Title)}. If you should be, I can ask your instructor to add you.";

    public static RichText AskedToJoin(Round round) =>
        $"I have asked your instructor to add you to {Bold(round.Title)}. I will tell you once you can rank.";

    public static RichText TakenOffMenu(IEnumerable<string> titles) =>
        $"Taken off the menu, and so off the list: {Few(titles)}.";

    public static RichText OnDaysAway(IEnumerable<Topic> topics) =>
        $"On a day away, and so off the list: {Few(topics.Select(topic => topic.Title))}.";

    public static RichText NotOpen(IEnumerable<Topic> topics) =>
        $"Only for other students, and so off the list: {Few(topics.Select(topic => topic.Title))}.";

    public static RichText NothingOpen => $"No topic is open to you. If that is a mistake, tell your instructor.";

    public static RichText PickAtLeast(Round round, int asked) =>
        $"Pick at least {asked}. Each pick is saved at once.{ShortListWarning(round)}";

    public static RichText PickMore(Round round, int missing, int asked) =>
        $"{Bold("Saved.")} Pick {missing} more to have {asked}.{ShortListWarning(round)}";

    public static RichText Enough(Round round, Instant? until)
    {
        RichText enough = $"{Bold("Saved.")} That is enough, and more picks are welcome.";
        if (until is { } deadline)
        {
            return $"{enough} You can change it until {round.When(deadline)}.";
        }

        return $"{enough} You can still change it.";
    }

    public static RichText AwaitResult(Participant me)
    {
        var silence = me.HasAnswered ? "" : "You did not rank. ";
        return $"{silence}The result will be posted in the channel.";
    }

    public static RichText NoTopic(Round round, Participant me)
    {
        if (round.HasWaitingList() && round.TakesPart(me) && !round.LeavesOut(me))
        {
            return $"You have no topic yet, and are going on the waiting list.";
        }

        if (round.WasPlaced(me.Id))
        {
            return $"Your topic was withdrawn. Your instructor will give you another, and you can change your picks until then.";
        }

        if (me.HasAnswered)
        {
            return $"You have no topic yet. Your instructor has been asked to fit you in.";
        }

        return $"You have no topic, because you had not ranked when they were given out. "
            + $"You can still rank, and your instructor can fit you in.";
    }

    public static RichText YourTopic(Round round, Participant me, Topic topic) =>
        $"Your topic is {topic.Linked()}. {HowRanked(round, me, topic)}";

    /// <summary>Null for one who works alone.</summary>
    public static RichText? GroupMates(Round round, Place place)
    {
        if (round.GroupMatesIn(place) is not [_, ..] mates)
        {
            return null;
        }

        var group = place.GroupKey;
        var which = round.SuffixOf(group).Length > 0 ? $"group {group.Number}" : "a group";
        return $"You are in {which} with {round.NamesOf(mates)}.";
    }

    /// <summary>Over one of several places. Null where there is neither.</summary>
    public static RichText? DayAndRole(Round round, Place place)
    {
        RichText[] parts =
        [
            .. round.DateOf(place.GroupKey) is { } date ? [DayOf(round, date)] : Array.Empty<RichText>(),
            .. IfAny(round.Settings.Policy.Roles.NameOf(place.Role), RichText (role) => $"{Bold(role)}"),
            .. If(round.IsGiven(place.GroupKey), Plain("done")),
        ];
        return parts.Length == 0 ? null : RichText.Join(" · ", parts);
    }

    public static RichText TopicOf(Round round, Participant me, Place place)
    {
        var topic = round.Menu.Find(place.Topic)!;
        var stop = topic.Title is [.., '?' or '!' or '.'] && round.SuffixOf(place.GroupKey) is "" ? "" : ".";
        return $"{topic.Linked()}{round.SuffixOf(place.GroupKey)}{stop} {HowRanked(round, me, topic)}";
    }

    public static RichText InOneLine(Round round, Place place)
    {
        RichText title = $"{round.Menu.Find(place.Topic)!.Linked()}{round.SuffixOf(place.GroupKey)}";
        return RichText.Join(" · ", [.. IfAny(DayAndRole(round, place), day => day), title]);
    }

    public static RichText With(IEnumerable<RichText> others) => $"With {RichText.Join(" · ", others)}";

    public static RichText YouPresent(Round round, LocalDate date) => $"You present on {round.When(date)}.";

    public static RichText YouPresented(LocalDate date) => $"You presented on {DateText.Write(date)}.";

    private static RichText DayOf(Round round, LocalDate date) =>
        $"{(round.Plan?.Time is null ? Bold(DateText.Write(date)) : round.When(date))}";

    private static string HowRanked(Round round, Participant me, Topic topic)
    {
        if (round.ReservedFor(me).Contains(topic.Code))
        {
            return "It was proposed and reserved for you.";
        }

        var rules = round.Rules.Where(rule => rule.StudentIds().Contains(me.Id)).ToList();
        if (rules.Exists(rule => rule.Kind == PersonalRuleKind.Pin && rule.Topic == topic.Code))
        {
            return "Your instructor chose it for you.";
        }

        if (!me.HasAnswered && round.HasTeamAnswered(me))
        {
            return "You did not rank, so you went with your team.";
        }

        if (!me.HasAnswered)
        {
            var isLeftover = rules.Count == 0 && !round.Result!.HasSwaps;
            return isLeftover ? "You did not rank, so you were given one that was left." : "You did not rank.";
        }

        if (round.RankShown(me, topic.Code) is null)
        {
            return "It was not among your picks.";
        }

        var rank = round.RankName(me, topic.Code);
        return round.Settings.Ask == AskMode.Rate ? $"You marked it \"{rank}\"." : $"It was your {rank}.";
    }

    private static string ShortListWarning(Round round)
    {
        if (round.Settings.Policy.Unranked == UnrankedPolicy.Next)
        {
            return "";
        }

        return " With fewer, you are more likely to get a topic that you did not pick.";
    }
}
