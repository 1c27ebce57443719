using System.Collections.Immutable;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Calendar.Scheduling;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Outbox;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Swaps;

namespace TopicBot.Rounds.State;

/// <summary>One menu in one channel, and all that came of it. It is immutable; a change gives a new one.</summary>
public sealed record Round
{
    public Round(string id, ChannelAddress channel, string title, UserAccount owner, Instant created, Menu menu, string seed)
    {
        Id = id;
        Channel = channel;
        Title = title;
        Owner = owner;
        Created = created;
        Menu = menu;
        Seed = seed;
        Timers = new() { Touched = created };
    }

    public string Id { get; }

    public ChannelAddress Channel { get; }

    public Instant Created { get; }

    public string Title { get; internal init; }

    /// <summary>Whoever started it, and so hears of it.</summary>
    public UserAccount Owner { get; internal init; }

    public RoundPhase Phase { get; internal init; }

    public RoundSettings Settings { get; internal init; } = new();

    public string Seed { get; internal init; }

    /// <summary>When the menu was first posted. A round whose rankings all came from a file may never be.</summary>
    public Instant? Opened { get; internal init; }

    public Instant? Deadline { get; internal init; }

    /// <summary>Kept while the deadline may have been read in the wrong zone.</summary>
    public TypedDeadline? TypedDeadline { get; internal init; }

    public Menu Menu { get; internal init; }

    /// <summary>Topics taken off the menu. Rankings go on naming them, so that putting one back loses nothing.</summary>
    public IReadOnlyList<Topic> Withdrawn { get; internal init; } = [];

    /// <summary>What the reader remarked on the draft's topics. It is only ever quoted.</summary>
    public IReadOnlyList<string> MenuWarnings { get; internal init; } = [];

    public ParticipantSet People { get; internal init; } = ParticipantSet.Empty;

    /// <summary>Only listed people may rank.</summary>
    public bool HasRoster { get; internal init; }

    public IReadOnlyList<PersonalRule> Rules { get; internal init; } = [];

    /// <summary>By id.</summary>
    public ImmutableSortedDictionary<string, TeamInvitation> Invitations { get; internal init; } = Keyed<TeamInvitation>();

    /// <summary>By id.</summary>
    public ImmutableSortedDictionary<string, TopicProposal> Proposals { get; internal init; } = Keyed<TopicProposal>();

    /// <summary>The id of the round that this one was started from, if that has a class to carry over.</summary>
    public string? CopiedFrom { get; internal init; }

    public SchedulePlan? Plan { get; internal init; }

    public AnnouncedResult? Result { get; internal init; }

    public IReadOnlyList<SwapOffer> Offers { get; internal init; } = [];

    /// <summary>Oldest first.</summary>
    public IReadOnlyList<HistoryEntry> History { get; internal init; } = [];

    /// <summary>The changes that can be undone, the next one last.</summary>
    public IReadOnlyList<UndoStep> UndoSteps { get; internal init; } = [];

    public PendingMenu? PendingMenu { get; internal init; }

    public PendingImport? PendingImport { get; internal init; }

    public PendingSchedule? PendingSchedule { get; internal init; }

    public TimerState Timers { get; internal init; }

    /// <summary>By number, which is the order of sending.</summary>
    public ImmutableSortedDictionary<int, OutboxMessage> Outbox { get; internal init; } =
        ImmutableSortedDictionary<int, OutboxMessage>.Empty;

    /// <summary>By slot, which says what a post is for.</summary>
    public ImmutableSortedDictionary<string, ChannelPost> Posts { get; internal init; } = Keyed<ChannelPost>();

    /// <summary>An instructor asked for a conversation for each group.</summary>
    public bool WantsConversations { get; internal init; }

    /// <summary>By key.</summary>
    public ImmutableSortedDictionary<string, GroupConversation> Conversations { get; internal init; } =
        Keyed<GroupConversation>();

    public MenuState MenuState => new(Menu, Withdrawn, MenuWarnings);

    /// <summary>The number of the last entry in the history, or 0.</summary>
    internal int LastChange => History is [.., var last] ? last.Number : 0;

    public DateTimeZone Zone => DateTimeZoneProviders.Tzdb[Settings.TimeZone];

    /// <summary>False while the course still has UTC, which is rarely what was meant.</summary>
    public bool HasZone => Zone.Id != DateTimeZone.Utc.Id;

    public bool HasDeletedPost => Posts.Values.Any(post => post.IsGone);

    /// <summary>False from the deadline on, even before the round has been closed.</summary>
    public bool IsOpenAt(Instant now) => Phase == RoundPhase.Open && (Deadline is null || now < Deadline);

    public LocalDate DateAt(Instant now) => now.InZone(Zone).Date;

    internal Round WithPeople(params IEnumerable<Participant> people) => this with { People = People.With(people) };

    internal Round WithPolicy(CoursePolicy policy) =>
        this with { Settings = Settings with { Policy = policy }, Menu = Menu.SizedBy(policy) };

    internal Round WithResult(AnnouncedResult result) => this with { Result = result, Phase = RoundPhase.Announced };

    internal Round WithDates(IReadOnlyDictionary<GroupKey, LocalDate>? dates) =>
        this with { Result = Result! with { Dates = dates } };

    /// <param name="freshSeed">The announcement has made the old one public, so anyone could try out the lot with it.</param>
    internal Round WithoutResult(string freshSeed) => this with
    {
        Result = null,
        Offers = [],
        People = People.With(People.Where(person => person.Waiting is not null).Select(person => person with { Waiting = null })),
        Seed = freshSeed,
        Phase = Opened is null ? RoundPhase.Draft : RoundPhase.Closed,
    };

    private static ImmutableSortedDictionary<string, T> Keyed<T>() =>
        ImmutableSortedDictionary.Create<string, T>(StringComparer.Ordinal);
}
