using TopicBot.Assigning;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Jobs;
using TopicBot.Chat.Panels.Problems;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Queries;

namespace TopicBot.Chat.Features.Solving;

/// <summary>Makes the change that cures a clash. The button only names the cure, which is worked out afresh.</summary>
internal static class CureHandlers
{
    public static Task<ChatReply> CureAsync(RequestContext context)
    {
        var round = context.Round;
        var thenSolve = context.Argument(1) == ProblemPanel.ThenSolve;
        var clash = thenSolve
            ? ClashFinder.FindClash(round.ToUnrankedCourse(), context.Cancellation)
            : FeasibilityReport.Of(round, context.Cancellation).Clash;
        var cure = clash?.Cures.FirstOrDefault(each => ControlTokens.Names(context.Argument(0), each));
        return context.DecideAsync(current =>
        {
            if (cure is null || !FeasibilityReport.IsSame(current.Round, round))
            {
                return RedirectReply.ToStatus(round, SolveText.CureOutdated);
            }

            var next = thenSolve ? new(Routes.Solve.For(round)) : RedirectReply.ToStatus(round, SolveText.Cured(cure));
            return new SaveReply(RuleChanges.Ease(current.Round, cure), next);
        });
    }
}
