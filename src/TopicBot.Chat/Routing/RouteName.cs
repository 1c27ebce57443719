using TopicBot.Chat.Screens;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Routing;

/// <summary>Something that a command or a control can ask for.</summary>
internal sealed record RouteName(string Value)
{
    /// <summary>The route, as a control carries it.</summary>
    public string For(Round? round, params object[] arguments) =>
        new Route(Value, round?.Id ?? "", [.. arguments.Select(argument => $"{argument}")]).ToString();

    public Button Button(string label, Round? round, params object[] arguments) => new(label, For(round, arguments));
}
