using System.Globalization;

namespace TopicBot.Chat;

/// <summary>One request, from someone who may make it. Its arguments, values and inputs can be anything.</summary>
/// <param name="Place">The caller's channel or, in a direct message, the round's.</param>
internal sealed record Turn(Desk Desk, Caller Caller, ChannelAddress Place, Route Route, bool IsInstructor, CancellationToken Cancellation)
{
    public required IPlatform Platform { get; init; }

    /// <summary>Answers another request from the same caller, whose rights are checked afresh.</summary>
    public required Func<ChatRequest, Task<ChatReply>> ForwardAsync { get; init; }

    /// <summary>Set for every handler that needs a round.</summary>
    public Round Round { get; init; } = null!;

    /// <summary>What was chosen in a picker.</summary>
    public IReadOnlyList<string> Values { get; init; } = [];

    /// <summary>A form's fields or a command's options, by name.</summary>
    public IReadOnlyDictionary<string, RequestInput> Inputs { get; init; } = new Dictionary<string, RequestInput>();

    public bool IsSubmission { get; init; }

    public Instant Now => Desk.Clock.GetCurrentInstant();

    public Participant Me => Round.Find(Caller.Member);

    public string Value => Values is [var first, ..] ? first : "";

    public string Argument(int index) => Route.Arguments.ElementAtOrDefault(index) ?? "";

    public int Number(int index) => int.TryParse(Argument(index), CultureInfo.InvariantCulture, out var number) ? number : 0;

    /// <summary>Null if the input is missing or blank.</summary>
    public string? Text(string name) => Inputs.GetValueOrDefault(name) is TextInput { Value: var text }
        && !string.IsNullOrWhiteSpace(text)
        ? text.Trim()
        : null;

    public bool Flag(string name) => Text(name) == "true";

    public IReadOnlyList<ChatMember> People(string name) => (Inputs.GetValueOrDefault(name) as PeopleInput)?.Members ?? [];

    /// <summary>Asks for the round to be stored, and for the answer to be made from it once it is.</summary>
    public static ChatReply Save(Round round, Func<Turn, ChatReply> then) => new Saving(round, turn => Task.FromResult(then(turn)));

    public static ChatReply Save(Round round, Func<Turn, Task<ChatReply>> then) => new Saving(round, then);

    /// <summary>Runs a decision, and stores what it asks to <see cref="Save(Round, Func{Turn, ChatReply})"/>.</summary>
    public async Task<ChatReply> DecideAsync(Func<Turn, ChatReply> decide)
    {
        var reply = decide(this);
        if (reply is not Saving)
        {
            return reply;
        }

        var saved = await Desk.Rounds.UpdateAsync(Round.Id, current =>
        {
            reply = current.Phase == Phase.Deleted ? Refusals.RoundGone
                : ReferenceEquals(current, Round) ? reply
                : decide(this with { Round = current });
            return (reply as Saving)?.Round ?? current;
        });
        return saved is null ? Refusals.RoundGone
            : reply is Saving saving ? await saving.Then(this with { Round = saved }) : reply;
    }

    private sealed record Saving(Round Round, Func<Turn, Task<ChatReply>> Then) : ChatReply;
}
