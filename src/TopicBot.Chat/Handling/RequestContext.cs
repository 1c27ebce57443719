using System.Globalization;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;
using TopicBot.Storage.Stores;

namespace TopicBot.Chat.Handling;

/// <summary>One request, from someone who may make it. Its arguments, values and inputs can be anything.</summary>
/// <param name="Channel">The caller's channel or, in a direct message, the round's.</param>
internal sealed record RequestContext(
    RoundDependencies Services,
    Caller Caller,
    ChannelAddress Channel,
    Route Route,
    bool IsInstructor,
    CancellationToken Cancellation)
{
    /// <summary>Every command, in the order that help lists them.</summary>
    public required IReadOnlyList<RouteEntry> Commands { get; init; }

    /// <summary>Answers another request from the same caller, whose rights are checked afresh.</summary>
    public required Func<ChatRequest, Task<ChatReply>> ForwardAsync { get; init; }

    /// <summary>Null for a route that needs no round.</summary>
    public Round? RoundIfAny { get; init; }

    /// <summary>What was chosen in a picker.</summary>
    public IReadOnlyList<string> Values { get; init; } = [];

    /// <summary>A form's fields or a command's options, by name.</summary>
    public IReadOnlyDictionary<string, RequestInput> Inputs { get; init; } = new Dictionary<string, RequestInput>();

    public bool IsSubmission { get; init; }

    public Round Round => RoundIfAny ?? throw new InvalidOperationException($"The route {Route.Name} has no round.");

    public IPlatform Platform => Services.FindPlatform(Caller.Platform)!;

    public Instant Now => Services.Clock.GetCurrentInstant();

    public UserAccount Account => Caller.Member.ToAccount();

    public FormOwner FormOwner => new(Caller.Platform, Caller.Workspace, Caller.Member.Id);

    /// <summary>The caller as a student of the round, who may be blank and new.</summary>
    public Participant Me => Round.People.FindOrCreate(Account);

    /// <summary>The first of <see cref="Values"/>, or empty.</summary>
    public string Value => Values is [var first, ..] ? first : "";

    public string Argument(int index) => Route.Arguments.ElementAtOrDefault(index) ?? "";

    public int NumberArgument(int index) =>
        int.TryParse(Argument(index), CultureInfo.InvariantCulture, out var number) ? number : 0;

    /// <summary>Null if the input is missing or blank.</summary>
    public string? Text(string name)
    {
        var text = (Inputs.GetValueOrDefault(name) as TextInput)?.Value;
        return string.IsNullOrWhiteSpace(text) ? null : text.Trim();
    }

    public bool Flag(string name) => Text(name) == "true";

    public IReadOnlyList<ChatMember> Members(string name) => (Inputs.GetValueOrDefault(name) as PeopleInput)?.Members ?? [];

    /// <summary>The members of an input as students of the round, who may be blank and new.</summary>
    public IReadOnlyList<Participant> Students(string name) =>
        [.. Members(name).Select(member => Round.People.FindOrCreate(member.ToAccount()))];

    /// <summary>Not a bot, an instructor or the caller.</summary>
    public bool CouldBeStudent(ChatMember member) =>
        !member.IsBot && !member.ManagesChannel && member.Id != Caller.Member.Id && !Services.Staff.Has(Channel, member.Id);
}
