using Microsoft.Extensions.Time.Testing;
using NodaTime;
using NodaTime.Testing;
using TopicBot.Discord.StandIn;
using TopicBot.Discord.StandIn.Api;
using TopicBot.Discord.Tests.Support;

namespace TopicBot.Discord.Tests;

/// <summary>The adapter's tests mean something only if the stand-in does refuse.</summary>
public sealed class StandInTests : IAsyncLifetime
{
    private const int V2 = 1 << 15;

    // Each builds a body from a number, and gives the largest that Discord takes.
    private static readonly (string Name, int Most, Func<int, object> Body)[] MessageLimits =
    [
        ("content", 2000, n => new { content = Letters(n) }),
        ("nonce", 25, n => new { content = "a", nonce = Letters(n) }),
        ("mentions", 100, n => new { content = "a", allowed_mentions = new { users = Many(n, i => $"{i}") } }),
        ("embeds", 10, n => new { embeds = Many(n, _ => new { title = "a" }) }),
        ("embed text", 6000, n =>
            new { embeds = new[] { new { description = Letters(4000) }, new { description = Letters(n - 4000) } } }),
        ("classic rows", 5, n => new { components = Many(n, i => Row(Button($"b{i}"))) }),
        ("components", 40, n => Layout(Many(n, _ => Words("a")))),
        ("text", 4000, n => Layout(Words(Letters(3000)), Words(Letters(n - 3000)))),
        ("buttons in a row", 5, n => Layout(Row(Many(n, i => Button($"b{i}"))))),
        ("selects in a row", 1, n => Layout(Row(Many(n, i => Select($"s{i}", [Option("a")]))))),
        ("same custom id", 1, n => Layout(Row(Many(n, _ => Button("b"))))),
        ("custom id", 100, n => Layout(Row(Button(Letters(n))))),
        ("button label", 80, n => Layout(Row(Button("b", Letters(n))))),
        ("options", 25, n => Layout(Row(Select("s", Many(n, i => Option($"{i}")))))),
        ("same option", 1, n => Layout(Row(Select("s", Many(n, _ => Option("a")))))),
        ("option label", 100, n => Layout(Row(Select("s", [Option("a", Letters(n))])))),
        ("max_values", 1, n => Layout(Row(Select("s", [Option("a")], n)))),
    ];

    private static readonly (string Name, int Most, Func<int, object> Body)[] CommandLimits =
    [
        ("name", 32, n => new[] { Command(Letters(n), "a") }),
        ("description", 100, n => new[] { Command("a", Letters(n)) }),
        ("subcommands", 25, n => new[] { Command("a", "a", Many(n, i => Command($"c{i}", "a"))) }),
        ("characters", 3, n => new[] { Command("a", "a", Many(n, i => Command($"c{i}", "a", Many(25, TextOption)))) }),
    ];

    private readonly FakeClock clock = new(Instant.FromUtc(2027, 1, 11, 9, 0));
    private readonly FakeTimeProvider time = new();
    private DiscordChat chat;
    private RawBot bot;

    private string Messages => $"channels/{chat.Discord.IdsOf(0).Channel}/messages";

    public async ValueTask InitializeAsync()
    {
        chat = await DiscordChat.StartAsync(clock, time);
        bot = new(chat.Discord);
    }

    public ValueTask DisposeAsync()
    {
        bot.Dispose();
        return chat.DisposeAsync();
    }

    [Fact]
    public async Task Send_AtAndPastEachLimit_IsTakenThenRefused()
    {
        var limits = MessageLimits.Select(limit => (limit, "POST", Messages))
            .Concat(CommandLimits.Select(limit => (limit, "PUT", "applications/1/commands")));
        foreach (var ((name, most, body), method, path) in limits)
        {
            clock.AdvanceSeconds(1);
            Assert.Equal(
                (name, 200, 400),
                (name, await bot.SendAsync(method, path, body(most)), await bot.SendAsync(method, path, body(most + 1))));
        }

        Assert.Equal(MessageLimits.Length + CommandLimits.Length, chat.Refusals.Count);
    }

    [Fact]
    public async Task Post_ThatIsMalformed_IsRefused()
    {
        object[] bodies =
        [
            new { content = "" },
            new { content = "a", componentz = 1 },
            new { content = "a", flags = V2, components = new[] { Words("a") } },
            new { components = new[] { Words("no flag") } },
            new { content = "a", allowed_mentions = new { parse = new[] { "users" }, users = new[] { "1" } } },
            Layout(Words(" ")),
            Layout(Row(Select("s", []))),
            Layout(new { type = 13, file = new { url = "attachment://missing.csv" } }),
        ];

        Assert.All(await Task.WhenAll(bodies.Select(body => bot.SendAsync("POST", Messages, body))), status =>
            Assert.Equal(400, status));
        Assert.Empty(await chat.PostsAsync());
    }

    [Fact]
    public async Task Post_ThatOnlyTheSchemaFaults_IsRefused()
    {
        Needs.Shared("reference/discord-openapi.json");
        object Styled(int style) => Layout(Row(new { type = 2, style, custom_id = "b", label = "a" }));

        Assert.Equal(
            (200, 400), (await bot.SendAsync("POST", Messages, Styled(1)), await bot.SendAsync("POST", Messages, Styled(9))));
        Assert.Contains("OpenAPI", Assert.Single(chat.Refusals));
    }

    [Fact]
    public async Task Post_WithoutEscapesOrAllowedMentions_PingsFormatsAndLinks()
    {
        var ada = await chat.JoinAsync("Ada");

        await bot.SendAsync("POST", Messages, Layout(Words($"# **@everyone** <@{ada.Id}> [a](http://b) http://c")));

        var post = Assert.Single(await chat.PostsAsync());
        Assert.Equal("@everyone @Ada a http://c", post.Text);
        Assert.Equal(["everyone", ada.Id], post.Pinged);
        Assert.Equal(["http://b", "http://c"], post.Links);
    }

    [Fact]
    public async Task Answer_OutOfTurnOrOverALimit_IsRefused()
    {
        var (callback, edit, _) = await ReceiveCommandAsync();
        object Modal(int fields, int title) => new
        {
            type = 9,
            data = new { custom_id = "m", title = Letters(title), components = Many(fields, TextField) },
        };

        Assert.Equal(401, await bot.SendAsync("PATCH", edit, new { content = "before any answer" }));
        Assert.Equal(
            400, await bot.SendAsync("POST", callback, new { type = 7, data = new { content = "no message to update" } }));
        Assert.Equal(400, await bot.SendAsync("POST", callback, new { type = 5, data = new { flags = V2 } }));
        Assert.Equal(400, await bot.SendAsync("POST", callback, Modal(6, 45)));
        Assert.Equal(400, await bot.SendAsync("POST", callback, Modal(5, 46)));
        Assert.Equal(204, await bot.SendAsync("POST", callback, Modal(5, 45)));
        Assert.Equal(400, await bot.SendAsync("POST", callback, new { type = 5 }));
        Assert.Contains("already been acknowledged", chat.Refusals[^1]);
    }

    [Fact]
    public async Task Answer_AfterThreeSeconds_IsRefused()
    {
        var (callback, _, command) = await ReceiveCommandAsync();

        time.Advance(TimeSpan.FromMilliseconds(3001));

        Assert.Equal(404, await bot.SendAsync("POST", callback, new { type = 5 }));
        Assert.Contains("three seconds", (await Assert.ThrowsAsync<TimeoutException>(() => command)).Message);
    }

    [Theory]
    [InlineData("a.wrong.one", 1, 4004)]
    [InlineData(null, 3, 4014)]
    public async Task Identify_WithABadTokenOrIntent_IsClosed(string? token, int intents, int code)
    {
        chat.Discord.Portal.MembersIntent = false;

        await bot.IdentifyAsync(token ?? chat.Discord.Portal.Token, intents);

        Assert.Equal((null, code), (await bot.ReceiveAsync("READY"), bot.CloseCode));
    }

    [Fact]
    public async Task Calls_PastARoutesLimit_AreThrottledUntilTheWindowEnds()
    {
        chat.Discord.Traffic.Limit(Routes.Me, 1, TimeSpan.FromHours(1));

        Assert.Equal((200, 429), (await bot.SendAsync("GET", "users/@me"), await bot.SendAsync("GET", "users/@me")));
        clock.AdvanceHours(1);
        Assert.Equal(200, await bot.SendAsync("GET", "users/@me"));
    }

    private async Task<(string Callback, string Edit, Task Command)> ReceiveCommandAsync()
    {
        await bot.IdentifyAsync(chat.Discord.Portal.Token, 1);
        await bot.ReceiveAsync("READY");
        var command = chat.RunAsync(await chat.JoinAsync("Ada"), "help");
        var sent = await bot.ReceiveAsync("INTERACTION_CREATE");
        return ($"interactions/{sent["id"]}/{sent["token"]}/callback", $"webhooks/1/{sent["token"]}/messages/@original", command);
    }

    private static string Letters(int count) => new('a', count);

    private static object[] Many(int count, Func<int, object> make) => [.. Enumerable.Range(1, count).Select(make)];

    private static object Layout(params object[] components) => new { flags = V2, components };

    private static object Words(string content) => new { type = 10, content };

    private static object Row(params object[] components) => new { type = 1, components };

    private static object Button(string id, string label = "a") => new { type = 2, style = 1, custom_id = id, label };

    private static object Select(string id, object[] options, int most = 1) =>
        new { type = 3, custom_id = id, options, max_values = most };

    private static object Option(string value, string label = "a") => new { value, label };

    private static object TextField(int n) =>
        new { type = 18, label = "a", component = new { type = 4, style = 1, custom_id = $"f{n}" } };

    private static object TextOption(int n) => new { type = 3, name = $"o{n}", description = Letters(100) };

    private static object Command(string name, string description, object[] options = null) =>
        new { type = 1, name, description, options };
}
