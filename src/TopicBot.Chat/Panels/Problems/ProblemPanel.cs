using TopicBot.Assigning.Checking;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Wording;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Jobs;
using TopicBot.Chat.Panels.Kinds;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Panels.Problems;

/// <summary>What is wrong with a round's rules or its result, with the buttons that mend it. For instructors.</summary>
internal sealed record ProblemPanel(IReadOnlyList<ScreenBlock> Blocks, IReadOnlyList<Button> Buttons)
{
    /// <summary>The argument of a cure's button that asks for a solve afterwards.</summary>
    public const string ThenSolve = "solve";

    private const int MostCures = 3;

    /// <summary>Both kinds of problem.</summary>
    public static ProblemPanel Of(RequestContext context)
    {
        var rules = OfRules(context.Round, FeasibilityReport.Of(context.Round, context.Cancellation));
        var result = OfResult(context.Round);
        return new([.. rules.Blocks, .. result.Blocks], [.. rules.Buttons, .. result.Buttons]);
    }

    public static ProblemPanel OfRules(Round round, FeasibilityReport report)
    {
        if (report.Clash is { } clash)
        {
            return OfClash(round, clash, thenSolve: false);
        }

        if (round.Phase == RoundPhase.Open && KindPanel.ForTooFewStudents(round, report) is { Blocks.Count: > 0 } offer)
        {
            return new(offer.Blocks, offer.Buttons);
        }

        var least = report.Sizes?.Least ?? 0;
        var isMoreThanOneGroup = round.Menu.Topics.Any(topic => topic.MinSeats < least);
        var isTooSmall = round.Phase == RoundPhase.Open && isMoreThanOneGroup && round.StudentsToPlace().Count() < least;
        var hasRoles = round.Settings.Policy.Roles.Count > 1;
        var needs = hasRoles ? ProblemText.RolesTakeAtLeast(least) : ProblemText.TakesAtLeast(least);
        return new(If(isTooSmall, new SmallPrint(needs)), []);
    }

    public static ProblemPanel OfClash(Round round, Clash clash, bool thenSolve)
    {
        var combined = clash.Cures.FirstOrDefault(cure => cure.Changes.Count > 1)?.Changes ?? [];
        var cures = clash.Cures.Take(MostCures)
            .Select(cure => Routes.Cure.Button(cure.Label, round, ControlTokens.Of(cure), thenSolve ? ThenSolve : "").Primary());
        ScreenBlock[] blocks =
        [
            new Paragraph(ProblemText.RulesClash(clash.Summary)),
            .. If(clash.Rules.Count > 0, new ItemList(Caption: null, [.. clash.Rules.Select(Sentence)])),
            .. Listed(ProblemText.CombinedCure, combined.Select(Sentence)),
            .. If(round.HasPast(), new SmallPrint(PastText.LeftOutOfFigures)),
        ];
        return new(blocks, [.. cures]);
    }

    public static ProblemPanel OfResult(Round round)
    {
        if (round.Result is null)
        {
            return new([], []);
        }

        var course = round.ToRemainingRules();
        var violations = RuleChecker.Check(course, round.RemainingPlaces()!);
        var waiting = round.StudentsToPlace().Where(person => !round.HasPlace(person.Id) && !round.IsWaiting(person)).ByName();
        var broken = violations.Select(violation => Sentence(ViolationText.Describe(violation, course)));
        ScreenBlock[] blocks =
        [
            .. Listed(ProblemText.NeedsRepair, broken),
            .. PeopleLists.Named(round, ProblemText.Waiting, waiting),
        ];
        return new(blocks, If(violations.Count > 0, RepairButton(round)));
    }

    public static Button RepairButton(Round round) => Routes.Solve.Button(ProblemText.PreviewRepair, round).Primary();
}
