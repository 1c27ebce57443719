using NodaTime.Extensions;
using TopicBot.Assigning.Courses;
using TopicBot.Calendar.Plans;
using TopicBot.Calendar.Scheduling;
using TopicBot.Calendar.Wording;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Parsing.Outcomes;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Scheduling;

/// <summary>
/// The semester's schedule. A change that moves anyone is previewed first; its routes carry the preview's id, then its token.
/// </summary>
internal static class SchedulingHandlers
{
    private const int MostWarnings = 3;

    public static CommandDefinition ScheduleCommand { get; } = new(SchedulingText.Help);

    public static ChatReply Schedule(RequestContext context) =>
        !context.Round.HasDates() || context.IsSubmission ? Change(context) : Overview(context);

    public static ChatReply Change(RequestContext context)
    {
        var round = context.Round;
        var route = Routes.ChangeSchedule.For(round);
        if (!context.IsSubmission)
        {
            return PlanForm.For(round.Plan ?? PlanOfSyllabus(round.Menu), route);
        }

        var typed = PlanForm.Read(context);
        var today = round.DateAt(context.Now);
        var outcome = PlanReader.Read(typed, round.Menu, today);
        if (outcome is ParseFailure<SchedulePlan> failure)
        {
            return new InputRejection(route, PlanForm.NameOf(PlanReader.FirstBadField(typed, round.Menu, today)), failure.Errors);
        }

        if (outcome is ParseAmbiguity<SchedulePlan> ambiguity)
        {
            var meanings = ambiguity.Alternatives
                .Select(each => new FormMeaning(each.Label, PlanForm.TextsOf(each.Result.Value)));
            return new InputRejection(route, PlanForm.NameOf(PlanField.Dates), ambiguity.Why) { Meanings = [.. meanings] };
        }

        return SaveOrPreview(context, route, (ParseSuccess<SchedulePlan>)outcome);
    }

    public static ChatReply CloseGaps(RequestContext context) =>
        context.Round.Plan is { } plan ? Propose(context, plan, isAfresh: true) : CommonScreens.Stale;

    public static ChatReply Review(RequestContext context) => IsPending(context) ? Preview(context) : CommonScreens.Stale;

    public static ChatReply Confirm(RequestContext context)
    {
        if (!IsPending(context))
        {
            return CommonScreens.Stale;
        }

        var (round, pending) = (context.Round, context.Round.PendingSchedule!);
        var change = ScheduleChanges.Set(round, pending.Plan, pending.IsAfresh, context.Now) as RoundChange;
        if (change is null || new SchedulePreview(round, change.Round).Token != context.Argument(1))
        {
            return Preview(context).After(SchedulingText.ChangedSincePreview);
        }

        return new SaveReply(change, saved => Overview(saved).After(SchedulingText.Saved([])));
    }

    public static ChatReply Cancel(RequestContext context)
    {
        var status = RedirectReply.ToStatus(context.Round, SchedulingText.Cancelled);
        return IsPending(context) ? new SaveReply(ScheduleChanges.Cancel(context.Round), status) : CommonScreens.Stale;
    }

    /// <summary>Asks first if anyone would lose a date.</summary>
    public static ChatReply Remove(RequestContext context)
    {
        var round = context.Round;
        var change = ScheduleChanges.Remove(round, context.Now);
        if (context.Argument(0) == Route.Sure || !new SchedulePreview(round, change.Round).MovesAnyone)
        {
            return new SaveReply(change, RedirectReply.ToStatus(round, SchedulingText.Removed));
        }

        var remove = Routes.RemoveSchedule.Button(SchedulingText.ConfirmRemove, round, Route.Sure).Danger();
        return Say(SchedulingText.AskToRemove(context.Round), remove, Routes.Schedule.Button(CommonText.KeepIt, round));
    }

    /// <summary>The picker sends the group, and the button that confirms carries it.</summary>
    public static ChatReply Postpone(RequestContext context)
    {
        var round = context.Round;
        string[] tokens = [context.Value, context.Argument(0)];
        if (!round.HasDates() || round.GivenGroups().IntersectBy(tokens, ControlTokens.Of).ToList() is not [var group])
        {
            return CommonScreens.Stale;
        }

        var outcome = ScheduleChanges.Postpone(round, group, context.Now);
        if (outcome is not RoundChange change)
        {
            return Overview(context).After(RichText.Sentence(Describe(round, outcome)));
        }

        if (context.Argument(0).Length > 0)
        {
            return new SaveReply(change, saved => Overview(saved).After(SchedulingText.Postponed(saved.Round, group)));
        }

        var confirm = Routes.Postpone.Button(SchedulingText.ConfirmPostpone, round, ControlTokens.Of(group)).Primary();
        return Say(SchedulingText.AskToPostpone(round, group), confirm, Routes.Schedule.Button(CommonText.Cancel, round));
    }

    private static ChatReply SaveOrPreview(RequestContext context, string route, ParseSuccess<SchedulePlan> plan)
    {
        var round = context.Round;
        var outcome = ScheduleChanges.Set(round, plan.Value, isAfresh: false, context.Now);
        if (outcome is not RoundChange change)
        {
            var field = outcome is NoRoomInSchedule ? PlanField.Dates : PlanField.FixedDates;
            return new InputRejection(route, PlanForm.NameOf(field), Describe(round, outcome));
        }

        var preview = new SchedulePreview(round, change.Round);
        if (preview.MovesAnyone)
        {
            return Propose(context, plan.Value, isAfresh: false);
        }

        var startsInThePast = round.Plan is null && plan.Value.FirstClass < change.Round.FirstDayAhead(context.Now);
        string[] warnings = [.. If(startsInThePast, SchedulingText.PastClassesSkipped), .. plan.Warnings, .. preview.Doubts()];
        return new SaveReply(change, saved => Overview(saved).After(SchedulingText.Saved(warnings.Take(MostWarnings))));
    }

    private static SaveReply Propose(RequestContext context, SchedulePlan plan, bool isAfresh) =>
        new(ScheduleChanges.Propose(context.Round, new(context.Services.Random.NewId(), plan, isAfresh)), Preview);

    private static Screen Preview(RequestContext context)
    {
        var (round, pending) = (context.Round, context.Round.PendingSchedule!);
        var outcome = ScheduleChanges.Set(round, pending.Plan, pending.IsAfresh, context.Now);
        if (outcome is RoundChange change)
        {
            return new SchedulePreview(round, change.Round).ToScreen(pending);
        }

        return Say(RichText.Sentence(Describe(round, outcome)), Routes.ChangeSchedule.Button(SchedulingText.Change, round));
    }

    /// <summary>To start the form from, so that only the time of day is left to type. Null for a menu without dates.</summary>
    private static SchedulePlan? PlanOfSyllabus(Menu menu)
    {
        var talks = menu.Topics.Select(topic => topic.Date?.ToLocalDate()).OfType<LocalDate>().CountBy(day => day).ToDictionary();
        if (talks.Count == 0)
        {
            return null;
        }

        var weekdays = talks.Keys.Select(day => day.DayOfWeek).Distinct().Order();
        return new(talks.Keys.Min(), [.. weekdays]) { PerClass = talks.Values.Max() };
    }

    private static bool IsPending(RequestContext context) => context.Round.PendingSchedule?.Id == context.Argument(0);

    private static Screen Overview(RequestContext context) => ScheduleScreen.Of(context.Round, context.Now);

    private static string Describe(Round round, ChangeOutcome refusal) => refusal switch
    {
        NoRoomInSchedule full => ScheduleText.Describe(full.Shortage),
        _ => PastText.Describe(round, (ChangeRefusal)refusal),
    };
}
