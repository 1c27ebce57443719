using System.Collections.Concurrent;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;

namespace TopicBot.Discord.Tests.Support;

internal sealed class ScriptedDispatcher : IDispatcher
{
    public IReadOnlyList<CommandSpec> Commands { get; } =
    [
        new("help", "What you can do", []),
        new("try", new string('h', 150),
        [
            new("words", "Some text", OptionKind.Text),
            new("flag", "Yes or no", OptionKind.Flag),
            new("colour", "One of two", OptionKind.Choice) { Choices = ["red", "green"] },
            new("topic", "A topic", OptionKind.Topic),
            new("person", "Someone", OptionKind.Person),
            new("group", "Several", OptionKind.Group),
        ]),
    ];

    public ConcurrentQueue<ChatRequest> Requests { get; } = [];

    public Func<ChatRequest, Task<ChatReply>> Script { get; set; } = _ => Task.FromResult<ChatReply>(Screens.Saying("Done"));

    public Func<string, Task<IReadOnlyList<PickerChoice>>> Suggest { get; set; }

    public void Answer(ChatReply reply) => Script = _ => Task.FromResult(reply);

    public T Last<T>() where T : ChatRequest => Assert.IsType<T>(Requests.Last());

    public Task<ChatReply> HandleAsync(ChatRequest request, CancellationToken cancellation)
    {
        Requests.Enqueue(request);
        return Script(request);
    }

    public Task<IReadOnlyList<PickerChoice>> SuggestAsync(CommandRequest soFar, string option, CancellationToken cancellation)
    {
        Requests.Enqueue(soFar);
        return Suggest(option);
    }
}
