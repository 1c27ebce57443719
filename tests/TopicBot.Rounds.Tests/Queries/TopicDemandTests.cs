using TopicBot.Rounds.Queries;
using TopicBot.Rounds.Tests.Support;
using static TopicBot.Rounds.Tests.Support.RoundPlayer;

namespace TopicBot.Rounds.Tests.Queries;

public sealed class TopicDemandTests
{
    [Fact]
    public void Demand_AfterAFirstChoiceWasWithdrawn_CountsTheNextAsFirst()
    {
        var play = new RoundPlayer();
        play.Rank("Ada", "CAB");
        play.Rank("Ben", "BA");
        play.Edit(MenuOf("ABD"));

        var demand = TopicDemand.Of(play.Round).Select(each => (each.Topic.Code, each.Lists, each.Firsts));

        Assert.Equal([("A", 2, 1), ("B", 2, 1), ("D", 0, 0)], demand);
    }
}
