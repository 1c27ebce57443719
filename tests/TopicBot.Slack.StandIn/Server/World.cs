using System.Globalization;
using System.Text.Json.Nodes;
using NodaTime;
using TopicBot.Testing;
using TopicBot.Testing.Chat;

namespace TopicBot.Slack.StandIn.Server;

/// <summary>All that Slack would know. Whoever touches it while the app runs holds <see cref="Gate"/>.</summary>
internal sealed class World(IClock clock, TimeProvider deadlineTime)
{
    public const string AppId = "A0TOPICBOT";
    public const string BotId = "B0TOPICBOT";
    public const string BotUserId = "U0TOPICBOT";

    private static readonly JsonNode Manifest =
        JsonNode.Parse(File.ReadAllText(Path.Combine(Needs.Repository, "config", "slack", "manifest.json")))!;

    private int lastId;
    private decimal lastTs;

    public event Action<ShownSurface>? Shown;

    public event Action<Person, Upload>? FileShared;

    /// <summary>Every payload either way, by method or by kind.</summary>
    public event Action<string, JsonNode>? Passed;

    public Lock Gate { get; } = new();

    public Instant Now => clock.GetCurrentInstant();

    public Uri Address { get; set; } = new("http://127.0.0.1/");

    public string BotToken { get; set; } = "xoxb-stand-in";

    public string AppToken { get; set; } = "xapp-stand-in";

    public string Command { get; set; } = Manifest["features"].Items("slash_commands")[0].Text("command")!;

    public HashSet<string> Scopes { get; } =
    [
        .. Manifest["oauth_config"]!["scopes"].Items("bot").Select(scope => scope.ToString()),
    ];

    /// <summary>How long the app has to acknowledge an envelope, and to use its trigger.</summary>
    public TimeSpan AnswerWindow { get; } = TimeSpan.FromSeconds(3);

    /// <summary>What <see cref="AnswerWindow"/> is measured on.</summary>
    public TimeProvider DeadlineTime => deadlineTime;

    public TimeSpan PostLatency { get; set; }

    /// <summary>Slack may give fewer items than were asked for.</summary>
    public int LongestPage { get; set; } = 100;

    public List<string> Mistakes { get; } = [];

    public OrderedDictionary<string, Person> People { get; } = new()
    { [BotUserId] = new(BotUserId, "TopicBot", "T0") { IsBot = true } };

    public Dictionary<string, Channel> Channels { get; } = [];

    public Dictionary<string, (string Name, string[] Members)> UserGroups { get; } = [];

    public Dictionary<string, Modal> Modals { get; } = [];

    public Dictionary<string, Trigger> Triggers { get; } = [];

    public Dictionary<string, ResponseAddress> ResponseAddresses { get; } = [];

    public Dictionary<string, StoredFile> Files { get; } = [];

    public string NewId(char kind) => $"{kind}{Interlocked.Increment(ref lastId):D9}";

    public string NewTs()
    {
        lastTs = Math.Max(lastTs + 0.000001m, Now.ToUnixTimeMilliseconds() / 1000m);
        return lastTs.ToString("F6", CultureInfo.InvariantCulture);
    }

    public Channel AddChannel(string name)
    {
        var channel = new Channel(NewId('C'), name);
        return Channels[channel.Id] = channel;
    }

    public Channel DirectWith(Person person)
    {
        var id = $"D{person.Id[1..]}";
        return Channels.GetValueOrDefault(id) ?? (Channels[id] = new(id, "directmessage") { Members = { person.Id } });
    }

    /// <summary>There is one for each set of people.</summary>
    public Channel GroupOf(IEnumerable<Person> people)
    {
        string[] ids = [.. people.Select(person => person.Id).Order(StringComparer.Ordinal)];
        if (Channels.Values.FirstOrDefault(channel => channel.IsGroup && channel.Members.SequenceEqual(ids)) is { } known)
        {
            return known;
        }

        var group = new Channel(NewId('G'), "mpdm") { IsPrivate = true };
        group.Members.AddRange(ids);
        return Channels[group.Id] = group;
    }

    /// <summary>The channel as the app may see it: a private one that it is not in does not exist.</summary>
    public Channel Visible(string id) =>
        Channels.GetValueOrDefault(id) is { } channel && (channel.HasBot || !channel.IsPrivate)
            ? channel
            : throw new SlackRefusal("channel_not_found");

    public Channel Joined(string id) =>
        Visible(id) is { HasBot: true } channel ? channel : throw new SlackRefusal("not_in_channel");

    public Person Find(string id) => People.GetValueOrDefault(id) ?? throw new SlackRefusal("user_not_found");

    public void Require(string scope)
    {
        if (!Scopes.Contains(scope))
        {
            throw new SlackRefusal("missing_scope", $"needs the scope {scope}") { Needed = scope };
        }
    }

    public void Show(Person person, Surface surface, string? through = null) => Shown?.Invoke(new(person, surface, through));

    public void Share(Person person, Upload file) => FileShared?.Invoke(person, file);

    public void Record(string kind, JsonNode payload) => Passed?.Invoke(kind, payload);
}
