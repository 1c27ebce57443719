using TopicBot.Chat.Handling;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Help;

internal static class HelpHandlers
{
    public static CommandDefinition HelpCommand { get; } = new(HelpText.Help);

    public static async Task<ChatReply> ShowAsync(RequestContext context)
    {
        var store = context.Services.Rounds;
        var isInstructor = context.IsInstructor;
        var current = store.VisibleIn(context.Channel, isInstructor).Current(isInstructor ? [] : [RoundPhase.Open]);
        var round = current is null ? null : await store.FindAsync(current.Id);
        var others = context.Commands.Where(entry => entry.Name != Routes.Help.Value);
        var commands = others.ToLookup(entry => entry.Access, HelpText.Line);
        var screen = isInstructor ? ForInstructor(commands, round) : ForStudent(commands, round);
        return screen with { Self = Routes.Help.For(round: null) };
    }

    private static Screen ForInstructor(ILookup<RouteAccess, RichText> commands, Round? round) => new(
    [
        new Paragraph(HelpText.IntroForInstructors),
        .. Listed(HelpText.ForInstructors, commands[RouteAccess.Instructor]),
        .. Listed(HelpText.ForStudents, commands[RouteAccess.Anyone]),
    ])
    {
        Buttons =
        [
            .. IfAny(round, current => CommonButtons.Status(current).Primary()),
            CommonButtons.NewRound.Primary(round is null),
        ],
    };

    private static Screen ForStudent(ILookup<RouteAccess, RichText> commands, Round? round)
    {
        var listed = Listed(HelpText.Commands, commands[RouteAccess.Anyone]);
        var screen = new Screen([new Paragraph(HelpText.IntroForStudents), .. listed]);
        if (round is null)
        {
            return screen;
        }

        var next = round.Phase == RoundPhase.Open ? CommonButtons.RankTopics(round) : CommonButtons.MyResult(round);
        return screen with { Buttons = [next, Routes.List.Button(CommonText.SeeTopics, round)] };
    }
}
