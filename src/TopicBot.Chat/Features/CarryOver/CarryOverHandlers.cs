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
        return new(
        [
            new Heading(CarryOverText.Heading(earlier)),
            .. If(students > 0, new Paragraph(CarryOverText.Class(students, teams))),
            .. If(repeats > 0, new Paragraph(CarryOverText.Repeats(repeats))),
            .. If(students + repeats == 0, new Paragraph(CarryOverText.NothingLeft)),
        ])
        {
            Buttons =
            [
                .. If(teams > 0, Routes.CarryClass.Button(CarryOverText.BringWithTeams, round, WithTeams)),
                .. If(students > 0, Routes.CarryClass.Button(teams > 0 ? CarryOverText.BringAlone : CarryOverText.Bring, round)),
                .. If(repeats > 0, Routes.ForbidRepeats.Button(CarryOverText.Forbid, round)),
                CommonButtons.Status(round).Primary(students + repeats == 0),
            ],
        };
    }
}
