using TopicBot.Discord.StandIn.Rules;
using TopicBot.Discord.StandIn.State;

namespace TopicBot.Discord.StandIn.Api;

/// <summary>Private threads, and who is in them.</summary>
internal sealed class ThreadEndpoints(World world)
{
    private const int PrivateThread = 12;
    private const int LongestName = 100;

    public static Channel Edit(Channel thread, RequestBody body)
    {
        Require.That(body.Json.Flag("archived") is false, "the bot may only wake a thread, and rename its own");
        thread.Unarchive();
        if (body.Json.Text("name") is not null)
        {
            Require.That(thread.Members is not null, "only its creator renames a thread");
            thread.Name = NameIn(body);
        }

        return thread;
    }

    public static object? Add(Channel thread, ulong member)
    {
        var guild = thread.Guild!;
        if (!guild.Members.ContainsKey(member) || !guild.RightsOf(member).HasFlag(Rights.ViewChannel))
        {
            throw ApiException.MissingAccess();
        }

        MembersOf(thread).Add(member);
        return null;
    }

    public static object? Remove(Channel thread, ulong member)
    {
        MembersOf(thread).Remove(member);
        return null;
    }

    public Channel Create(Channel parent, RequestBody body)
    {
        Require.That(!parent.IsThread && !parent.IsVoice, "only a text channel has threads");
        Require.That(body.Json.Number("type") == PrivateThread, "a group's thread must be private");
        if (!parent.Guild!.RightsOf(world.Bot.Id).HasFlag(Rights.CreatePrivateThreads))
        {
            throw new ApiException(403, 50013, "Missing Permissions");
        }

        var thread = new Channel(world.NewSnowflake())
        {
            Guild = parent.Guild,
            Members = [],
            OwnerId = world.Bot.Id,
            Name = NameIn(body),
        };
        return world.Channels[thread.Id] = thread;
    }

    public object Active(Guild guild)
    {
        var threads = world.Channels.Values
            .Where(each => each.Guild == guild && each is { IsThread: true, Status: ThreadStatus.Active });
        return new { threads = threads.Select(Payloads.Channel).ToList(), members = Array.Empty<object>() };
    }

    private static SortedSet<ulong> MembersOf(Channel thread) =>
        thread.Status is ThreadStatus.Active ? thread.Members! : throw ApiException.Mistake(400, 50083, "Thread is archived");

    private static string NameIn(RequestBody body)
    {
        var name = body.Json.Text("name") ?? "";
        Require.Between(1, LongestName, name.Length, "name");
        return name;
    }
}
