using NodaTime;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;
using TopicBot.Slack.Interactions;
using TopicBot.Slack.Tests.Support;

namespace TopicBot.Slack.Tests;

public sealed class CommandTests
{
    [Theory]
    [InlineData("rank R&amp;D &lt;b&gt;", "rank R&D <b>")]
    [InlineData("&amp;lt;", "&lt;")]
    [InlineData("&lt;@U1&gt; &lt;http://a|b&gt;", "<@U1> <http://a|b>")]
    [InlineData("see <https://a.org/?x=1&amp;y=2>!", "see https://a.org/?x=1&y=2!")]
    [InlineData("rank <http://ASP.NET|ASP.NET> <mailto:a@b.org|a@b.org>", "rank ASP.NET a@b.org")]
    [InlineData("<!here> <!channel|@channel> <!subteam^S1|@tutors>", "@here @channel @tutors")]
    [InlineData("open <!date^1800032400^{date} at {time}|Jan 15>", "open <!date^1800032400>")]
    [InlineData("rank “Type theory” a<b c>d <", "rank “Type theory” a<b c>d <")]
    public void Split_EscapedText_GivesWhatWasTyped(string sent, string typed) =>
        Assert.Equal([(CommandTextParser.Kind.Text, typed)], CommandTextParser.Split(sent));

    [Fact]
    public async Task Command_Bare_HasNoPieces()
    {
        await using var bench = await AdapterBench.StartAsync();

        await bench.Chat.RunAsync(bench.Ada, "");

        Assert.Empty(Assert.IsType<TypedRequest>(Assert.Single(bench.Requests)).Pieces);
    }

    [Fact]
    public async Task Command_WithMentions_NamesThePeopleAndChannels()
    {
        await using var bench = await AdapterBench.StartAsync();
        var tutors = await bench.Chat.GroupAsync("tutors");

        await bench.Chat.RunAsync(
            bench.Ada, "roster", ("add", bench.Ada), ("from", tutors), ("not", new Testing.Chat.User("U404", "", 0)));

        Assert.Collection(
            ((TypedRequest)bench.Requests[0]).Pieces,
            piece => Assert.Equal(new TextInput("roster add:"), piece),
            piece => Assert.Equal([new(bench.Ada.Id, "Ada Lovelace")], ((PeopleInput)piece).Members),
            piece => Assert.Equal(new TextInput(" from:"), piece),
            piece => Assert.Equal(new GroupInput(tutors.Id, "#tutors"), piece),
            piece => Assert.Equal(new TextInput(" not:"), piece),
            piece => Assert.Equal(new TextInput("@U404"), piece));
    }

    [Fact]
    public async Task Command_FromAChannelOrADirectMessage_SaysWhoAndWhere()
    {
        await using var bench = await AdapterBench.StartAsync();
        var ada = bench.Chat.PersonOf(bench.Ada);
        ada.TimeZone = "Europe/London";

        await bench.Chat.RunAsync(bench.Ada, "mine");
        await bench.Chat.Actions.TypeAsync(ada, bench.World.DirectWith(ada), "mine");

        var expected = new Caller("slack", "T0", bench.Channel.Id, new(ada.Id, "Ada Lovelace")) { TimeZone = "Europe/London" };
        Assert.Equal([expected, expected with { Channel = null }], bench.Requests.Select(request => request.Caller));
    }

    [Fact]
    public async Task Command_ByAdminCreatorOrListedMember_ManagesTheChannel()
    {
        await using var bench = await AdapterBench.StartAsync(("Instructors", "U0OTHER, U0LISTED"));
        var admin = await bench.Chat.JoinAsync("Admin", instructor: true);
        var creator = await bench.Chat.JoinAsync("Creator");
        var foreignAdmin = await bench.Chat.JoinAsync("Guest", instructor: true, workspace: 1);
        bench.Channel.Creator = creator.Id;
        bench.Channel.Members.AddRange([foreignAdmin.Id, "U0LISTED"]);
        bench.World.People["U0LISTED"] = new("U0LISTED", "Listed", "T0");

        var members = await bench.Platform.ListMembersAsync(bench.Place, null, default);
        await bench.Chat.RunAsync(creator, "new");

        Assert.Equal(
            [admin.Id, creator.Id, "U0LISTED"], members.Where(member => member.ManagesChannel).Select(member => member.Id));
        Assert.True(bench.Requests[0].Caller.Member.ManagesChannel);
    }

    [Fact]
    public async Task Command_ByAFormerAdmin_LosesTheRightWithinFiveMinutes()
    {
        await using var bench = await AdapterBench.StartAsync();
        var admin = await bench.Chat.JoinAsync("Admin", instructor: true);
        await bench.Chat.RunAsync(admin, "status");
        bench.Chat.PersonOf(admin).IsAdmin = false;

        await bench.Chat.RunAsync(admin, "status");
        bench.Clock.Advance(Duration.FromMinutes(5));
        await bench.Chat.RunAsync(admin, "status");

        Assert.Equal([true, true, false], bench.Requests.Select(request => request.Caller.Member.ManagesChannel));
        Assert.Equal(2, bench.Faults.CallsOf("users.info"));
    }

    [Fact]
    public async Task Command_InAPrivateChannelWithoutTheBot_SaysHowToInviteIt()
    {
        await using var bench = await AdapterBench.StartAsync();
        (bench.Channel.IsPrivate, bench.Channel.HasBot) = (true, false);

        var answer = await bench.ShowAsync(AdapterBench.Says("Only instructors can."));

        Assert.Equal("Only instructors can.\nI cannot see this channel. To use me here, type /invite @TopicBot.", answer.Text);
    }

    [Fact]
    public async Task Command_Renamed_IsCalledSoInAnswers()
    {
        await using var bench = await AdapterBench.StartAsync(("Command", "seminar"));

        var answer = await bench.ShowAsync(new Screen(new Paragraph($"Try {new CommandSpan("rank")}.")));

        Assert.Equal("Try /seminar rank.", answer.Text);
    }

    [Fact]
    public async Task Command_WhenTheDispatcherThrows_GivesAReferenceToTheLog()
    {
        await using var bench = await AdapterBench.StartAsync();
        bench.Answer(_ => throw new InvalidOperationException("secret detail"));

        var answer = await bench.Chat.RunAsync(bench.Ada, "rank");

        Assert.DoesNotContain("secret", answer.Text);
        Assert.True(bench.Log.Has($"Reference {answer.Text[^6..]}"));
    }
}
