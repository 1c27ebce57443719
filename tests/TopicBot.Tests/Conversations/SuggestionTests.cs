using TopicBot.Discord.StandIn;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

public sealed class SuggestionTests
{
    [Fact]
    public async Task Suggestions_OnDiscord_CompleteTheLastTopicAndShowNothingThatTheCommandWouldNot()
    {
        await using var room = await Classroom.StartAsync(Platform.Discord);
        var (discord, ada) = ((DiscordChat)room.Chat, (await room.Join("Ada")).User);
        await room.Teacher.Draft(Scenes.Seminar);
        Assert.Empty(await discord.SuggestAsync(ada, "rank", ("topics", "feed")));
        Assert.Empty(await discord.SuggestAsync(ada, "list", ("round", "")));

        await room.Teacher.Run("open");

        Assert.Equal([("M1 Feedback", "M1 L2")], await discord.SuggestAsync(ada, "rank", ("topics", "M1 feed")));
        Assert.Equal([("Feedback", "L2")], await discord.SuggestAsync(room.Teacher.User, "rule", ("topic", "feed")));
        Assert.Empty(await discord.SuggestAsync(ada, "rule", ("topic", "feed")));
    }
}
