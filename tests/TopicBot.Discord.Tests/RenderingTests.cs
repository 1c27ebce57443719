using NodaTime;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;
using TopicBot.Discord.Tests.Support;

namespace TopicBot.Discord.Tests;

public sealed class RenderingTests : AdapterTest
{
    private static readonly string[] Hostile =
    [
        "@everyone", "@here", "<@1100000000000000002>", "<@&1>", "<#1>", "[a](http://b)", "https://b.example/x", "<http://b>",
        "discord.gg/abc", "<script>", "**bold**", "_a_ __b__ ~~c~~ ||d||", "`a` ```b```", "# big",
        "-# small", "> quote", "- item",
        "* item", "1. item", @"\*a\*", @"ends in \", ":smile:", "<t:0:R>", "</topics solve:1>", "a](http://b) [c", "🎉 party",
    ];

    private static readonly Uri Address = new("https://example.org/a_(b)_c?d=*e*");

    [Fact]
    public async Task Post_WithHostileText_ShowsItAsTypedAndPingsNobody()
    {
        foreach (var words in Hostile)
        {
            Clock.AdvanceMinutes(5);
            await PostAsync(new(
                new Heading($"{words}"),
                new Paragraph($"{words}"),
                new ItemList($"{RichText.Bold(words)}", [$"{words}"]),
                new ItemList(null, [$"{words}"], Bulleted: false),
                new SmallPrint($"{words}")));

            var post = (await Chat.PostsAsync())[^1];
            Assert.Equal(Enumerable.Repeat(words, 6), post.Text.Split('\n'));
            Assert.Empty(post.Pinged);
            Assert.Empty(post.Links);
        }
    }

    [Fact]
    public async Task Link_WithAnyLabel_ShowsItAndLeadsOnlyToItsAddress()
    {
        await StartAsync();

        var plain = await ShowAsync(new Screen(new Paragraph($"{RichText.Link("Graphs: k-means (part 2).", Address)}")));
        var hostile = await ShowAsync(
            new Screen(new ItemList(null, [.. Hostile.Select(RichText (words) => $"{RichText.Link(words, Address)}")])));

        Assert.Equal("Graphs: k-means (part 2).", plain.Text);
        Assert.Equal(Hostile, hostile.Text.Split('\n').Select(line => line.Replace(" (link)", "")));
        Assert.Equal(Enumerable.Repeat("https://example.org/a_%28b%29_c?d=*e*", Hostile.Length), hostile.Links);
    }

    [Fact]
    public async Task Post_WithTheBotsOwnMarkup_ShowsItAndPingsOnlyWhomItMentions()
    {
        var renamed = new MentionSpan(Ada.Id, "Old name");
        await StartAsync();
        var deadline = new MomentSpan(Instant.FromUtc(2027, 1, 15, 16, 0).InZone(DateTimeZoneProviders.Tzdb["Europe/Berlin"]));

        await PostAsync(new(
            new Paragraph(
                $"{renamed} @everyone: {new CommandSpan("rank")} by {deadline}, {RichText.Code("a_b_c")}"),
            new BarChart([new("1st", 2), new("2nd", 1)])));

        var post = Assert.Single(await Chat.PostsAsync());
        Assert.Equal("@Ada @everyone: /topics rank by 2027-01-15T16:00:00Z, a_b_c\n1st ████████████ 2\n2nd ██████ 1", post.Text);
        Assert.Equal([Ada.Id], post.Pinged);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(25, 1)]
    [InlineData(26, 2)]
    [InlineData(100, 4)]
    public async Task Picker_OfUpTo100Choices_ShowsAllOnOneScreen(int choices, int selects)
    {
        await StartAsync();

        var screen = await ShowAsync(Screens.Saying("Rank") with { Pickers = [new("Pick", "pick#1", Screens.Choices(choices))] });
        await Chat.UseAsync(Ada, screen, screen.Pickers[^1], $"t{choices}");

        Assert.Equal(selects, screen.Pickers.DistinctBy(picker => picker.Label).Count());
        Assert.Equal(
            Screens.Choices(choices).Select(choice => (choice.Label, choice.Value)),
            screen.Pickers.SelectMany(one => one.Choices));
        Assert.Equal(
            ("pick#1", $"t{choices}"), (Dispatcher.Last<ClickRequest>().Route, Dispatcher.Last<ClickRequest>().Values.Single()));
    }

    [Fact]
    public async Task Screen_WithTheMostControlsAndWorstLabels_FitsAndIsAccepted()
    {
        await StartAsync();
        var (emoji, route) = (string.Concat(Enumerable.Repeat("👩‍🎓", 300)), new string('r', 80));
        Picker Picker(int count, string label) =>
            new(label, route, [.. Screens.Choices(count).Select(choice => choice with { Label = label, Group = label })])
            {
                Several = true,
            };
        var screen = new Screen(new Heading($"{emoji}"))
        {
            Pickers = [Picker(76, emoji), Picker(76, " \n"), Picker(48, new string('x', 500))],
            Buttons = [.. Enumerable.Range(0, 12).Select(n => new Button(n % 2 == 0 ? emoji : "", route))],
        };

        var shown = await ShowAsync(screen);
        await PostAsync(screen);

        Assert.True(Platform.Fits(screen));
        Assert.Equal((200, 12), (shown.Pickers.Sum(picker => picker.Choices.Count), shown.Buttons.Count));
    }

    [Theory]
    [InlineData('a', 4000)]
    [InlineData('*', 2000)]
    public async Task Fits_AtTheLimitOfText_AgreesWithDiscord(char letter, int most)
    {
        var full = Screens.Saying(new(letter, most));

        await PostAsync(full);

        Assert.True(Platform.Fits(full));
        Assert.False(Platform.Fits(Screens.Saying(new string(letter, most) + "a")));
    }

    [Fact]
    public async Task Fits_AtTheLimitOfMentions_AgreesWithDiscord()
    {
        static Screen Mentioning(int count) =>
            new(new ItemList(
                null, [.. Enumerable.Range(1, count).Select(RichText (id) => $"{new MentionSpan($"{id}", "Student")}")]));

        await PostAsync(Mentioning(100));

        Assert.Equal((true, false), (Platform.Fits(Mentioning(100)), Platform.Fits(Mentioning(101))));
        Assert.Equal(100, Assert.Single(await Chat.PostsAsync()).Pinged.Count);
    }
}
