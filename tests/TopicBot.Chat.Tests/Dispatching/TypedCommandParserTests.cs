using TopicBot.Chat.Dispatching;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;

namespace TopicBot.Chat.Tests.Dispatching;

public sealed class TypedCommandParserTests
{
    private static readonly Caller Anyone = new("bare", "0", "seminar", new("U1", "Ada"));
    private static readonly CommandSurroundings None = CommandSurroundings.None;

    [Theory]
    [InlineData("", "help")]
    [InlineData("SOLVE", "solve")]
    [InlineData("solve announce", "solve announce=true")]
    [InlineData("solve —announce", "solve announce=true")]
    [InlineData("solve announce:no", "solve announce=false")]
    [InlineData("rank Mat06 Fra00=Hwa03", "rank topics=Mat06 Fra00=Hwa03")]
    [InlineData("rank Round robin, Topics in logic", "rank topics=Round robin, Topics in logic")]
    [InlineData("rank M1 round:Spring term", "rank topics=M1 round=Spring term")]
    [InlineData("set deadline Friday 5pm", "set deadline=Friday 5pm")]
    [InlineData("set deadline:tomorrow 17:00 auto:on", "set deadline=tomorrow 17:00 auto=on")]
    [InlineData("set title:“Ada’s seminar” --min-picks=3", "set title=Ada’s seminar min-picks=3")]
    [InlineData("open in 3 days", "open deadline=in 3 days")]
    [InlineData("export csv", "export format=csv")]
    public void Parse_AsPeopleType_FindsTheCommandAndItsOptions(string typed, string expected)
    {
        Assert.True(TypedCommandParser.TryParse(new(Anyone, [new TextInput(typed)]), None, out var request, out _));

        var options = request.Options.Select(option => $"{option.Key}={((TextInput)option.Value).Value}");
        Assert.Equal(expected, string.Join(' ', options.Prepend(request.Name)));
    }

    [Fact]
    public void Parse_WithMentions_GivesThemToTheOptionNamedBefore()
    {
        PeopleInput Mention(string name) => new([new(name, name)]);

        RequestInput[] pieces = [new TextInput("roster remove "), Mention("Ada"), new TextInput(" and "), Mention("Ben")];
        Assert.True(TypedCommandParser.TryParse(new(Anyone, pieces), None, out var request, out _));

        Assert.Equal(["Ada", "Ben"], ((PeopleInput)request.Options["remove"]).Members.Select(member => member.Name));
    }

    [Theory]
    [InlineData("slove", "Did you mean /topics solve?")]
    [InlineData("set dedline:Friday", "Did you mean \"deadline\"?")]
    [InlineData("set deadline", "\"deadline\" needs a value")]
    [InlineData("staff add Tom", "needs a mention picked from the list")]
    public void Parse_WithAMistake_SaysWhatIsWrong(string typed, string expected)
    {
        Assert.False(TypedCommandParser.TryParse(new(Anyone, [new TextInput(typed)]), None, out _, out var mistake));

        Assert.Contains(expected, $"{((Paragraph)mistake.Screen.Body[0]).Text}", StringComparison.Ordinal);
    }
}
