using TopicBot.Rounds.Chat;

namespace TopicBot.Sandbox.Shortcuts;

/// <summary>Uses the bot as a person would. The shortcuts have no other way in.</summary>
internal sealed class Acting(IDispatcher dispatcher, Caller caller, CancellationToken cancellation)
{
    public Task<Reply> RunAsync(string command) =>
        dispatcher.HandleAsync(new CommandRequest(caller, command, new Dictionary<string, Input>()), cancellation);

    public Task<Reply> ClickAsync(string route, params IReadOnlyList<string> values) =>
        dispatcher.HandleAsync(new ClickRequest(caller, route, values), cancellation);

    public Task<Reply> SubmitAsync(Form form, Dictionary<string, Input> fields) =>
        dispatcher.HandleAsync(new FormRequest(caller, form.Route, fields), cancellation);
}
