using TopicBot.Assigning.Outcomes;

namespace TopicBot.Assigning.Tests.Outcomes;

public sealed class AssignmentTests
{
    [Fact]
    public void Allocation_OfACopyWithOtherPlaces_IsOfThosePlaces()
    {
        var original = new Assignment([new(new("Ann", "A"), Rank: 1)], IsProven: true);

        var copy = original with { Places = [new(new("Ann", "B"), Rank: 2)] };

        Assert.Equal([new Place("Ann", "A")], original.Allocation);
        Assert.Equal([new Place("Ann", "B")], copy.Allocation);
    }
}
