using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;

namespace TopicBot.Sandbox.Shortcuts;

/// <summary>Uses the bot as a person would. The shortcuts have no other way in.</summary>
internal sealed class ScriptedUser(IDispatcher dispatcher, Caller caller, CancellationToken cancellation)
{
    public Task<ChatReply> RunAsync(string command) =>
        dispatcher.HandleAsync(new CommandRequest(caller, command, new Dictionary<string, RequestInput>()), cancellation);

    public Task<ChatReply> ClickAsync(string route, params IReadOnlyList<string> values) =>
        dispatcher.HandleAsync(new ClickRequest(caller, route, values), cancellation);

    public Task<ChatReply> SubmitAsync(Form form, Dictionary<string, RequestInput> fields) =>
        dispatcher.HandleAsync(new FormRequest(caller, form.Route, fields), cancellation);
}
