using TopicBot.Assigning.Outcomes;
using TopicBot.Calendar.Scheduling;
using TopicBot.Calendar.Wording;
using TopicBot.Chat.Jobs;
using TopicBot.Chat.Messages.Notices;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.Outbox;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Delivery;

/// <summary>
/// What the bot asks of the solver by itself: the result at the deadline, and whether a growing class still fits.
/// </summary>
internal static class UnattendedSolver
{
    public static async Task AnnounceIfDueAsync(DeliveryContext context)
    {
        if (!IsDue(context.Round, context.Now))
        {
            return;
        }

        if (!context.Round.StudentsToPlace().Any())
        {
            await context.ChangeAsync(round => IsDue(round, context.Now) ? ResultChanges.GiveUpAutoAnnounce(round) : new(round));
            return;
        }

        // A change in the meantime brings the worker back for another try.
        if (Solve(context) is { } solution)
        {
            await context.ChangeAsync(round => Announce(round, solution, context.Now));
        }
    }

    public static async Task CheckForClashAsync(DeliveryContext context)
    {
        var checkedRound = context.Round;
        if (checkedRound is not { Phase: RoundPhase.Open, Timers.IsClashReported: false } || Check(context)?.Clash is null)
        {
            return;
        }

        await context.ChangeAsync(round => ReportClash(round, checkedRound));
    }

    /// <summary>
    /// Why what a notice reports went wrong, worked out afresh, since no sentence is stored. False while the solver is at it.
    /// </summary>
    public static bool TryGetReason(DeliveryContext context, Notice notice, out string? reason)
    {
        reason = null;
        switch (notice)
        {
            case ChannelBlockedNotice:
                reason = context.Services.ChannelFailures.ReasonFor(context.Round);
                return true;
            case ConversationRefusedNotice:
                reason = context.Services.ChannelFailures.ConversationReasonFor(context.Round);
                return true;
            case ClashNotice:
                var report = Check(context);
                reason = report?.Clash?.Summary;
                return report is not null;
            case AutoAnnounceFailedNotice when !context.Round.StudentsToPlace().Any():
                reason = NoticeText.NobodyRanked;
                return true;
            case AutoAnnounceFailedNotice:
                var solution = Solve(context);
                reason = solution is null ? null : WhyNotAnnounced(context, solution);
                return solution is not null;
            default:
                return true;
        }
    }

    private static bool IsDue(Round round, Instant now) =>
        round is { Phase: RoundPhase.Closed, Timers.IsAutoAnnounceDue: true } && !round.StudentsWithExtension(now).Any();

    private static RoundSolution? Solve(DeliveryContext context) =>
        context.ResultOrComeBack(RoundSolution.Start(context.Services.Solves, context.Round));

    private static FeasibilityReport? Check(DeliveryContext context) =>
        context.ResultOrComeBack(FeasibilityReport.Start(context.Services.Solves, context.Round));

    private static RoundChange Announce(Round round, RoundSolution solution, Instant now)
    {
        if (!IsDue(round, now) || !solution.IsFor(round))
        {
            return new(round);
        }

        return solution.Announce(round, now) as RoundChange ?? ResultChanges.GiveUpAutoAnnounce(round);
    }

    private static RoundChange ReportClash(Round round, Round checkedRound) =>
        FeasibilityReport.IsSame(round, checkedRound) ? ResultChanges.ReportClash(round) : new(round);

    private static string? WhyNotAnnounced(DeliveryContext context, RoundSolution solution)
    {
        if (solution.Outcome is Clash clash)
        {
            return clash.Summary;
        }

        if (solution.Outcome is OutOfTime)
        {
            return NoticeText.NoneInTime;
        }

        var schedule = context.Round.ScheduleFor(solution.Allocation, context.Now);
        return schedule is TooFewClasses shortage ? ScheduleText.Describe(shortage) : null;
    }
}
