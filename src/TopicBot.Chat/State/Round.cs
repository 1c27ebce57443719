using System.Collections.Immutable;
using System.Text.Json.Serialization;
using TopicBot.Calendar.Scheduling;

namespace TopicBot.Chat;

/// <summary>
/// One menu in one channel, and all that came of it. Every property with an initializer is part of the stored format.
/// </summary>
internal sealed record Round(string Id, ChannelAddress Place, string Title, ChatMember Owner, Instant Created, Menu Menu)
{
    public Phase Phase { get; init; }

    public RoundSettings Settings { get; init; } = new();

    public string Seed { get; init; } = Token.NewSeed();

    /// <summary>When the menu was first posted. A round whose rankings all came from a file may never be.</summary>
    public Instant? Opened { get; init; }

    public Instant? Deadline { get; init; }

    /// <summary>Only listed people may rank.</summary>
    public bool HasRoster { get; init; }

    /// <summary>What the reader had to say about the draft's topics.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Topics taken off the menu. Rankings go on naming them, so that putting one back loses nothing.</summary>
    public IReadOnlyList<Topic> Withdrawn { get; init; } = [];

    public IReadOnlyList<PersonalRule> Rules { get; init; } = [];

    public SchedulePlan? Plan { get; init; }

    public Result? Result { get; init; }

    public IReadOnlyList<Offer> Offers { get; init; } = [];

    public IReadOnlyList<Change> History { get; init; } = [];

    /// <summary>How things stood before the last change, if that can be undone.</summary>
    public Checkpoint? Before { get; init; }

    public MenuProposal? ProposedMenu { get; init; }

    public ImportProposal? ProposedImport { get; init; }

    public Ledger Ledger { get; init; } = new();

    // These three are stored an entry to a document, so that a pick or a delivery writes little.
    [JsonIgnore]
    public ImmutableSortedDictionary<string, Participant> People { get; init; } = Shelf<Participant>();

    [JsonIgnore]
    public ImmutableSortedDictionary<string, Letter> Letters { get; init; } = Shelf<Letter>();

    [JsonIgnore]
    public ImmutableSortedDictionary<string, Post> Posts { get; init; } = Shelf<Post>();

    public DateTimeZone Zone => DateTimeZoneProviders.Tzdb[Settings.TimeZone];

    /// <summary>Does not wait for the courier to close the round.</summary>
    public bool IsOpenAt(Instant now) => Phase == Phase.Open && !(Deadline <= now);

    public MomentSpan When(Instant instant) => new(instant.InZone(Zone));

    public Round With(params IEnumerable<Participant> people) =>
        this with { People = People.SetItems(people.Select(person => KeyValuePair.Create(person.Id, person))) };

    public Round WithResult(Result? result) => this with
    {
        Result = result,
        Phase = result is not null ? Phase.Announced : Opened is null ? Phase.Draft : Phase.Closed,
    };

    private static ImmutableSortedDictionary<string, T> Shelf<T>() =>
        ImmutableSortedDictionary.Create<string, T>(StringComparer.Ordinal);
}

internal enum Phase
{
    Draft,
    Open,
    Closed,
    Announced,

    /// <summary>Erased but for its posts, which the courier has yet to take down.</summary>
    Deleted,
}
