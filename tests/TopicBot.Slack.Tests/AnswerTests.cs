using NodaTime;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;
using TopicBot.Slack.StandIn.Server;
using TopicBot.Slack.Tests.Support;
using TopicBot.Testing.Chat;

namespace TopicBot.Slack.Tests;

public sealed class AnswerTests
{
    private static readonly Screen WithButton = AdapterBench.Says("Menu") with { Buttons = [new("Go", "go")] };

    [Fact]
    public async Task Click_OnAPost_IsAnsweredPrivatelyAndLeavesThePost()
    {
        await using var bench = await AdapterBench.StartAsync();
        var post = await bench.PostAsync(WithButton);

        var answer = await bench.Chat.UseAsync(bench.Ada, post, post.Buttons[0]);

        Assert.True(((Message)answer.Handle).IsEphemeral);
        Assert.Equal("Menu", Assert.Single(await bench.Chat.PostsAsync()).Text);
        Assert.Equal("go", ((ClickRequest)bench.Requests[0]).Route);
    }

    [Fact]
    public async Task Submit_AFormOpenedFromAPrivateMessage_ReplacesThatMessage()
    {
        await using var bench = await AdapterBench.StartAsync();
        var draft = await bench.ShowAsync(WithButton);
        bench.Answer(Samples.Form);
        var form = await bench.Chat.UseAsync(bench.Ada, draft, draft.Buttons[0]);
        bench.Answer(AdapterBench.Says("Saved."));

        var saved = await bench.Chat.SubmitAsync(bench.Ada, form, ("title", "Seminar"));

        Assert.Equal(("Saved.", ((Message)draft.Handle).Ts), (saved.Text, ((Message)saved.Handle).Ts));
        await Eventually.True(() => bench.Chat.Locked(() => bench.World.Modals.Count == 0));
    }

    [Fact]
    public async Task Pick_InADialog_UpdatesItWithAFreshMenu()
    {
        await using var bench = await AdapterBench.StartAsync();
        var first = await bench.ShowAsync(Samples.Ranking);

        var second = await bench.Chat.UseAsync(bench.Ada, first, first.Pickers[0], "t42");

        static string MenuBlock(View view) => ((Modal)view.Handle).Content.Items("blocks")[1].Text("block_id");
        var click = (ClickRequest)bench.Requests[1];
        Assert.Equal(("pick", "t42", bench.Channel.Id), (click.Route, Assert.Single(click.Values), click.Caller.Channel));
        Assert.NotEqual(MenuBlock(first), MenuBlock(second));
        Assert.Equal(1, bench.Faults.CallsOf("views.open"));
    }

    [Fact]
    public async Task Pick_Several_SendsThemAll()
    {
        await using var bench = await AdapterBench.StartAsync();
        var view = await bench.ShowAsync(
            AdapterBench.Says("Which?") with { Pickers = [new("Topics", "some", Samples.Choices(3)) { Several = true }] });

        await bench.Chat.UseAsync(bench.Ada, view, view.Pickers[0], "t1", "t3");

        Assert.Equal(["t1", "t3"], ((ClickRequest)bench.Requests[1]).Values);
    }

    [Fact]
    public async Task Submit_EveryKindOfField_ArrivesAsItsInput()
    {
        await using var bench = await AdapterBench.StartAsync();
        var tutors = await bench.Chat.GroupAsync("tutors");
        var form = await bench.ShowAsync(Samples.Form);
        bench.Answer(AdapterBench.Says("Saved."));

        await bench.Chat.SubmitAsync(
            bench.Ada, form, ("title", "R&D <b>"), ("people", new[] { bench.Ada }), ("group", tutors),
            ("file", new Upload("a.csv", [1, 2])));

        var fields = ((FormRequest)bench.Requests[1]).Fields;
        Assert.Equal(
            [
                new TextInput("R&D <b>"),
                new TextInput("One\nTwo"),
                new TextInput("b"),
                new MomentInput(Samples.Deadline),
                new GroupInput(tutors.Id, "#tutors"),
            ],
            [fields["title"], fields["topics"], fields["mode"], fields["deadline"], fields["group"]]);
        Assert.Equal("Ada Lovelace", Assert.Single(((PeopleInput)fields["people"]).Members).Name);
        Assert.Equal([1, 2], await ((FileInput)fields["file"]).Download(default));
    }

    [Fact]
    public async Task Submit_Rejected_KeepsTheFormOpenWithWhatWasTyped()
    {
        await using var bench = await AdapterBench.StartAsync();
        var form = await bench.ShowAsync(Samples.Form);
        bench.Answer(new FormRejection("deadline", "That is in the past.", AdapterBench.Says("Elsewhere.")));

        var again = await bench.Chat.SubmitAsync(bench.Ada, form, ("title", "Seminar"));

        Assert.EndsWith("That is in the past.", again.Text);
        Assert.Equal("Seminar", again.Fields["title"]);
    }

    [Theory]
    [InlineData(true, "chat.postEphemeral")]
    [InlineData(false, "chat.postMessage")]
    public async Task Submit_AfterTheResponseUrlExpired_StillReachesThePerson(bool botInChannel, string way)
    {
        await using var bench = await AdapterBench.StartAsync();
        var form = await bench.ShowAsync(Samples.Form);
        bench.Clock.Advance(Duration.FromMinutes(31));
        await bench.Chat.AllowPostingAsync(botInChannel);
        bench.Answer(AdapterBench.Says("Saved."));

        var answer = await bench.Chat.SubmitAsync(bench.Ada, form, ("title", "Seminar"));

        Assert.Equal(("Saved.", 1), (answer.Text, bench.Faults.CallsOf(way)));
        Assert.Empty(await bench.Chat.PostsAsync());
    }

    [Fact]
    public async Task Form_WhenSlackOpensNoModal_WaitsBehindAButton()
    {
        await using var bench = await AdapterBench.StartAsync();
        bench.Faults.Plan("views.open", new ErrorReply("expired_trigger_id"));

        var answer = await bench.ShowAsync(Samples.Form);
        var form = await bench.Chat.UseAsync(bench.Ada, answer, Assert.Single(answer.Buttons));

        Assert.Equal("2027-01-15T16:00:00Z", form.Fields["deadline"]);
    }

    [Fact]
    public async Task Files_InAnAnswer_GoToDirectMessagesOnly()
    {
        await using var bench = await AdapterBench.StartAsync();

        var answer = await bench.ShowAsync(AdapterBench.Says("Here.") with
        {
            Files = [new("a.csv", "text/csv", "é,b"u8.ToArray()), new("b.ics", "text/calendar", new byte[100_000])],
        });

        Assert.Equal("Here.\nI sent you a.csv, b.ics in a direct message.", answer.Text);
        Assert.Equal([("a.csv", 4), ("b.ics", 100_000)], answer.Files.Select(file => (file.Name, file.Content.Length)));
        Assert.Empty(await bench.Chat.PostsAsync());
    }

    [Fact]
    public async Task Files_WhenUploadsAreOff_SayWhy()
    {
        await using var bench = await AdapterBench.StartAsync();
        bench.Faults.Plan("files.getUploadURLExternal", new ErrorReply("file_uploads_disabled"));

        var answer = await bench.ShowAsync(AdapterBench.Says("Here.") with { Files = [new("a.csv", "text/csv", new byte[1])] });

        Assert.Contains("I could not send you the files. The workspace takes no more files.", answer.Text);
    }
}
