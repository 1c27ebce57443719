using TopicBot.Chat.Requests;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Handling;

/// <summary>A row of the route table: who may take a route, and what answers it.</summary>
internal sealed class RouteEntry(RouteName route, RouteAccess access, Func<RequestContext, Task<ChatReply>> handle)
{
    /// <param name="decide">As for <see cref="DecisionRunner.DecideAsync"/>.</param>
    public RouteEntry(RouteName route, RouteAccess access, Func<RequestContext, ChatReply> decide)
        : this(route, access, context => context.DecideAsync(decide))
    {
    }

    public string Name => route.Value;

    public RouteAccess Access => access;

    public bool NeedsRound { get; init; } = true;

    /// <summary>Set for a route that can also be typed.</summary>
    public CommandDefinition? Command { get; init; }

    /// <summary>The command as a platform registers it.</summary>
    public CommandSpec Spec => new(Name, Command!.Help, [.. Command.Options, .. If(NeedsRound, CommandDefinition.RoundOption)]);

    public Task<ChatReply> HandleAsync(RequestContext context) => handle(context);
}

internal enum RouteAccess
{
    Anyone,
    Instructor,
}
