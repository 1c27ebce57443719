using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Calendar.Scheduling;
using TopicBot.Calendar.Wording;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Jobs;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Panels.Problems;
using TopicBot.Chat.Panels.Tags;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Screens.ScreenParts;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Features.Solving;

/// <summary>What an instructor sees of a solve before anyone else does.</summary>
internal static class SolvePreview
{
    public static Screen Of(RequestContext context, RoundSolution solution)
    {
        var round = context.Round;
        var screen = solution.Outcome switch
        {
            Clash clash => OfClash(round, clash),
            OutOfTime when solution.WasCutShort => Say(SolveText.Stopped),
            OutOfTime => Say(SolveText.NoneInTime),
            _ when solution.RepairsNothingIn(round) => Say(SolveText.NothingToRepair(round)),
            _ => OfAssignment(context, solution),
        };
        var again = If(solution.WasCutShort, Routes.SolveAgain.Button(SolveText.SolveAgain, round));
        return screen with
        {
            Self = Routes.Solve.For(round),
            Buttons = [.. screen.Buttons, .. again, CommonButtons.Status(round)],
        };
    }

    private static Screen OfClash(Round round, Clash clash)
    {
        var panel = ProblemPanel.OfClash(round, clash, thenSolve: true);
        return new(panel.Blocks) { Buttons = panel.Buttons };
    }

    private static Screen OfAssignment(RequestContext context, RoundSolution solution)
    {
        var round = context.Round;
        var isRepair = round.Result is not null;
        var schedule = round.ScheduleFor(solution.Allocation, context.Now);
        var shortage = schedule as TooFewClasses;
        var dates = (schedule as ScheduleLaid)?.Schedule.Dates;
        var next = Routes.Announce.Button(isRepair ? SolveText.ApplyRepair : SolveText.Announce, round, solution.PreviewToken);
        if (shortage is not null)
        {
            next = Routes.ChangeSchedule.Button(SolveText.ChangeSchedule, round);
        }

        var details = isRepair ? RepairPreview.Blocks(round, solution) : FirstResult(context, solution, dates);
        return new(
        [
            new Heading(SolveText.Heading(round, isRepair)),
            .. Listed(SolveText.ScheduleFails, IfAny(shortage, each => Sentence(ScheduleText.Describe(each)))),
            .. DateConflictPanel.Blocks(round, solution.Allocation, dates),
            .. details,
        ])
        {
            Buttons = [next.Primary(), .. ObjectiveComparison.Buttons(round, solution)],
        };
    }

    private static ScreenBlock[] FirstResult(
        RequestContext context, RoundSolution solution, IReadOnlyDictionary<GroupKey, LocalDate>? dates)
    {
        var round = context.Round;
        var places = solution.Allocation;
        var everyone = round.Students().ByName();
        var silent = everyone.Where(person => !round.HasTeamAnswered(person)).ToLookup(round.LeavesOut);
        var ruled = solution.Course.Rules.Where(rule => rule.Kind is PersonalRuleKind.Pin or PersonalRuleKind.Together)
            .SelectMany(rule => rule.StudentIds())
            .ToHashSet();
        var placedByRule = silent[false].Where(person => places.HasStudent(person.Id.Value))
            .ToLookup(person => ruled.Contains(person.Id));
        var emptied = everyone.Where(person => person.HasAnswered && !person.PickedCodes.Any(round.Menu.Has));
        return
        [
            new Paragraph(SolveText.OnlyYouSee(round, solution.Proof)),
            .. If(round.IsOpenAt(context.Now), new Paragraph(SolveText.StillOpen)),
            .. PeopleLists.Named(round, SolveText.ExtensionsEnd, round.StudentsWithExtension(context.Now)),
            .. TagPanel.Warnings(round),
            .. If(places.Count > 0, RankChart.Of(round, places)),
            .. PeopleLists.Named(round, SolveText.WouldWait, solution.Waiting.Select(id => round.People[new(id)])),
            .. PeopleLists.Named(round, SolveText.TakeWhatIsLeft, placedByRule[false]),
            .. PeopleLists.Named(round, SolveText.PlacedByRule, placedByRule[true]),
            .. PeopleLists.Named(round, SolveText.GetNoTopic, silent[true]),
            .. PeopleLists.Named(round, SolveText.AllWithdrawn, emptied),
            .. ObjectiveComparison.Blocks(round, solution),
            .. Listed(SolveText.RuleCosts, solution.Costs.Select(cost => Sentence(cost.Sentence))),
            .. If(round.Settings.Ask == AskMode.Rate && solution.Costs.Count > 0, new SmallPrint(SolveText.OneRankInRatings)),
            .. ProgrammePanel.Blocks(round, places, round.HasProgramme() ? dates : null, place => WithRank(round, place)),
        ];
    }

    private static RichText WithRank(Round round, Place place)
    {
        var person = round.HolderOf(place);
        return $"{round.LabelOf(person)} ({round.RankName(round.RankerFor(person), place.Topic)})";
    }
}
