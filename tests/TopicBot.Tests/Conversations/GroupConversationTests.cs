using NodaTime;
using TopicBot.Discord.StandIn;
using TopicBot.Discord.StandIn.Api;
using TopicBot.Discord.StandIn.State;
using TopicBot.Slack.StandIn;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

/// <summary>What only one platform has to say about a group's own conversation.</summary>
public sealed class GroupConversationTests
{
    [Fact]
    public async Task Threads_WithoutThePermission_AreExplainedAndMadeOnceItIsGiven()
    {
        await using var room = await Classroom.StartAsync(Platform.Discord);
        var (chat, students) = ((DiscordChat)room.Chat, await Announced(room));
        chat.Discord.Overwrite(null, deny: Rights.CreatePrivateThreads);

        await room.Teacher.AskForConversations();
        var notice = Assert.Single(await room.Told(room.Teacher, "lacks Create Private Threads"));
        await room.Teacher.Run("status").Says("no conversation yet").Omits("cannot post");
        chat.Discord.Overwrite(null, deny: Rights.None);
        await room.Teacher.Press("Try again", notice);

        Assert.Single(await room.GroupMessages(students[0]));
    }

    [Fact]
    public async Task Threads_WhenAnAnswerIsLostAndLaterATeamMoves_AreMadeOnceAndFollowTheirPeople()
    {
        await using var room = await Classroom.StartAsync(Platform.Discord);
        var (chat, students) = ((DiscordChat)room.Chat, await Announced(room));
        chat.Discord.Traffic.Fail(Routes.CreateThread, Fault.Hangup with { AfterEffect = true });

        await room.Teacher.AskForConversations();
        await room.Wait(Duration.FromMinutes(5));
        var before = Assert.Single(await chat.ThreadNamesAsync());
        await chat.ArchiveThreadsAsync();
        await students[0].Run("swap", ("to", "Rooms"));
        await students[1].Run("swap");
        await students[1].Press("Accept").Says("The swap is made");

        Assert.Equal(2, (await room.GroupMessages(students[0])).Count);
        Assert.Equal([before.Replace("Food bank", "Quiet rooms", StringComparison.Ordinal)], await chat.ThreadNamesAsync());
    }

    [Fact]
    public async Task Conversations_WithTheReleasedManifest_NameTheScopeThatIsMissing()
    {
        await using var room = await Classroom.StartAsync(Platform.Slack);
        var chat = (SlackChat)room.Chat;
        await chat.RevokeScopeAsync("mpim:write");
        await Announced(room);

        await room.Teacher.AskForConversations();

        Assert.Single(await room.Told(room.Teacher, "lacks the scope mpim:write"));
        await chat.ExcuseRefusalsAsync("missing_scope");
    }

    private static async Task<Actor[]> Announced(Classroom room)
    {
        await room.OpenProjects("2");
        var students = await room.Students("Food Rooms", "Ada", "Ben");
        await students[0].TeamUp(students[1]);
        await room.Announce();
        return students;
    }
}
