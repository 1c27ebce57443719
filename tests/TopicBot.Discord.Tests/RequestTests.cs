using TopicBot.Chat.Platforms;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;
using TopicBot.Discord.StandIn.Api;
using TopicBot.Discord.StandIn.State;
using TopicBot.Discord.Tests.Support;
using TopicBot.Testing.Chat;

namespace TopicBot.Discord.Tests;

public sealed class RequestTests : AdapterTest
{
    private static readonly Form EveryField = new("New round", "new:1",
    [
        new("topics", "Topics", FieldKind.Lines) { Required = true, Value = "A\nB", Hint = "One a line", Example = "Sorting" },
        new("colour", "Colour", FieldKind.Choice) { Choices = Screens.Choices(25), Value = "t2" },
        new("people", "People", FieldKind.People),
        new("group", "Role", FieldKind.Group),
        new("file", "File", FieldKind.File),
    ]);

    [Fact]
    public async Task Start_Always_RegistersTheDispatchersCommands()
    {
        await StartAsync();

        var topics = Assert.Single(Discord.Commands);
        Assert.Equal("topics", (string)topics["name"]);
        Assert.Equal(["help", "try"], topics["options"].AsArray().Select(command => (string)command["name"]));
        var options = topics["options"][1]["options"].AsArray();
        Assert.Equal([3, 5, 3, 3, 6, 8], options.Select(option => (int)option["type"]));
        Assert.Equal("topic", (string)options.Single(option => (bool?)option["autocomplete"] is true)["name"]);
        Assert.DoesNotContain(options, option => (bool?)option["required"] is true);
        Assert.Empty(Log.Warnings);
    }

    [Fact]
    public async Task Command_WithEveryKindOfOption_ReachesTheDispatcher()
    {
        await StartAsync();
        var (bob, role) = (await Chat.JoinAsync("Bob", bot: true), await Chat.GroupAsync("Class", Ada));

        await Chat.RunAsync(Ada, "try", ("words", "2027-01-15T17:00:00+01:00"), ("flag", true), ("person", bob), ("group", role));

        var request = Dispatcher.Last<CommandRequest>();
        Assert.Equal(
            ("try", Place, new ChatMember(Ada.Id, "Ada")), (request.Name, request.Caller.Address, request.Caller.Member));
        Assert.Equal(new TextInput("2027-01-15T17:00:00+01:00"), request.Options["words"]);
        Assert.Equal(new TextInput("true"), request.Options["flag"]);
        Assert.Equal([new(bob.Id, "Bob") { IsBot = true }], ((PeopleInput)request.Options["person"]).Members);
        Assert.Equal(new GroupInput(role.Id, "Class"), request.Options["group"]);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Command_InChannelOrThread_TellsInstructorsFromStudents(bool inThread)
    {
        var (manager, tutor, assistant, moderator) =
            (await Chat.JoinAsync("M"), await Chat.JoinAsync("T"), await Chat.JoinAsync("A"), await Chat.JoinAsync("O"));
        Settings["Discord:InstructorRoles"] = $"tutors, {(await Chat.GroupAsync("Assistants", assistant)).Id}";
        await StartAsync();
        await Chat.GroupAsync("Managers", Rights.ManageServer, manager);
        await Chat.GroupAsync("Tutors", tutor);
        await Chat.GroupAsync("Students", Ada);
        Discord.Overwrite(moderator, allow: Rights.ManageChannels);
        if (inThread)
        {
            Discord.MoveToThread();
        }

        foreach (var user in new[] { await Chat.JoinAsync("I", instructor: true), manager, tutor, assistant, moderator, Ada })
        {
            await Chat.RunAsync(user, "help");
            var caller = Dispatcher.Last<CommandRequest>().Caller;
            Assert.Equal((user.Name, user != Ada, Place), (caller.Member.Name, caller.Member.ManagesChannel, caller.Address));
        }
    }

    [Fact]
    public async Task Autocomplete_WhileTyping_OffersTheDispatchersChoices()
    {
        await StartAsync();
        Dispatcher.Suggest = option => Task.FromResult<IReadOnlyList<PickerChoice>>(
            [new(option, new string('x', 300)), .. Screens.Choices(24)]);

        var offered = await Chat.SuggestAsync(Ada, "try", ("flag", false), ("topic", "sor"));

        Assert.Equal(25, offered.Count);
        Assert.Equal((new string('x', 99) + "…", "topic"), offered[0]);
        var soFar = Dispatcher.Last<CommandRequest>();
        Assert.Equal(
            ("try", new TextInput("sor"), new TextInput("false")), (soFar.Name, soFar.Options["topic"], soFar.Options["flag"]));
    }

    [Fact]
    public async Task Submit_WithEveryKindOfField_ReachesTheDispatcher()
    {
        await StartAsync();
        var (grace, role) = (await Chat.JoinAsync("Grace", instructor: true), await Chat.GroupAsync("Class", Ada));
        var form = await ShowAsync(EveryField);
        Dispatcher.Answer(Screens.Saying("Saved"));

        await Chat.SubmitAsync(
            Ada, form, ("colour", "t9"), ("people", new[] { Ada, grace }),
            ("group", role), ("file", new Upload("t.csv", [1, 2, 3])));

        var request = Dispatcher.Last<FormRequest>();
        Assert.Equal("new:1", request.Route);
        Assert.Equal((new TextInput("A\nB"), new TextInput("t9")), (request.Fields["topics"], request.Fields["colour"]));
        Assert.Equal(
            [new(Ada.Id, "Ada"), new(grace.Id, "Grace") { ManagesChannel = true }],
            ((PeopleInput)request.Fields["people"]).Members);
        Assert.Equal(new GroupInput(role.Id, "Class"), request.Fields["group"]);
        var file = (FileInput)request.Fields["file"];
        Assert.Equal(("t.csv", 3, 0), (file.Name, file.Size, Traffic.Count(Routes.Download)));
        Assert.Equal([1, 2, 3], await file.Download(default));

        Traffic.Fail(Routes.Download, Fault.Error(404, 0));
        Assert.Contains("Attach it again", await FailsAsync(PlatformFailure.Unavailable, file.Download(default)));
    }

    [Fact]
    public async Task Submit_WithOptionalFieldsEmpty_LeavesThemOut()
    {
        await StartAsync();
        var form = await ShowAsync(EveryField);
        Dispatcher.Answer(new FormRejection("topics", "No such topic", Screens.Saying("Fix the topics")));

        var answer = await Chat.SubmitAsync(Ada, form);

        Assert.Equal("Fix the topics", answer.Text);
        Assert.Equal(["topics", "colour"], Dispatcher.Last<FormRequest>().Fields.Keys);
    }

    [Fact]
    public async Task Click_InADirectMessage_HasNoPlaceAndLeavesTheMessage()
    {
        await StartAsync();
        await Platform.SendDirectAsync(Place, Ada.Id, Screens.WithButton, default);
        var reminder = Assert.Single(await Chat.DirectMessagesAsync(Ada));

        var answer = await Chat.UseAsync(Ada, reminder, reminder.Buttons[0]);

        var click = Dispatcher.Last<ClickRequest>();
        Assert.Equal(("Done", "rank:1", null, Ada.Id), (answer.Text, click.Route, click.Caller.Address, click.Caller.Member.Id));
        Assert.Equal("Menu", Assert.Single(await Chat.DirectMessagesAsync(Ada)).Text);
    }
}
