namespace TopicBot.Chat;

/// <summary>Something a control can ask for. Declaring one as a public static field is all it takes to route to it.</summary>
/// <param name="name">Lives on in posted buttons, so it never changes.</param>
internal class Handler(string name, Access access, Func<Turn, Task<ChatReply>> run)
{
    /// <param name="decide">Has no effects, since it runs again if the round changes before its answer is saved.</param>
    public Handler(string name, Access access, Func<Turn, ChatReply> decide)
        : this(name, access, turn => turn.DecideAsync(decide))
    {
    }

    public string Name => name;

    public Access Access => access;

    public bool NeedsRound { get; init; } = true;

    public Task<ChatReply> RunAsync(Turn turn) => run(turn);

    public string Route(Round? round, params object[] arguments) =>
        new Route(name, round?.Id ?? "", [.. arguments.Select(argument => $"{argument}")]).ToString();

    public Button Button(string label, Round? round, params object[] arguments) => new(label, Route(round, arguments));
}

internal enum Access
{
    Anyone,
    Instructor,
}
