using TopicBot.Assigning.Courses;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Jobs;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Solving;

/// <summary>Solves, previews and announces. On an announced round the same steps repair it.</summary>
internal static class SolveHandlers
{
    private const string AtOnce = "announce";

    public static CommandDefinition SolveCommand { get; } =
        new(SolveText.Help, new OptionSpec(AtOnce, SolveText.AtOnceHelp, OptionKind.Flag))
        {
            Prefers = [RoundPhase.Open, RoundPhase.Closed, RoundPhase.Announced],
        };

    public static Task<ChatReply> SolveAsync(RequestContext context) => WithSolutionAsync(context, async solution =>
        context.Flag(AtOnce) ? await PublishAsync(context, solution) : SolvePreview.Of(context, solution));

    /// <summary>Its argument stands for the preview that the instructor saw.</summary>
    public static Task<ChatReply> AnnounceAsync(RequestContext context) => WithSolutionAsync(context, async solution =>
        context.Argument(0) == solution.PreviewToken ? await PublishAsync(context, solution) : Outdated(context, solution));

    public static ChatReply Stop(RequestContext context)
    {
        context.Services.Solves.Stop(JobKey.For(context.Round, JobKind.Solve));
        return RedirectReply.ToStatus(context.Round, SolveText.Stopped);
    }

    public static ChatReply TakeBestSoFar(RequestContext context)
    {
        context.Services.Solves.CutShort(JobKey.For(context.Round, JobKind.Solve));
        return new RedirectReply(Routes.Solve.For(context.Round));
    }

    /// <summary>Drops the result that is kept, which would otherwise answer the next solve.</summary>
    public static ChatReply SolveAgain(RequestContext context)
    {
        context.Services.Solves.Stop(JobKey.For(context.Round, JobKind.Solve));
        return new RedirectReply(Routes.Solve.For(context.Round));
    }

    public static ChatReply UseObjective(RequestContext context)
    {
        var round = context.Round;
        if (EnumNames.Read<Objective>(context.Argument(0)) is not { } objective || round.Result is not null)
        {
            return CommonScreens.Stale;
        }

        var change = SettingChanges.SetPolicy(round, round.Settings.Policy with { Objective = objective });
        return new SaveReply(change, new RedirectReply(Routes.Solve.For(round)));
    }

    private static async Task<ChatReply> WithSolutionAsync(RequestContext context, Func<RoundSolution, Task<ChatReply>> then)
    {
        var round = context.Round;
        if (!round.StudentsToPlace().Any())
        {
            return RedirectReply.ToStatus(round, SolveText.NobodyRanked);
        }

        var job = RoundSolution.Start(context.Services.Solves, round);
        if (await context.Services.Solves.FinishesSoonAsync(job, context.Cancellation))
        {
            return await then(await job.Completion);
        }

        var checkAgain = Routes.Solve.Button(SolveText.CheckAgain, round).Primary();
        if (job.Completion.IsCanceled)
        {
            return Say(SolveText.Overtaken, checkAgain);
        }

        var progress = job.Progress;
        var takeBest = If(progress is { HasAssignment: true }, Routes.TakeBestSoFar.Button(SolveText.TakeBestSoFar, round));
        return Say(SolveText.StillSolving(progress), [checkAgain, .. takeBest, Routes.StopSolve.Button(SolveText.Stop, round)]);
    }

    private static ChatReply Outdated(RequestContext context, RoundSolution solution)
    {
        if (solution.RepairsNothingIn(context.Round))
        {
            return RedirectReply.ToStatus(context.Round, SolveText.AnnouncedAlready);
        }

        return SolvePreview.Of(context, solution).After(SolveText.ChangedSincePreview);
    }

    private static async Task<ChatReply> PublishAsync(RequestContext context, RoundSolution solution)
    {
        if (solution.RepairsNothingIn(context.Round))
        {
            return SolvePreview.Of(context, solution);
        }

        return await context.DecideAsync(current => Publish(current, solution));
    }

    private static ChatReply Publish(RequestContext context, RoundSolution solution)
    {
        var round = context.Round;
        if (!solution.IsFor(round))
        {
            // With no preview's token, that route solves again and says that something changed.
            return new RedirectReply(Routes.Announce.For(round));
        }

        if (solution.Announce(round, context.Now) is not RoundChange change)
        {
            return SolvePreview.Of(context, solution);
        }

        var news = round.Result is null ? SolveText.Announced : SolveText.Repaired;
        return new SaveReply(change, RedirectReply.ToStatus(round, news));
    }
}
