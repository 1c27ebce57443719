using TopicBot.Discord.StandIn.State;

namespace TopicBot.Discord.StandIn.Api;

/// <summary>Finds what a call names, as far as the bot may see it.</summary>
internal sealed class Lookups(World world)
{
    public Account Account(ulong id) => world.Accounts.GetValueOrDefault(id) ?? throw ApiException.Unknown(10013, "User");

    public Guild Guild(ulong id) => world.Guilds.Find(guild => guild.Id == id) ?? throw ApiException.Unknown(10004, "Guild");

    public Channel Channel(ulong id) => world.Channels.GetValueOrDefault(id) switch
    {
        null => throw ApiException.Unknown(10003, "Channel"),
        { Guild: { } guild } when !guild.RightsOf(world.Bot.Id).HasFlag(Rights.ViewChannel) => throw ApiException.MissingAccess(),
        var channel => channel,
    };

    public Message Message(ApiCall call) =>
        Channel(call.Ids[0]).Messages.GetValueOrDefault(call.Ids[1]) ?? throw ApiException.Unknown(10008, "Message");

    public object Member(ApiCall call) => Guild(call.Ids[0]) is var guild && guild.Members.ContainsKey(call.Ids[1])
        ? Payloads.Member(guild, call.Ids[1])
        : throw ApiException.Unknown(10007, "Member");

    public IEnumerable<object> Members(ApiCall call)
    {
        var guild = world.Portal.MembersIntent ? Guild(call.Ids[0]) : throw ApiException.MissingAccess();
        var after = call.Query("after") ?? 0;
        return guild.Members.Keys.Where(id => id > after).Take(call.Limit(1, 1000)).Select(id => Payloads.Member(guild, id));
    }
}
