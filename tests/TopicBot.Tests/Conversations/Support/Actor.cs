using TopicBot.Testing.Chat;

namespace TopicBot.Tests.Conversations.Support;

/// <summary>A person in the chat, who acts on the answer that they last got unless given another message.</summary>
internal sealed class Actor(IChat chat, User user)
{
    public User User => user;

    public string Name => user.Name;

    public View Screen { get; private set; }

    public Task<View> Run(string command, params (string Option, object Value)[] options) =>
        See($"/topics {command} {string.Join(' ', options)}", chat.RunAsync(user, command, ForChat(options)));

    public Task<View> Press(string label, View on = null) => Use((on ?? Screen).Button(label), on ?? Screen);

    /// <summary>Chooses by label, in whichever select menu offers it.</summary>
    public async Task<View> Pick(params string[] labels)
    {
        var view = Screen;
        foreach (var picks in labels.Select(view.Choice).GroupBy(pick => pick.Picker, pick => pick.Value))
        {
            await Use(picks.Key, view, [.. picks]);
        }

        return Screen;
    }

    public Task<View> Use(Control control, View on, params string[] values) =>
        See($"[{control.Label}] {string.Join(' ', values)}", chat.UseAsync(user, on, control, values));

    public Task<View> Submit(params (string Field, object Value)[] fields) =>
        See("submits", chat.SubmitAsync(user, Screen, ForChat(fields)));

    /// <summary>
    /// Submits a form that will be turned down, and gets back to it: at once, or by the button that the answer offers.
    /// </summary>
    public async Task<View> SubmitInVain(string problem, params (string Field, object Value)[] fields) =>
        (await Submit(fields).Says(problem)).Fields is null ? await Press("Fix it") : Screen;

    private static (string, object)[] ForChat((string Name, object Value)[] values) =>
    [
        .. values.Select(each => (each.Name, each.Value switch
        {
            Actor actor => actor.User,
            Actor[] actors => actors.Select(actor => actor.User).ToArray(),
            var other => other,
        })),
    ];

    private async Task<View> See(string act, Task<View> answer) => Screen = Transcript.Note($"{Name}: {act}", await answer);
}
