using System.Diagnostics;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Inputs.Settings;

internal static class SettingText
{
    public const string None = "none";

    private const int LongestQuote = 40;

    public static readonly string[] WordsForNone = [None, "no", "off"];

    public static readonly Criterion[] SuggestedCriteria = [new("useful for my work", 2), new("new to me", 1)];

    public static readonly SettingCaption Title = new("Title", "What the class will know this round by")
    {
        Example = "Seminar presentations",
    };

    public static readonly SettingCaption TimeZone = new("Time zone", "The course's time zone, for deadlines and class times")
    {
        Example = "Berlin, or America/Chicago",
    };

    public static readonly SettingCaption Deadline =
        new("Deadline", "When ranking closes. With none, it stays open until you solve") { Example = "Friday 5pm Berlin" };

    public static readonly SettingCaption Reminders =
        new("Reminders", "How long before the deadline to remind those who have not ranked, or none")
        {
            Example = "48h, 24h, 2h",
        };

    public static readonly SettingCaption Auto = new("At the deadline", "On: solve and announce at the deadline without asking")
    {
        Choices = ["Tell me, and wait", "Solve and announce"],
    };

    public static readonly SettingCaption MaxPerTheme =
        new("Most topics a theme", "At most this many topics of one theme are given out. With none, any number")
        {
            Example = "2",
        };

    public static readonly SettingCaption MinPicks =
        new("Picks to ask for", "Those who rank this many topics come first: as many as possible get one of their picks");

    public static readonly SettingCaption Goal = new("What counts as best", "What the assignment is best at")
    {
        Choices =
        [
            "Best average (sum)", "Fewer poor ranks (squared)", "Best for the worst off (fairest)", "Most first choices (firsts)",
        ],
    };

    public static readonly SettingCaption Unranked =
        new("Topics left off a list", "Which topics are a student's last resort. With top, ranking more topics never hurts")
        {
            Choices =
            [
                "Only as a last resort (avoid)", "Count as their next choice (next)",
                "A last resort, like all below their first picks (top)",
            ],
        };

    public static readonly SettingCaption NonRankers =
        new("Students who never rank", "What happens to those on the roster who never rank")
        {
            Choices = ["Take what is left", "Get no topic"],
        };

    public static readonly SettingCaption Ask =
        new("How students choose", "Rank in order; rate as love it or fine; or judge by your criteria")
        {
            Choices = ["Rank topics in order", "Mark topics love it or fine", "Judge topics by criteria"],
        };

    public static readonly SettingCaption Criteria =
        new("Criteria", "Up to five qualities to judge topics by, each with a weight")
        {
            Example = "useful for my work: 2, new to me: 1",
        };

    public static readonly SettingCaption Vetoes = new("Vetoes", "How many topics each student may rule out");

    public static readonly SettingCaption Swaps = new("Swaps", "Whether students may trade topics after the announcement")
    {
        Choices = ["Off", "With my approval", "Free"],
    };

    public static readonly SettingCaption GroupSize =
        new("Group size", "Like 3-4, or 3 for exactly three. A topic that states its own size keeps it") { Example = "3 or 4" };

    public static readonly SettingCaption MaxGroups =
        new("Groups a topic", "Up to this many groups work on one topic, each on its own");

    public static readonly SettingCaption Teams = new("Teams", "Whether students may team up, to be in one group")
    {
        Choices = ["Only those that I make", "Students may team up"],
    };

    public static readonly SettingCaption Proposals = new("Students' own topics", "Whether students may propose topics to you")
    {
        Choices = ["No proposals", "Students may propose topics"],
    };

    public static readonly SettingCaption Roles =
        new("Roles", "Each role, and how often a student has it. The first makes a topic run")
        {
            Example = "presenter 1, discussant 2 (1-3 a topic)",
        };

    public static readonly SettingCaption TopicsEach =
        new("Topics each", "Like 2. With 1-2, some take two, but only as many as the rules need") { Example = "2" };

    public static readonly SettingCaption Gap =
        new("Days between a student's topics", "At least so many. 1 is any other day, and 0 allows two on one day")
        {
            Example = "14",
        };

    public static readonly SettingCaption DaysAway = new("Days away", "How many class days each student may mark as away");

    public static readonly SettingCaption Overflow = new("Waiting list", "What happens when there are too few seats")
    {
        Choices = ["None: tell me if seats are short", "Those without a seat wait"],
    };

    public static readonly SettingCaption OfferTime =
        new("Time to take a seat", "How long a free seat is held for someone on the waiting list") { Example = "24h" };

    public static readonly SettingCaption Seats =
        new("Seats", "Like 15, or 6-15 if a workshop needs at least 6. For topics that state none") { Example = "15" };

    public static readonly SettingCaption FirstTags =
        new("Who goes first", "Tags, the highest priority first. With none, all are alike") { Example = "year 8, year 7" };

    public static string WriteOneTime => $"{OfferTime.Label}: write one length of time, such as 24h or 2 days.";

    public static string ChooseOneOf(SettingCaption setting, IEnumerable<string> values, string typed) =>
        $"{setting.Label}: choose {string.Join(" or ", values)}, not \"{TextClipper.Line(typed, LongestQuote)}\".";

    public static string WriteNumber(SettingCaption setting, int least, int most, string typed) =>
        $"{setting.Label}: write a whole number from {least} to {most}, not \"{TextClipper.Line(typed, LongestQuote)}\".";

    public static string DeadlineReadAgain(string typed, string zone) => $"I now read the deadline \"{typed}\" in {zone}.";

    public static string DeadlinePassedInZone(string typed, string zone) =>
        $"In {zone}, the deadline \"{typed}\" has passed. Set a new one.";

    public static string NameCriteria(int most) => $"Criteria: name one to {most}, with commas between them.";

    public static string BadCriterion(string name, int longestName, int mostWeight) =>
        $"Criteria: \"{TextClipper.Line(name, longestName)}\" needs a name of up to {longestName} characters "
        + $"and a whole weight from 1 to {mostWeight}, as in \"new to me: 2\".";

    public static string Describe(ChangeRefusal refusal) => refusal switch
    {
        AlreadyAnnounced => "The result is announced, so there is no deadline to move. Late joiners can still rank.",
        VetoesInUse vetoes => $"Vetoes: a student has already used {vetoes.Used}, so allow at least that many.",
        DaysAwayInUse days => $"Days away: a student has already marked {days.Used}, so allow at least that many.",
        AlreadyAnswered answers => $"{Count(answers.Students, "student", "has", "have")} already answered, and would lose that. "
            + "Weights can still change; for another question, start a new round from this one.",
        _ => throw new UnreachableException(),
    };
}
