using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Scoring;
using TopicBot.Chat.Inputs.Settings;
using TopicBot.Chat.Jobs;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Solving;

/// <summary>The four objectives side by side, with buttons to take another.</summary>
internal static class ObjectiveComparison
{
    public static ScreenBlock[] Blocks(Round round, RoundSolution solution)
    {
        var results = solution.Objectives;
        if (results.Count > 0 && results.All(result => result.IsProven) && !Differing(solution).Any())
        {
            return [new SmallPrint(SolveText.AllAgree(round, results[0].Spread))];
        }

        return Listed(SettingDefinitions.Goal.Label, results.Select(result => SolveText.Describe(round, result)));
    }

    public static IEnumerable<Button> Buttons(Round round, RoundSolution solution) =>
        Differing(solution).Select(EnumNames.Of).Select(name => Routes.UseObjective.Button(SolveText.Use(name), round, name));

    /// <summary>The other objectives that would make a difference to the class.</summary>
    private static IEnumerable<Objective> Differing(RoundSolution solution)
    {
        var own = RankSpread.Of(solution.Course, (Assignment)solution.Outcome);
        return solution.Objectives
            .Where(other => other.Objective != solution.Course.Policy.Objective && !AreAlike(other.Spread, own))
            .Select(other => other.Objective);
    }

    private static bool AreAlike(RankSpread one, RankSpread other) =>
        one.ByRank.SequenceEqual(other.ByRank) && one.NotRanked == other.NotRanked;
}
