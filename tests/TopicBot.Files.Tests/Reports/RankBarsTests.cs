using TopicBot.Files.Reports;

namespace TopicBot.Files.Tests.Reports;

public sealed class RankBarsTests
{
    [Fact]
    public void Of_ShortSpread_KeepsGapsAndOmitsEmptyExtras() =>
        Assert.Equal([("1st", 5), ("2nd", 0), ("3rd", 1)], RankBars.Of(new([5, 0, 1], 0, 0)));

    [Fact]
    public void Of_LongTail_FoldsItIntoEightRows() => Assert.Equal(
        [("1st", 9), ("2nd", 8), ("3rd", 7), ("4th", 6), ("5th", 5), ("6th to 9th", 7), ("not ranked", 2), ("no ranking", 3)],
        RankBars.Of(new([9, 8, 7, 6, 5, 4, 0, 2, 1], 2, 3)));

    [Fact]
    public void Of_RankNames_UsesThemAsFarAsTheyGo() =>
        Assert.Equal([("love it", 3), ("fine", 2), ("3rd", 1)], RankBars.Of(new([3, 2, 1], 0, 0), ["love it", "fine"]));

    [Fact]
    public void Name_TeensAndBeyond_HaveTheirEnglishEndings() => Assert.Equal(
        ["11th", "12th", "13th", "21st", "22nd", "23rd", "111th"],
        new[] { 11, 12, 13, 21, 22, 23, 111 }.Select(rank => RankBars.Name(rank)));
}
