using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;

namespace TopicBot.Sandbox.Shortcuts;

/// <summary>Uses the bot as a person would. The shortcuts have no other way in.</summary>
internal sealed class ScriptedUser(IDispatcher dispatcher, Caller caller, CancellationToken cancellation)
{
    public Task<ChatReply> RunAsync(string command, params (string Name, string Text)[] options) =>
        dispatcher.HandleAsync(new CommandRequest(caller, command, AsInputs(options)), cancellation);

    public Task<ChatReply> ClickAsync(string route, params IReadOnlyList<string> values) =>
        dispatcher.HandleAsync(new ClickRequest(caller, route, values), cancellation);

    public Task<ChatReply> SubmitAsync(Form form, params (string Name, string Text)[] fields) =>
        dispatcher.HandleAsync(new FormRequest(caller, form.Route, AsInputs(fields)), cancellation);

    /// <summary>Presses the first button with that label.</summary>
    public Task<ChatReply> PressAsync(ChatReply screen, string label) =>
        ClickAsync(((Screen)screen).Buttons.First(button => button.Label == label).Route);

    public Task<ChatReply> SubmitAsync(Form form, string field, RequestInput input) => dispatcher.HandleAsync(
        new FormRequest(caller, form.Route, new Dictionary<string, RequestInput> { [field] = input }), cancellation);

    private static Dictionary<string, RequestInput> AsInputs((string Name, string Text)[] texts) =>
        texts.ToDictionary(each => each.Name, RequestInput (each) => new TextInput(each.Text));
}
