using NodaTime;
using TopicBot.Testing.Chat;

namespace TopicBot.Discord.StandIn.State;

/// <summary>All that Discord knows. Whoever reads or changes it holds <see cref="Gate"/>.</summary>
internal sealed class World
{
    private static readonly Instant Epoch = Instant.FromUtc(2015, 1, 1, 0, 0);

    private ulong lastId = 1_100_000_000_000_000_000;
    private ulong lastSnowflake;

    public World(IClock clock)
    {
        Clock = clock;
        Bot = NewAccount("TopicBot", isBot: true);
        Owner = NewAccount("Owner", isBot: false);
        CommandId = NewId();
        Guilds = [new(NewId), new(NewId)];
        foreach (var guild in Guilds)
        {
            guild.Members[Bot.Id] = new(Bot, []);
            Channels[guild.Channel.Id] = guild.Channel;
        }
    }

    public Lock Gate { get; } = new();

    public IClock Clock { get; }

    public Portal Portal { get; } = new();

    public Account Bot { get; }

    public Account Owner { get; }

    public ulong CommandId { get; }

    public List<Guild> Guilds { get; }

    public Dictionary<ulong, Account> Accounts { get; } = [];

    public Dictionary<ulong, Channel> Channels { get; } = [];

    public Dictionary<ulong, Upload> Attachments { get; } = [];

    /// <summary>The same in every run, so that a seeded test is too.</summary>
    public ulong NewId() => ++lastId;

    /// <summary>An id that tells its time, as those of messages and interactions must.</summary>
    public ulong NewSnowflake() =>
        lastSnowflake = Math.Max(lastSnowflake + 1, (ulong)(Clock.GetCurrentInstant() - Epoch).TotalMilliseconds << 22);

    public static Instant TimeOf(ulong snowflake) => Epoch + Duration.FromMilliseconds((long)(snowflake >> 22));

    public Account NewAccount(string name, bool isBot)
    {
        var account = new Account(NewId(), name, isBot);
        return Accounts[account.Id] = account;
    }

    public Channel DirectChannel(Account account)
    {
        var channel = Channels.Values.FirstOrDefault(channel => channel.Recipient == account)
            ?? new(NewId()) { Recipient = account };
        return Channels[channel.Id] = channel;
    }
}

/// <summary>The application's settings in Discord's developer portal.</summary>
public sealed class Portal
{
    public string Token { get; set; } = "stand-in.bot.token";

    public bool MembersIntent { get; set; } = true;

    public string? InteractionsEndpoint { get; set; }
}
