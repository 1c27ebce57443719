namespace TopicBot.Discord.StandIn.State;

[Flags]
public enum Rights : long
{
    None = 0,
    ManageChannels = 1 << 4,
    ManageServer = 1 << 5,
    ViewChannel = 1 << 10,
    SendMessages = 1 << 11,
    AttachFiles = 1 << 15,
    ReadMessageHistory = 1 << 16,
    Connect = 1 << 20,
    CreatePrivateThreads = 1L << 36,
    SendMessagesInThreads = 1L << 38,
}

internal sealed record Account(ulong Id, string Name, bool IsBot);

internal sealed record Role(ulong Id, string Name, Rights Rights);

internal sealed record Membership(Account Account, List<Role> Roles);

/// <summary>A server with one text channel, and perhaps a thread in it.</summary>
internal sealed class Guild
{
    private const Rights Ordinary = Rights.ViewChannel | Rights.SendMessages | Rights.AttachFiles
        | Rights.ReadMessageHistory | Rights.Connect | Rights.CreatePrivateThreads | Rights.SendMessagesInThreads;

    public Guild(Func<ulong> newId)
    {
        Id = newId();
        Teachers = new(newId(), "Teachers", Rights.ManageChannels);
        Roles = [new(Id, "@everyone", Ordinary), Teachers];
        Channel = new(newId()) { Guild = this };
    }

    public ulong Id { get; }

    public Role Teachers { get; }

    public List<Role> Roles { get; }

    public SortedDictionary<ulong, Membership> Members { get; } = [];

    public Channel Channel { get; }

    public Channel? Thread { get; set; }

    /// <summary>Where its members type.</summary>
    public Channel Venue => Thread ?? Channel;

    /// <summary>What the channel's settings give to single members, and take from them.</summary>
    public Dictionary<ulong, (Rights Allow, Rights Deny)> Overwrites { get; } = [];

    public Rights RightsOf(ulong member)
    {
        var (allow, deny) = Overwrites.GetValueOrDefault(member);
        return Members[member].Roles.Aggregate(Ordinary, (rights, role) => rights | role.Rights) & ~deny | allow;
    }
}
