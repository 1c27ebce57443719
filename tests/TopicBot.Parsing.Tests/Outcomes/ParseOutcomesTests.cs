using TopicBot.Parsing.Outcomes;

namespace TopicBot.Parsing.Tests.Outcomes;

public sealed class ParseOutcomesTests
{
    private static readonly ParseCandidate<int> One = new("one", "One", () => ParseOutcomes.Accept(1));
    private static readonly ParseCandidate<int> Broken = new("broken", "Broken", () => throw ParseDiagnostics.Refusal("No."));

    [Fact]
    public void Offer_OneOfTwoFails_StillAsksAndSaysWhy()
    {
        var ambiguity = Assert.IsType<ParseAmbiguity<int>>(ParseOutcomes.Offer("Which?", [One, Broken]));

        Assert.Equal("Which? \"Broken\" fails: No.", ambiguity.Why);
        Assert.Equal("one", Assert.Single(ambiguity.Alternatives).Name);
    }

    [Fact]
    public void Offer_AllFail_GivesTheFirstFailure() => Assert.Equal(
        "No.", ParseOutcomes.Offer("Which?", [Broken, new("b", "B", () => ParseOutcomes.Refuse<int>("Never."))]).IsRefused());

    [Fact]
    public void Select_AnyOutcome_ChangesOnlyItsValues()
    {
        var ambiguity = Assert.IsType<ParseAmbiguity<int>>(ParseOutcomes.Offer("Which?", [One, Broken]).Select(one => one + 1));

        Assert.Equal(2, Assert.Single(ambiguity.Alternatives).Result.Value);
        Assert.Equal(["Careful."], new ParseSuccess<int>(1, ["Careful."]).Select(one => one + 1).IsUnderstood().Warnings);
        Assert.Equal("No.", ParseOutcomes.Refuse<int>("No.").Select(one => one + 1).IsRefused());
    }
}
