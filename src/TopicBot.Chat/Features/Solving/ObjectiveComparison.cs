using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Explaining;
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
        var groups = Alike(solution);
        var isComplete = solution.Objectives.Count(result => result.IsProven) == Enum.GetValues<Objective>().Length;
        if (isComplete && groups.Count == 1 && !Differing(solution).Any())
        {
            return [new SmallPrint(SolveText.AllAgree(round, groups[0][0].Spread))];
        }

        return Listed(SettingDefinitions.Goal.Label, groups.Select(group => SolveText.Describe(round, group)));
    }

    public static IEnumerable<Button> Buttons(Round round, RoundSolution solution) =>
        Differing(solution).Select(EnumNames.Of).Select(name => Routes.UseObjective.Button(SolveText.Use(name), round, name));

    /// <summary>The objectives in groups that give the same ranks. The one in use comes first.</summary>
    private static List<ObjectiveResult[]> Alike(RoundSolution solution) =>
    [
        .. solution.Objectives
            .OrderByDescending(result => result.Objective == solution.Course.Policy.Objective)
            .GroupBy(result => KeyOf(result.Spread), (_, group) => group.ToArray()),
    ];

    /// <summary>One objective for each other result that the class could have.</summary>
    private static IEnumerable<Objective> Differing(RoundSolution solution)
    {
        var own = KeyOf(RankSpread.Of(solution.Course, (Assignment)solution.Outcome));
        return Alike(solution)
            .Select(group => group[0])
            .Where(other => other.Objective != solution.Course.Policy.Objective && KeyOf(other.Spread) != own)
            .Select(other => other.Objective);
    }

    private static (string ByRank, int NotRanked) KeyOf(RankSpread spread) => (string.Join(' ', spread.ByRank), spread.NotRanked);
}
