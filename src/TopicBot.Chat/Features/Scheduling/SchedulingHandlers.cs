using TopicBot.Calendar.Dates;
using TopicBot.Calendar.Plans;
using TopicBot.Calendar.Scheduling;
using TopicBot.Calendar.Wording;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Inputs.Settings;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Panels.TopicLists;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Parsing.Outcomes;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Scheduling;

/// <summary>The semester's schedule: when the class meets, and which topic comes when.</summary>
internal static class SchedulingHandlers
{
    private const int MostWarnings = 3;

    public static CommandDefinition ScheduleCommand { get; } = new(SchedulingText.Help);

    public static ChatReply Schedule(RequestContext context) =>
        context.Round.Plan is null || context.IsSubmission ? Change(context) : Overview(context.Round);

    public static ChatReply Change(RequestContext context)
    {
        var round = context.Round;
        var route = Routes.ChangeSchedule.For(round);
        if (!context.IsSubmission)
        {
            return PlanForm.For(round.Plan, route);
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

        return Save(context, route, (ParseSuccess<SchedulePlan>)outcome);
    }

    public static ChatReply Remove(RequestContext context) => new SaveReply(
        ResultChanges.RemoveSchedule(context.Round, context.Now), RedirectReply.ToStatus(context.Round, SchedulingText.Removed));

    private static ChatReply Save(RequestContext context, string route, ParseSuccess<SchedulePlan> plan)
    {
        var outcome = ResultChanges.SetSchedule(context.Round, plan.Value, context.Now);
        if (outcome is not RoundChange change)
        {
            var shortage = ((NoRoomInSchedule)outcome).Shortage;
            return new InputRejection(route, PlanForm.NameOf(PlanField.Dates), ScheduleText.Describe(shortage));
        }

        var doubts = change.Round.Result?.Dates is { } dates ? ScheduleText.Warnings(new(plan.Value, dates)) : [];
        var news = SchedulingText.Saved(plan.Warnings.Concat(doubts).Take(MostWarnings));
        return new SaveReply(change, saved => Overview(saved.Round).After(news));
    }

    private static Screen Overview(Round round)
    {
        var days = round.Menu.FindAll(round.StandingPlaces().Topics)
            .GroupBy(topic => round.DateOfTopic(topic.Code))
            .Where(day => day.Key is not null)
            .OrderBy(day => day.Key);
        return new(
        [
            new Heading(SchedulingText.Heading(round)),
            new ItemList(Caption: null, PlanForm.Lines(round.Plan!), Bulleted: false),
            new SmallPrint(SchedulingText.ZoneAndReminders(round)),
            .. If(round.Result is null, new Paragraph(SchedulingText.DatesComeLater)),
            .. days.SelectMany(day => Listed(DateText.Write(day.Key!.Value), day.Titles())),
        ])
        {
            Self = Routes.Schedule.For(round),
            Buttons =
            [
                Routes.ChangeSchedule.Button(SchedulingText.Change, round),
                SettingDefinitions.TimeZone.Button(SettingDefinitions.TimeZone.Label, round),
                Routes.RemoveSchedule.Button(SchedulingText.Remove, round),
                CommonButtons.Status(round),
            ],
        };
    }
}
