using TopicBot.Assigning;
using TopicBot.Assigning.Outcomes;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Jobs;
using TopicBot.Chat.Panels.Problems;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Features.Solving;

/// <summary>Makes the change that cures a clash. The button only names the cure, which is worked out afresh.</summary>
internal static class CureHandlers
{
    public static Task<ChatReply> CureAsync(RequestContext context)
    {
        var round = context.Round;
        var thenSolve = context.Argument(1) == ProblemPanel.ThenSolve;
        var clash = FindClash(round, thenSolve, context.Cancellation);
        var cure = clash?.Cures.FirstOrDefault(each => ControlTokens.Names(context.Argument(0), each));
        return context.DecideAsync(current =>
        {
            if (cure is null || !FeasibilityReport.IsSame(current.Round, round))
            {
                return RedirectReply.ToStatus(round, SolveText.CureOutdated);
            }

            var next = RedirectReply.ToStatus(round, SolveText.Cured(cure));
            if (thenSolve)
            {
                next = new(Routes.Solve.For(round));
            }

            return new SaveReply(RuleChanges.Ease(current.Round, cure), next);
        });
    }

    private static Clash? FindClash(Round round, bool isOfSolve, CancellationToken cancellation)
    {
        if (isOfSolve)
        {
            return ClashFinder.FindClash(round.ToRemainingRules(), cancellation);
        }

        return FeasibilityReport.Of(round, cancellation).Clash;
    }
}
