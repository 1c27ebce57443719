using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Wording;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Answers;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Features.Rankings;

internal static class RankingText
{
    public const string Help = "Say which topics you would like";
    public const string TopicsHelp = "Your choices, best first, by code or title. A=B is a tie";
    public const string Dialog = "Rank topics";
    public const string Done = "Done";
    public const string Undo = "Undo";
    public const string Back = "Back";
    public const string TakeOneBack = "Take one back";

    public const string Veto = "Veto a topic";
    public const string PickVeto = "Pick a topic that you cannot do";
    public const string DaysAway = "Days I am away";
    public const string PickDayAway = "Pick a day when you are away";
    public const string MyTags = "About me";
    public const string TickTags = "Tick all that are true of you";
    public const string Ticked = "You ticked";
    public const string BackToPicks = "Back to my picks";

    public const string Clear = "Clear";
    public const string YesClear = "Yes, clear them";
    public const string KeepThem = "Keep them";

    public const string Move = "Move";
    public const string MoveWhich = "Which topic do you want to move?";
    public const string TakeOff = "Take it off my list";

    public const string FindTopic = "Find a topic";
    public const string Find = "Find";
    public const string SearchLabel = "Words from its title or theme";

    public const string TypeList = "Type a list";
    public const string TypedTitle = "Type your ranking";
    public const string TypedLabel = "Your choices, best first";
    public const string TypedHint = "One title or code a line. A=B is a tie.";

    public static RichText NotPosted => $"The menu is not posted yet.";

    public static RichText Closed => $"{Bold("Ranking is closed.")}";

    public static RichText NotOnOffer => $"That topic is on your list already, or no longer on offer.";

    public static RichText NoDaysLeft => $"You have marked as many days as you may. Take one back first.";

    public static RichText ClearAll => $"Clear all your picks and start again?";

    public static RichText AboutTags =>
        $"Your instructor asks which of these are true of you. The course's rules use them. Classmates cannot see them.";

    public static RichText PleaseTick(TagSet tags) =>
        $"Under {Bold(MyTags)}, tick what is true of you: {Few(tags, joint: "or")}.";

    public static string PickNext(int rank) => $"Pick your {Ordinal(rank)} choice";

    public static string Mark(string mark) => $"Mark topics: {mark}";

    public static string Next(string mark) => $"Next: {mark}";

    public static string MoveTo(Topic topic) => $"Move {topic.Title} to";

    public static string AtRank(int rank) => $"{Ordinal(rank)} place";

    public static string YouVetoed(string title) => $"You vetoed {title}. Leave it out, or take the veto back first.";

    public static string YouAreAway(Topic topic) =>
        $"{topic.Title} is on {English.Day(topic.Date!.Value)}, when you are away. Leave it out, or take that day back first.";

    public static RichText AboutDaysAway(Round round, int left)
    {
        var promise = round.AvailableTopics().All(topic => topic.Date is not null)
            ? "You get nothing on a day that you mark, unless your instructor overrules it."
            : "Your talks are kept off the days that you mark, as far as the schedule allows.";
        return $"{promise} Classmates cannot see them. Days left: {left}.";
    }

    public static RichText UseMenus(RankingDoesNotFit unfit) => $"{Sentence(CommonText.Describe(unfit))} Use the menus instead.";

    public static RichText NoMatch(string words) => $"No topic that you can still pick matches \"{words}\".";

    public static RichText Matching(string words) => $"Matching \"{words}\":";

    public static RichText AboutVetoes(int left) =>
        $"You will not get a topic that you veto, unless your instructor overrules it. Vetoes left: {left}.";

    public static RichText WhichToMark(Round round, MarkedList list)
    {
        var mark = Bold($"\"{round.NameOf(list)}\"");
        return $"Step {list.Index + 1} of {MarkedList.AllOf(round).Count}. Which topics would you mark {mark}?";
    }
}
