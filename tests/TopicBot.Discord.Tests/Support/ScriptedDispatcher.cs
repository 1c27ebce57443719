using System.Collections.Concurrent;
using TopicBot.Rounds.Chat;

namespace TopicBot.Discord.Tests;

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

    public ConcurrentQueue<Request> Requests { get; } = [];

    public Func<Request, Task<Reply>> Script { get; set; } = _ => Task.FromResult<Reply>(Screens.Saying("Done"));

    public Func<string, Task<IReadOnlyList<Choice>>> Suggest { get; set; }

    public void Answer(Reply reply) => Script = _ => Task.FromResult(reply);

    public T Last<T>() where T : Request => Assert.IsType<T>(Requests.Last());

    public Task<Reply> HandleAsync(Request request, CancellationToken cancellation)
    {
        Requests.Enqueue(request);
        return Script(request);
    }

    public Task<IReadOnlyList<Choice>> SuggestAsync(CommandRequest soFar, string option, CancellationToken cancellation)
    {
        Requests.Enqueue(soFar);
        return Suggest(option);
    }
}
