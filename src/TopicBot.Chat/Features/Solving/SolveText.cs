using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Explaining;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Scoring;
using TopicBot.Assigning.Wording;
using TopicBot.Chat.Inputs.Settings;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Features.Solving;

internal static class SolveText
{
    public const string Help = "Find the best assignment, or repair an announced one";
    public const string AtOnceHelp = "Announce at once, with no preview";
    public const string CheckAgain = "Check again";
    public const string Stop = "Stop";
    public const string TakeBestSoFar = "Take the best so far";
    public const string SolveAgain = "Search to the end";
    public const string Announce = "Announce";
    public const string ApplyRepair = "Apply the repair";
    public const string ChangeSchedule = "Change the schedule";
    public const string ScheduleFails = "The schedule does not work";
    public const string TakeWhatIsLeft = "Never ranked, so they take what is left";
    public const string PlacedByRule = "Never ranked, and placed by your rules";
    public const string GetNoTopic = "Never ranked, so they get no topic";
    public const string AllWithdrawn = "Every topic they ranked was withdrawn";
    public const string ExtensionsEnd = "Still have an extension, which announcing ends";
    public const string RuleCosts = "What your rules cost";
    public const string WouldWait = "On the waiting list, in this order";
    public const string WhoMoves = "Who moves";

    public static RichText NobodyRanked => $"Nobody has ranked yet, so there is nothing to solve.";

    public static RichText Stopped => $"I stopped solving. Nothing has changed.";

    public static RichText Overtaken => $"That solve was stopped, or overtaken by a change.";

    public static RichText NoneInTime => $"I found no assignment in the time allowed, and cannot rule one out. "
        + $"Fewer minimum seats or rules about students make it easier.";

    public static RichText NothingToRepair(Round round)
    {
        var everyone = round.WaitingList().Count > 0 ? "nobody who waits can be seated" : "everyone has a topic";
        return $"Nothing needs repair: {everyone}, and every rule is met.";
    }

    public static RichText StillOpen => $"Ranking is still open. Announcing closes it.";

    public static RichText OneRankInRatings => $"One rank is the step from \"love it\" to \"fine\".";

    public static RichText AnnouncedAlready => $"That is announced already.";

    public static RichText ChangedSincePreview =>
        $"{Bold("Not announced yet:")} something changed since your preview. Here is the new one.";

    public static RichText Announced => $"{Bold("The announcement is on its way to the channel.")}";

    public static RichText Repaired => $"{Bold("Repaired.")} I am updating the announcement, and telling those who are affected.";

    public static RichText CureOutdated => $"Things have changed since that was offered, so I changed nothing.";

    public static RichText Cured(ClashCure cure) => $"{Bold("Done:")} {cure.Label}.";

    public static RichText Heading(Round round, bool isRepair) => $"{(isRepair ? "Repair" : "Preview")}: {round.Title}";

    public static RichText OnlyYouSee(Round round, SolveProof? proof) =>
        $"{Sentence(CommonText.Claim(round, proof))} Nobody else sees this until you announce.";

    public static RichText StillSolving(SolveProgress? progress) => progress switch
    {
        null => $"I am still solving.",
        { Gap: 0 } => $"I am still solving. The best ranks are proven; I am settling ties and comparing the objectives.",
        { Gap: { } gap } => $"I am still solving. The best so far is within {English.Percent(gap)} of the best possible.",
        { HasAssignment: true } => $"I am still solving. I have an assignment, and am looking for a better one.",
        _ => $"I am still solving. These rules take a longer search, of a minute or two at most.",
    };

    public static string Use(string objective) => $"Use {objective}";

    public static RichText AllAgree(Round round, RankSpread spread) =>
        $"Best average, fewest poor ranks, fairest and most first choices all agree: {Figures(round, spread)}.";

    /// <param name="alike">Objectives that give the same ranks. The first speaks for them.</param>
    public static RichText Describe(Round round, IReadOnlyList<ObjectiveResult> alike)
    {
        var result = alike[0];
        var others = alike.Skip(1).Select(other => EnumNames.Of(other.Objective));
        var same = alike.Count > 1 ? $"; the same with {English.List(others)}" : "";
        var name = SettingText.Goal.Choices[(int)result.Objective];
        var inUse = result.Objective == round.Settings.Policy.Objective ? ", in use" : "";
        var unproven = alike.All(each => each.IsProven) ? "" : " (not proven)";
        return $"{Bold($"{name}{inUse}:")} {Figures(round, result.Spread)}{same}{unproven}";
    }

    public static RichText RepairSummary(Round round, int moved, bool isFewest)
    {
        var dates = round.HasDates() ? " and their date" : "";
        var fewest = isFewest ? ", the fewest that the rules allow" : "";
        if (round.Settings.Policy.HasSeveralPlaces())
        {
            var changes = $"{Count(moved, "place", "changes", "change")}{fewest}. All others stay.";
            return Plain(moved == 0 ? "Everyone keeps the places that they have." : changes);
        }

        if (moved == 0)
        {
            return $"Everyone who has a topic keeps it{dates}.";
        }

        var what = round.Menu.HasTopicWithSeveralGroups() ? "group" : "topic";
        return $"{Count(moved, "student", "changes", "change")} {what}{fewest}. The others keep theirs{dates}.";
    }

    public static RichText Move(Round round, PlaceChange change, MoveCause cause)
    {
        var person = round.People[new(change.Student)];
        var name = Bold(round.LabelOf(person));
        if (change.Next is not { } place)
        {
            var lost = change.Former!;
            return $"{name} gives up {round.TitleAndDayOf(lost.GroupKey)}{round.AsRole(lost.Role)}: {Describe(round, cause)}.";
        }

        var rank = round.RankName(person, place.Topic);
        RichText gets = $"{name} gets {round.TitleAndDayOf(place.GroupKey)}{round.AsRole(place.Role)} ({rank})";
        if (change.Former is { } former)
        {
            gets = $"{gets} in place of {round.TitleAndDayOf(former.GroupKey)}";
        }

        return $"{gets}: {Describe(round, cause)}.";
    }

    private static string Describe(Round round, MoveCause cause) => cause switch
    {
        MoveCause.HadNoTopic => "they had no topic",
        MoveCause.LackedPlace => "they had too few places",
        MoveCause.TooManyPlaces => "they had too many places",
        MoveCause.NobodyPresents => "nobody presents that any more",
        MoveCause.FillsRole => "the talk needs someone in that role",
        MoveCause.Dates => "the day no longer suits them",
        MoveCause.TopicWithdrawn => "their topic was withdrawn",
        MoveCause.PersonalRule => "your rule about them",
        MoveCause.GroupTooSmall => "their group had become too small",
        MoveCause.FillsGroup => "to fill up a group that had become too small",
        MoveCause.NotOpen => "their topic is no longer open to them",
        MoveCause.Team => "to be with their team",
        MoveCause.RequiredTopic => "it is required, and nobody has it",
        MoveCause.RequiredTheme => "its theme is required, and nobody has it",
        _ when round.Settings.Policy.HasSeveralPlaces() => "to keep the class within the rules on seats, roles and dates",
        _ when round.Settings.Policy.Quotas.Count > 0 => "to keep the groups within their sizes and quotas",
        _ => "to keep the class within the limits on seats and themes",
    };

    private static RichText Figures(Round round, RankSpread spread)
    {
        if (round.Settings.Ask == AskMode.Rate)
        {
            return $"{spread.Firsts} with their top mark, {spread.NotRanked} unmarked";
        }

        var worst = spread.Worst > 0 ? Ordinal(spread.Worst) : "none";
        return $"{Count(spread.Firsts, "first choice")}, mean {spread.Mean:0.00}, worst {worst}, {spread.NotRanked} not ranked";
    }
}
