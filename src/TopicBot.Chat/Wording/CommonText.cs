using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Wording;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Screens.ScreenParts;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Wording;

/// <summary>Labels and sentences that several features show.</summary>
internal static class CommonText
{
    public const string Status = "Status";
    public const string BackToDraft = "Back to the draft";
    public const string NewRound = "New round";
    public const string PostMenu = "Post the menu";
    public const string EditTopics = "Edit topics";
    public const string RankTopics = "Rank topics";
    public const string MyRanking = "My ranking";
    public const string MyResult = "My result";
    public const string SeeTopics = "See the topics";
    public const string Solve = "Solve";
    public const string Swap = "Swap";
    public const string TeamUp = "Team up";
    public const string MyTeam = "My team";
    public const string ProposeTopic = "Propose a topic";
    public const string SeeProposals = "See the proposals";
    public const string TryAgain = "Try again";
    public const string RemindMe = "Remind me";
    public const string KeepLonger = "Keep it longer";
    public const string Repost = "Post it again";
    public const string WhatCanIDo = "What can I do?";
    public const string Preview = "Preview";
    public const string Add = "Add";
    public const string Cancel = "Cancel";
    public const string KeepIt = "Keep it";
    public const string PleaseCheck = "Please check";
    public const string Left = "Left";
    public const string Tags = "Tags and priority";
    public const string More = "More";
    public const string SayWhatToCover = "Say what must be covered";
    public const string AddTopics = "Add topics";
    public const string RoundOptionHelp = "Another round than the current one";

    /// <summary>Also for another server's round, whose existence is nobody's business.</summary>
    public static RichText RoundGone => $"That round is not here any more.";

    public static RichText StaleControl => $"That control is out of date. Start again from the menu, or with a command.";

    public static RichText NoTopicsYet => $"This channel has no topics yet.";

    public static RichText NoMenuYet => $"No menu of topics has been posted in this channel yet.";

    public static RichText UnknownRound(string typed, IEnumerable<string> titles) =>
        $"No round here is called \"{typed}\". Try {Few(titles.Select(title => $"\"{title}\""), joint: "or")}.";

    public static RichText CannotPost(string? reason) => RichText.Join(" ",
    [
        $"{Bold("I cannot post in the channel.")}", .. IfAny(reason, Sentence), $"I keep trying, and nothing is lost.",
    ]);

    /// <summary>Such as "3 of 12 have ranked". This much the class may know.</summary>
    public static string Turnout(Round round)
    {
        var rankers = round.Students().OneOfEachTeam().ToList();
        var answered = rankers.Where(round.HasTeamAnswered).ToList();
        var verb = answered.Count == 1 ? "has" : "have";
        if (round.HasRoster)
        {
            var teams = round.Teams().Any() ? ", counting a team once" : "";
            return $"{answered.Count} of {rankers.Count} {verb} ranked{teams}";
        }

        return answered.Count == 0 ? "Nobody has ranked" : $"{StudentsAndTeams(round, answered)} {verb} ranked";
    }

    /// <summary>"3 students and 1 team".</summary>
    /// <param name="rankers">With one member standing for each team.</param>
    public static string StudentsAndTeams(Round round, IEnumerable<Participant> rankers)
    {
        var byIsTeam = rankers.ToLookup(person => round.HasTeammates(person));
        var (students, teams) = (byIsTeam[false].Count(), byIsTeam[true].Count());
        if (teams == 0)
        {
            return Count(students, "student");
        }

        return students == 0 ? Count(teams, "team") : $"{Count(students, "student")} and {Count(teams, "team")}";
    }

    /// <summary>Why a round that asks in another way cannot take a ranking.</summary>
    public static string Describe(RankingDoesNotFit refusal) => refusal.Ask switch
    {
        AskMode.Criteria => "This round asks which topics meet its criteria, not for a ranking.",
        _ => "This round asks for two levels only, love it and fine, not for a longer ranking.",
    };

    public static string Describe(TopicClosed refusal) =>
        $"{refusal.Topic.Title} is only for {TagText.AnyOf(refusal.Topic.OnlyFor)}. If that includes you, tell your instructor.";

    /// <summary>What a rule asks of its students.</summary>
    public static RichText RuleDemand(PersonalRuleKind kind, string? topicTitle) => kind switch
    {
        PersonalRuleKind.Pin => $"must get {topicTitle}",
        PersonalRuleKind.Forbid => $"must not get {topicTitle}",
        PersonalRuleKind.Together => $"must get the same topic",
        _ => $"must get different topics",
    };

    /// <summary>What may truthfully be said of how good a result is.</summary>
    public static string Claim(Round round, SolveProof? proof)
    {
        if (proof is null or { Kept: not null })
        {
            return "The class, its rules or this list have changed since it was first announced.";
        }

        var best = TagText.NoBetterExists(round.HasPriorities());
        if (proof is { IsOptimal: true, WasShaped: true })
        {
            return $"The instructor placed some students; given that, {char.ToLowerInvariant(best[0])}{best[1..]}";
        }

        if (proof.IsOptimal)
        {
            return best;
        }

        var shaped = proof.WasShaped ? " The instructor placed some students." : "";
        if (proof.Gap == 0)
        {
            return $"The ranks are the best possible, but the search ended before the lot had settled every tie.{shaped}";
        }

        var within = proof.Gap is { } gap ? $", within {English.Percent(gap)} of the best possible" : "";
        return $"This is the best assignment found in the time allowed{within}.{shaped}";
    }
}
