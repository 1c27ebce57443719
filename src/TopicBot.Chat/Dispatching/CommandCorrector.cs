using TopicBot.Chat.Features.Retrying;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;

namespace TopicBot.Chat.Dispatching;

/// <summary>Offers what a command was meant to say as buttons, going by no more than its sender may see.</summary>
internal sealed class CommandCorrector(RoundDependencies services, RequestAuthorizer authorizer)
{
    public async Task<CommandSurroundings> LookAroundAsync(TypedRequest request, CancellationToken cancellation)
    {
        var hasColon = request.Pieces.Any(piece => piece is TextInput text && text.Value.Contains(':'));
        if (!hasColon || TypedCommandParser.CommandOf(request) is not { } command)
        {
            return CommandSurroundings.None;
        }

        return await LookAroundAsync(request.Caller, command, cancellation);
    }

    public Screen Offer(CommandMistake mistake)
    {
        if (mistake.Meant is not { } meant)
        {
            return mistake.Screen;
        }

        var yes = CommandKeeper.Keep(services, meant.Caller, [new(Phrases.Yes, meant)]);
        return mistake.Screen with { Buttons = [.. yes, .. mistake.Screen.Buttons] };
    }

    /// <summary>If the command was refused for naming no round that exists, offers to run it on one that does.</summary>
    public async Task<Screen> OfferRoundsAsync(
        Screen refusal, CommandRequest request, RouteEntry command, string named, CancellationToken cancellation)
    {
        var rounds = (await LookAroundAsync(request.Caller, command, cancellation)).Rounds;
        if (rounds.Count == 0 || rounds.Called(named) is not null)
        {
            return refusal;
        }

        CommandRequest On(string roundId) => request with
        {
            Options = new Dictionary<string, RequestInput>(request.Options)
            {
                [CommandDefinition.RoundOption.Name] = new TextInput(roundId),
            },
        };

        return CommonScreens.WhichRound(named, rounds, choices => CommandKeeper.Keep(
            services, request.Caller, [.. choices.Select(choice => new MeantCommand(choice.Label, On(choice.Value)))]));
    }

    private async Task<CommandSurroundings> LookAroundAsync(Caller caller, RouteEntry command, CancellationToken cancellation)
    {
        if (await authorizer.AuthorizeAsync(caller, command, roundId: "", named: null, cancellation) is not AccessGranted access)
        {
            return CommandSurroundings.None;
        }

        var rounds = services.Rounds.VisibleIn(access.Channel, access.IsInstructor);
        return new(rounds, access.Round, services.Clock.GetCurrentInstant());
    }
}
