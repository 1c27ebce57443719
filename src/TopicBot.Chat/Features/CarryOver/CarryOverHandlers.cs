using TopicBot.Chat.Handling;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.CarryOver;

/// <summary>What a draft from <c>new from</c> can take over from the earlier round, besides its menu and settings.</summary>
internal static class CarryOverHandlers
{
    private const string WithTeams = "teams";
    private const string ByRank = "rank";

    public static Task<ChatReply> ShowAsync(RequestContext context) => WithEarlierAsync(context, Show);

    public static Task<ChatReply> BringClassAsync(RequestContext context) => WithEarlierAsync(context, (current, earlier) =>
    {
        if (!CarryOverChanges.StudentsToBring(current.Round, earlier).Any())
        {
            return Show(current, earlier);
        }

        var change = CarryOverChanges.BringClass(current.Round, earlier, withTeams: current.Argument(0) == WithTeams);
        return new SaveReply(change, saved => Show(saved, earlier).After(CarryOverText.Brought(saved.Round)));
    });

    public static Task<ChatReply> ForbidRepeatsAsync(RequestContext context) => WithEarlierAsync(context, (current, earlier) =>
    {
        if (!CarryOverChanges.PossibleRepeats(current.Round, earlier).Any())
        {
            return Show(current, earlier);
        }

        var change = CarryOverChanges.ForbidRepeats(current.Round, earlier);
        return new SaveReply(change, saved => Show(saved, earlier).After(CarryOverText.Forbidden));
    });

    public static Task<ChatReply> GivePriorityAsync(RequestContext context) => WithEarlierAsync(context, (current, earlier) =>
    {
        var change = CarryOverChanges.GivePriority(current.Round, earlier, byRank: current.Argument(0) == ByRank);
        return new SaveReply(change, saved => Show(saved, earlier).After(CarryOverText.PriorityGiven));
    });

    /// <summary>Whoever clicks need not be the one who started the draft, and may have no right to the earlier round.</summary>
    private static async Task<ChatReply> WithEarlierAsync(RequestContext context, Func<RequestContext, Round, ChatReply> decide)
    {
        var store = context.Services.Rounds;
        var id = context.Round.CopiedFrom;
        var isAllowed = store.CopyableBy(context.Caller, context.Channel).Any(round => round.Id == id);
        if (!isAllowed || await store.FindAsync(id!) is not { Phase: not RoundPhase.Deleted } earlier)
        {
            return RedirectReply.ToStatus(context.Round, CarryOverText.EarlierIsGone);
        }

        return await context.DecideAsync(current =>
            current.Round.Result is null ? decide(current, earlier) : CommonScreens.Stale);
    }

    private static Screen Show(RequestContext context, Round earlier)
    {
        var round = context.Round;
        var students = CarryOverChanges.StudentsToBring(round, earlier).Count();
        var teams = students > 0 ? earlier.Teams().Count() : 0;
        var repeats = CarryOverChanges.PossibleRepeats(round, earlier).Count();
        var hasOrder = round.People.Any(person => person.Priority > 0);
        var waited = hasOrder ? 0 : CarryOverChanges.WithPriorityEarned(round, earlier, byRank: false).Count;
        var missedOut = hasOrder ? 0 : CarryOverChanges.WithPriorityEarned(round, earlier, byRank: true).Count - waited;
        var isDone = students + repeats + waited + missedOut == 0;
        return new(
        [
            new Heading(CarryOverText.Heading(earlier)),
            .. If(students > 0, new Paragraph(CarryOverText.Class(students, teams))),
            .. If(repeats > 0, new Paragraph(CarryOverText.Repeats(repeats))),
            .. If(waited + missedOut > 0, new Paragraph(CarryOverText.Setbacks(waited, missedOut))),
            .. If(isDone, new Paragraph(CarryOverText.NothingLeft)),
        ])
        {
            Buttons =
            [
                .. If(teams > 0, Routes.CarryClass.Button(CarryOverText.BringWithTeams, round, WithTeams)),
                .. If(students > 0, Routes.CarryClass.Button(teams > 0 ? CarryOverText.BringAlone : CarryOverText.Bring, round)),
                .. If(repeats > 0, Routes.ForbidRepeats.Button(CarryOverText.Forbid, round)),
                .. If(waited > 0, Routes.CarryPriority.Button(CarryOverText.WaitedGoFirst, round)),
                .. If(missedOut > 0, Routes.CarryPriority.Button(CarryOverText.WorstGoFirst, round, ByRank)),
                CommonButtons.Status(round).Primary(isDone),
            ],
        };
    }
}
