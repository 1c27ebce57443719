using System.Text.Json.Nodes;
using NodaTime;
using TopicBot.Testing.Chat;

namespace TopicBot.Slack.StandIn.Server;

internal sealed record Person(string Id, string Name, string Team)
{
    public bool IsAdmin { get; set; }

    public bool IsBot { get; init; }

    public bool IsDeactivated { get; set; }

    public bool TakesDirectMessages { get; set; } = true;

    public string TimeZone { get; set; } = "UTC";
}

internal sealed record Channel(string Id, string Name)
{
    /// <summary>The creator of every channel, unless a test names another.</summary>
    public const string Founder = "U0FOUNDER";

    public bool IsDirect => Id[0] == 'D';

    public bool IsGroup => Id[0] == 'G';

    public bool IsPrivate { get; set; }

    public bool IsArchived { get; set; }

    public bool HasBot { get; set; } = true;

    public string Creator { get; set; } = Founder;

    public List<string> Members { get; } = [];

    /// <summary>Oldest first.</summary>
    public List<Message> Messages { get; } = [];
}

/// <summary>Something that a person can see.</summary>
internal abstract record Surface(JsonObject Content);

internal sealed record Message(Channel Channel, string Ts, JsonObject Content) : Surface(Content)
{
    public bool IsEphemeral { get; init; }

    public string BotId { get; init; } = World.BotId;
}

internal sealed record Modal(string Id, Person Owner, JsonObject Content) : Surface(Content)
{
    /// <summary>What has been filled in, by block id.</summary>
    public IReadOnlyDictionary<string, JsonObject> Entered { get; init; } = new Dictionary<string, JsonObject>();

    public IReadOnlyList<string> Errors { get; init; } = [];
}

/// <summary>The app showed a person something.</summary>
/// <param name="Through">The trigger, response address or modal that it used, if any.</param>
internal sealed record ShownSurface(Person Person, Surface Surface, string? Through);

internal sealed record Trigger(Person Person, long IssuedAt)
{
    public bool IsSpent { get; set; }
}

/// <param name="Source">The message that was clicked.</param>
internal sealed record ResponseAddress(Person Person, Channel Channel, Message? Source, Instant Issued)
{
    public int Uses { get; set; }
}

internal sealed record StoredFile(string Name, int Length)
{
    public byte[]? Content { get; set; }

    public bool IsComplete { get; set; }

    public Upload AsUpload() => new(Name, Content!);
}
