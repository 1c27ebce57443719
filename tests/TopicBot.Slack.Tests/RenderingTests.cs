using System.Text.Json.Nodes;
using TopicBot.Chat.Screens;
using TopicBot.Slack.Client;
using TopicBot.Slack.Interactions;
using TopicBot.Slack.Rendering;
using TopicBot.Slack.StandIn.Api;
using TopicBot.Slack.StandIn.Server;
using TopicBot.Slack.Tests.Support;

namespace TopicBot.Slack.Tests;

public sealed class RenderingTests
{
    [Theory]
    [InlineData("<!channel>")]
    [InlineData("@here")]
    [InlineData("<http://a|b>")]
    [InlineData("<@U0TOPICBOT> &lt; https://example.com")]
    [InlineData("*bold* _it_ `code` :smile:")]
    public async Task UsersText_PostedAndEdited_StaysText(string title)
    {
        await using var bench = await AdapterBench.CreateAsync();
        var screen = Samples.Everything(title, bench.Ada.Id);

        var id = await bench.Platform.PostAsync(bench.Place, "menu", screen, default);
        var posted = await bench.Chat.PostsAsync();
        await bench.Platform.EditPostAsync(bench.Place, id, "menu", screen, default);

        Assert.All([.. posted, .. await bench.Chat.PostsAsync()], post =>
        {
            Assert.Equal(
                $"""
                {title}
                {title} @Ada Lovelace
                {title} closes 2027-01-15T16:00:00Z; try /topics rank.
                {title}
                {title}
                {title}
                1. {title}
                2. seed
                1st ████████████ 3
                2nd ████ 1
                {title}
                {title} 2027-01-15T16:00:00Z
                """,
                post.Text);
            Assert.Equal([title, title], [post.Buttons[0].Label, post.Pickers[0].Choices[0].Label]);
            Assert.Equal([bench.Ada.Id], post.Pinged);
            Assert.Equal(["https://example.org/a?b=1&c=2"], post.Links);
            Assert.DoesNotContain(((Surface)post.Handle).Content.Descendants(), part =>
                part.Text("type") == "mrkdwn" || part.Flag("emoji"));
        });
    }

    [Fact]
    public async Task Screen_WithLabelsTooLongOrBlank_IsAcceptedAsMessageAndModal()
    {
        await using var bench = await AdapterBench.StartAsync();

        foreach (var words in new[] { string.Concat(Enumerable.Repeat("👩‍🔬", 200)), new string('&', 160), " ", "\n" })
        {
            var screen = Samples.Everything(words, bench.Ada.Id);
            Assert.Equal(2, (await bench.ShowAsync(screen)).Buttons.Count);
            Assert.Equal(2, (await bench.ShowAsync(screen with { Dialog = words })).Pickers.Count);
        }
    }

    [Theory]
    [InlineData(50, 1, true)]
    [InlineData(51, 1, false)]
    [InlineData(16, 500, true)]
    [InlineData(16, 501, false)]
    public async Task Fits_AtTheLimits_IsExact(int paragraphs, int length, bool fits)
    {
        await using var bench = await AdapterBench.CreateAsync();

        var screen = new Screen([.. Enumerable.Repeat(new Paragraph(RichText.Sentence(new('x', length))), paragraphs)]);

        Assert.Equal(fits, bench.Platform.Fits(screen));
    }

    [Fact]
    public async Task Fits_ForRandomScreens_MeansThatSlackTakesThem()
    {
        await using var bench = await AdapterBench.CreateAsync();
        var random = new Random(1);

        var screens = Enumerable.Range(0, 200).Select(_ => RandomScreen(random, bench.Ada.Id)).ToLookup(bench.Platform.Fits);

        Assert.InRange(screens[true].Count(), 40, 160);
        Assert.All(screens[true], screen =>
        {
            var layout = bench.Get<SlackMessageLayout>();
            var origin = new InteractionOrigin("T0", "C1", new("http://127.0.0.1/"), 0, Replaces: false);
            BlockKitRules.CheckMessage(JsonNode.Parse(SlackJson.ToText(layout.Message(screen, "key"))).AsObject());
            var modal = SlackModalRenderer.Dialog(null, layout.Blocks(screen), SlackJson.ToText(origin));
            BlockKitRules.CheckModal(JsonNode.Parse(SlackJson.ToText(modal)));
        });
    }

    private static Screen RandomScreen(Random random, string memberId)
    {
        string Words() => new(random.GetItems<char>("a <&é漢", random.Next(0, 200)));
        var body = Enumerable.Range(0, random.Next(1, 12)).SelectMany(_ => Samples.Everything(Words(), memberId).Body);
        PickerChoice[] choices = [.. Samples.Choices(random.Next(1, 101)).Select(choice => choice with { Label = Words() })];
        return new([.. body])
        {
            Pickers = [.. Enumerable.Repeat(new Picker(Words(), "pick", choices), random.Next(0, 3))],
            Buttons = [.. Enumerable.Repeat(new Button(Words(), new('r', 80)), random.Next(0, 13))],
        };
    }
}
