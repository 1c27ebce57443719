using TopicBot.Parsing.Text;

namespace TopicBot.Parsing.Tests.Text;

public sealed class SpellingTests
{
    [Theory]
    [InlineData("  Größe\u00A0 – “Café”", "grosse - \"cafe\"")]
    [InlineData("A\u200Db`", "ab'")]
    public void Fold_TypographyAndAccents_BecomePlain(string text, string expected) =>
        Assert.Equal(expected, Spelling.Fold(text));

    [Theory]
    [InlineData("slove", "solve")]
    [InlineData("xyz", null)]
    public void Nearest_ASlip_GivesWhatWasMeant(string typed, string? expected) =>
        Assert.Equal(expected, Spelling.Nearest(typed, ["close", "solve"]));

    [Theory]
    [InlineData("working memory", "working memery", true)]
    [InlineData("week 1", "week 2", false)]
    [InlineData("memory", "", false)]
    public void DifferByASlip_TwoNames_OnlyForOneLetterOfALongWord(string one, string other, bool expected) =>
        Assert.Equal(expected, Spelling.DifferByASlip(one, other));
}
