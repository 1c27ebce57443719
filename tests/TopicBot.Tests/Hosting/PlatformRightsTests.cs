using Microsoft.Extensions.DependencyInjection;
using TopicBot.Chat.Platforms;
using TopicBot.Rounds.State;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Hosting;

public sealed class PlatformRightsTests
{
    [Theory]
    [InlineData(Platform.Sandbox)]
    [InlineData(Platform.Bare)]
    public async Task ManagesChannel_AsTheRightComesAndGoes_FollowsIt(Platform kind)
    {
        await using var room = await Classroom.StartAsync(kind);
        var platform = room.Services.GetRequiredService<IPlatform>();
        var channel = new ChannelAddress(platform.Name, "0", "seminar");
        var teacher = room.Teacher.User;
        await room.Chat.AllowPostingAsync(false);
        Assert.True(await platform.ManagesChannelAsync(channel, teacher.Id, default));

        await room.Chat.SetInstructorAsync(teacher, false);
        Assert.False(await platform.ManagesChannelAsync(channel, teacher.Id, default));

        await room.Chat.SetInstructorAsync(teacher, true);
        Assert.True(await platform.ManagesChannelAsync(channel, teacher.Id, default));
        Assert.False(await platform.ManagesChannelAsync(channel with { Workspace = "1" }, teacher.Id, default));
    }
}
