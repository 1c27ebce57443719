using System.Diagnostics;
using Microsoft.Extensions.Logging;
using TopicBot.Chat.Features.Retrying;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Hosting;
using TopicBot.Chat.Paging;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Storage.Documents;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Dispatching;

/// <summary>The one way in: it finds the handler and the round, checks the caller's rights, and makes the answer fit.</summary>
internal sealed partial class RequestDispatcher(RoundDependencies services, ILogger<RequestDispatcher> logger) : IDispatcher
{
    private const int ReferenceLength = 6;

    private readonly RequestAuthorizer authorizer = new(services);

    public IReadOnlyList<CommandSpec> Commands { get; } = [.. RouteTable.Commands.Select(command => command.Spec)];

    private CommandCorrector Corrector => new(services, authorizer);

    public async Task<ChatReply> HandleAsync(ChatRequest request, CancellationToken cancellation)
    {
        var started = Stopwatch.GetTimestamp();
        var outcome = "answered";
        try
        {
            return await AnswerAsync(request, cancellation);
        }
        catch (PlatformException refusal)
        {
            outcome = "platform";
            return Say(Sentence(refusal.Message));
        }
        catch (Exception failure) when (!cancellation.IsCancellationRequested)
        {
            outcome = "failed";
            var reference = services.Random.NewId()[..ReferenceLength];
            LogFailed(failure, request.Caller.Platform, reference);
            return failure is StorageException ? DispatchScreens.NotSaved(reference) : DispatchScreens.Fault(reference);
        }
        finally
        {
            ChatMetrics.Requests.Record(
                Stopwatch.GetElapsedTime(started).TotalSeconds,
                new("platform", request.Caller.Platform),
                new("outcome", outcome));
        }
    }

    public Task<IReadOnlyList<PickerChoice>> SuggestAsync(CommandRequest soFar, string option, CancellationToken cancellation) =>
        new OptionSuggester(services.Rounds, authorizer).SuggestAsync(soFar, option, cancellation);

    private static IReadOnlyDictionary<string, RequestInput> InputsOf(ChatRequest request) => request switch
    {
        CommandRequest command => command.Options,
        FormRequest form => form.Fields,
        _ => new Dictionary<string, RequestInput>(),
    };

    private async Task<ChatReply> AnswerAsync(ChatRequest request, CancellationToken cancellation)
    {
        switch (request)
        {
            case TypedRequest typed:
                var surroundings = await Corrector.LookAroundAsync(typed, cancellation);
                var isUnderstood = TypedCommandParser.TryParse(typed, surroundings, out var parsed, out var mistake);
                return isUnderstood ? await AnswerAsync(parsed!, cancellation) : Corrector.Offer(mistake!);
            case CommandRequest command when RouteTable.FindCommand(command.Name) is { } known:
                return await RunAsync(request, new(known.Name, RoundId: "", Arguments: []), cancellation);
            case CommandRequest unknown:
                var nearest = DispatchScreens.NearestCommand(unknown.Name);
                var meant = nearest is null ? null : unknown with { Name = nearest };
                return Corrector.Offer(new(DispatchScreens.UnknownCommand(unknown.Name, nearest), meant));
            case ClickRequest click:
                return await RunAsync(request, Route.Parse(click.Route), cancellation);
            default:
                return await RunAsync(request, Route.Parse(((FormRequest)request).Route), cancellation);
        }
    }

    private async Task<ChatReply> RunAsync(ChatRequest request, Route route, CancellationToken cancellation)
    {
        var reply = await CallHandlerAsync(request, route, cancellation);
        var platform = services.FindPlatform(request.Caller.Platform)!;
        var isSubmission = request is FormRequest;
        return reply switch
        {
            FormRejection rejection when isSubmission =>
                rejection with { Screen = ScreenPager.Page(rejection.Screen, platform, 0) },
            FormRejection rejection => ScreenPager.Page(rejection.Screen, platform, route.Page),
            Form form when isSubmission => form.BehindButton(),
            Screen screen => ScreenPager.Page(screen, platform, route.Page),
            _ => reply,
        };
    }

    /// <summary>
    /// Gives a screen, a form or a form's rejection. A redirect is followed, with the caller's rights checked afresh.
    /// </summary>
    private async Task<ChatReply> CallHandlerAsync(ChatRequest request, Route route, CancellationToken cancellation)
    {
        if (!RouteTable.ByName.TryGetValue(route.Name, out var entry))
        {
            return CommonScreens.Stale;
        }

        var inputs = InputsOf(request);
        var named = (inputs.GetValueOrDefault(CommandDefinition.RoundOption.Name) as TextInput)?.Value;
        var decision = await authorizer.AuthorizeAsync(request.Caller, entry, route.RoundId, named, cancellation);
        if (decision is not AccessGranted access)
        {
            var refusal = ((AccessDenied)decision).Screen;
            if (request is CommandRequest command && named is not null)
            {
                return await Corrector.OfferRoundsAsync(refusal, command, entry, named, cancellation);
            }

            return refusal;
        }

        var context = new RequestContext(services, request.Caller, access.Channel, route, access.IsInstructor, cancellation)
        {
            Commands = RouteTable.Commands,
            ForwardAsync = other => AnswerAsync(other, cancellation),
            RoundIfAny = access.Round,
            Values = (request as ClickRequest)?.Values ?? [],
            Inputs = inputs,
            IsSubmission = request is FormRequest,
        };
        return await entry.HandleAsync(context) switch
        {
            InputRejection rejection => RejectionKeeper.Keep(context, rejection),
            RedirectReply redirect => await FollowAsync(request.Caller, redirect, cancellation),
            var reply => reply,
        };
    }

    private async Task<ChatReply> FollowAsync(Caller caller, RedirectReply redirect, CancellationToken cancellation)
    {
        var click = new ClickRequest(caller, redirect.Route, []);
        var reply = await CallHandlerAsync(click, Route.Parse(redirect.Route), cancellation);
        return reply is Screen screen && redirect.News is { } news ? screen.After(news) : reply;
    }

    [LoggerMessage(LogLevel.Error, "A request from {Platform} failed. Reference {Reference}.")]
    private partial void LogFailed(Exception exception, string platform, string reference);
}
