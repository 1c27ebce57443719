using TopicBot.Chat.Dispatching;
using TopicBot.Chat.Routing;

namespace TopicBot.Chat.Tests.Dispatching;

public sealed class RouteTableTests
{
    [Fact]
    public void Routes_AsDeclared_EachHaveOneHandler()
    {
        var declared = typeof(Routes).GetFields().Select(field => ((RouteName)field.GetValue(null)).Value);

        Assert.Equal(declared.Order(), RouteTable.ByName.Keys.Order());
    }

    [Theory]
    [InlineData("Anyone", "clear find fix forget help list mean mine move pick rank remind-me swap swap-accept swap-decline")]
    [InlineData("Anyone", "swap-move trade type unpick")]
    [InlineData("Instructor", "announce close cover cure delete edit edit-confirm edit-review export go history import")]
    [InlineData("Instructor", "import-cancel import-confirm import-identify import-reading import-review import-skip join")]
    [InlineData("Instructor", "keep new objective open plan release remind repost require retract roster roster-add roster-lift")]
    [InlineData("Instructor", "roster-remove rule rule-add rule-remove schedule set setting solve solve-stop staff staff-add")]
    [InlineData("Instructor", "status swap-approve swap-refuse undo unplan")]
    public void Routes_OfTheFirstRelease_KeepTheirNamesAndWhoMayTakeThem(string access, string names) =>
        Assert.All(names.Split(' '), name => Assert.Equal(access, $"{RouteTable.ByName[name].Access}"));
}
