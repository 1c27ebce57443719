using System.Diagnostics;
using Microsoft.Extensions.Logging;
using TopicBot.Chat.Hosting;

namespace TopicBot.Chat;

/// <summary>The one way in: it finds the handler and the round, checks the caller's rights, and makes the answer fit.</summary>
internal sealed partial class Dispatcher(Desk desk, ILogger<Dispatcher> logger) : IDispatcher
{
    private readonly Gate gate = new(desk);

    public IReadOnlyList<CommandSpec> Commands { get; } = [.. Catalogue.Commands.Select(command => command.Spec)];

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
            return Say(RichText.Sentence(refusal.Message));
        }
        catch (Exception failure) when (!cancellation.IsCancellationRequested)
        {
            outcome = "failed";
            var reference = Token.New()[..6];
            LogFailed(failure, request.Caller.Platform, reference);
            return failure is StorageException ? Refusals.NotSaved(reference) : Refusals.Fault(reference);
        }
        finally
        {
            Metrics.Requests.Record(
                Stopwatch.GetElapsedTime(started).TotalSeconds,
                new("platform", request.Caller.Platform),
                new("outcome", outcome));
        }
    }

    public Task<IReadOnlyList<PickerChoice>> SuggestAsync(CommandRequest soFar, string option, CancellationToken cancellation) =>
        Suggestions.ForAsync(gate, soFar, option);

    private Task<ChatReply> AnswerAsync(ChatRequest request, CancellationToken cancellation) => request switch
    {
        TypedRequest typed => TypedCommand.Parse(typed) switch
        {
            ({ } command, _) => AnswerAsync(command, cancellation),
            (_, var refusal) => Task.FromResult<ChatReply>(refusal!),
        },
        CommandRequest command => Catalogue.FindCommand(command.Name) is { } known
            ? RunAsync(request, new(known.Name, "", []), command.Options, cancellation)
            : Task.FromResult<ChatReply>(Refusals.UnknownCommand(command.Name)),
        ClickRequest click => RunAsync(request, Route.Parse(click.Route), new Dictionary<string, RequestInput>(), cancellation),
        FormRequest form => RunAsync(request, Route.Parse(form.Route), form.Fields, cancellation),
        _ => throw new UnreachableException(),
    };

    private async Task<ChatReply> RunAsync(
        ChatRequest request,
        Route route,
        IReadOnlyDictionary<string, RequestInput> inputs,
        CancellationToken cancellation)
    {
        if (!Catalogue.Handlers.TryGetValue(route.Handler, out var handler))
        {
            return Refusals.Stale;
        }

        var admission = await gate.AdmitAsync(
            request.Caller, handler, route.RoundId, inputs.GetValueOrDefault(Command.RoundOption));
        if (admission is not Admitted admitted)
        {
            return ((Refused)admission).Screen;
        }

        var turn = new Turn(desk, request.Caller, admitted.Place, route, admitted.IsInstructor, cancellation)
        {
            Platform = desk.FindPlatform(request.Caller.Platform)!,
            ForwardAsync = other => AnswerAsync(other, cancellation),
            Round = admitted.Round!,
            Values = (request as ClickRequest)?.Values ?? [],
            Inputs = inputs,
            IsSubmission = request is FormRequest,
        };
        return Finish(turn, await handler.RunAsync(turn));
    }

    private static ChatReply Finish(Turn turn, ChatReply reply) => reply switch
    {
        Rejection rejection => Finish(turn, Retrying.Keep(turn, rejection)),
        FormRejection rejection when turn.IsSubmission =>
            rejection with { Screen = Pager.Page(rejection.Screen, turn.Platform, 0) },
        FormRejection rejection => Finish(turn, rejection.Screen),
        Form form when turn.IsSubmission => form.BehindButton(),
        Screen screen => Pager.Page(screen, turn.Platform, turn.Route.Page),
        _ => reply,
    };

    [LoggerMessage(LogLevel.Error, "A request from {Platform} failed. Reference {Reference}.")]
    private partial void LogFailed(Exception exception, string platform, string reference);
}
