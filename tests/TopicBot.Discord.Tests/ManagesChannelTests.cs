using TopicBot.Chat.Platforms;
using TopicBot.Discord.StandIn.Api;
using TopicBot.Discord.StandIn.State;
using TopicBot.Discord.Tests.Support;
using TopicBot.Testing.Chat;

namespace TopicBot.Discord.Tests;

public sealed class ManagesChannelTests : AdapterTest
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task ManagesChannel_ByEachKindOfRight_HoldsWithoutPostingOrTheIntent(bool inThread)
    {
        var teacher = await Chat.JoinAsync("Teacher", instructor: true);
        var manager = await Chat.JoinAsync("Manager");
        var tutor = await Chat.JoinAsync("Tutor");
        var moderator = await Chat.JoinAsync("Moderator");
        var barred = await Chat.JoinAsync("Barred", instructor: true);
        await Chat.GroupAsync("Managers", Rights.ManageServer, manager);
        await Chat.GroupAsync("Tutors", tutor);
        Settings["Discord:InstructorRoles"] = "tutors";
        Discord.Overwrite(moderator, allow: Rights.ManageChannels);
        Discord.Overwrite(barred, deny: Rights.ManageChannels);
        Discord.Portal.MembersIntent = false;
        await Chat.AllowPostingAsync(false);
        if (inThread)
        {
            Discord.MoveToThread();
        }

        var answers = await Task.WhenAll(new[] { teacher, manager, tutor, moderator, barred, Ada }.Select(ManagesAsync));

        Assert.Equal([true, true, true, true, false, false], answers);
    }

    [Fact]
    public async Task ManagesChannel_AfterTheRoleIsLost_IgnoresWhatTheGatewayLastSaw()
    {
        await StartAsync();
        await Chat.SetInstructorAsync(Ada, true);
        await Chat.RunAsync(Ada, "help");
        Assert.True(await ManagesAsync(Ada));

        await Chat.SetInstructorAsync(Ada, false);

        Assert.False(await ManagesAsync(Ada));
    }

    [Fact]
    public async Task ManagesChannel_ForSomeoneWhoLeftOrNeverJoined_IsFalse()
    {
        await Chat.SetInstructorAsync(Ada, true);
        Discord.RemoveMember(Ada);

        Assert.False(await ManagesAsync(Ada));
        Assert.False(await Platform.ManagesChannelAsync(Place, "imported:Jim", default));
    }

    [Fact]
    public async Task ManagesChannel_InAHiddenOrDeletedChannel_KnowsOnlyRightsOverTheServer()
    {
        var manager = await Chat.JoinAsync("Manager");
        await Chat.GroupAsync("Managers", Rights.ManageServer, manager);
        await Chat.SetInstructorAsync(Ada, true);

        Discord.Overwrite(null, deny: Rights.ViewChannel);
        Assert.True(await ManagesAsync(manager));
        await FailsAsync(PlatformFailure.Refused, ManagesAsync(Ada));

        Discord.DeleteChannel();
        Assert.True(await ManagesAsync(manager));
        await FailsAsync(PlatformFailure.Refused, ManagesAsync(Ada));
    }

    [Fact]
    public async Task ManagesChannel_DuringAnOutage_ThrowsRatherThanGuesses()
    {
        await Platform.CheckChannelAsync(Place, default);
        Traffic.Fail(Routes.GetMember, Fault.BadGateway);

        await FailsAsync(PlatformFailure.Unavailable, ManagesAsync(Ada));
    }

    private Task<bool> ManagesAsync(User user) => Platform.ManagesChannelAsync(Place, user.Id, default);
}
