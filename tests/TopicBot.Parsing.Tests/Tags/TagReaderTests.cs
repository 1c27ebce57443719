using TopicBot.Parsing.Tags;
using TopicBot.Parsing.Tests.Outcomes;

namespace TopicBot.Parsing.Tests.Tags;

public sealed class TagReaderTests
{
    [Theory]
    [InlineData(" year  5;backend,\ndesign; ", "year 5; backend; design")]
    [InlineData("Year 5; year5; YEAR\u00A05", "Year 5")]
    [InlineData("franc\u0327ais; français", "français")]
    [InlineData("art or music", "art or music")]
    public void Read_AsPeopleListThem_GivesEachTagOnce(string text, string expected) =>
        Assert.Equal(expected, $"{TagReader.Read(text).IsUnderstood().Value}");

    [Fact]
    public void Read_PastALimit_SaysTheLimit()
    {
        Assert.Contains("more than 25 tags", TagReader.Read(string.Join(';', Enumerable.Range(0, 26))).IsRefused());
        Assert.Contains("longer than 100 characters", TagReader.Read(new string('a', 101)).IsRefused());
    }

    [Fact]
    public void FromName_WithSeparators_ReadsBackAsOneTag() =>
        Assert.Equal("MSc CS 2027", TagReader.ReadOne(TagReader.FromName("MSc, CS; 2027")).IsUnderstood().Value);

    [Theory]
    [InlineData("backend", "")]
    [InlineData("bakend", "No student has the tag \"bakend\". Did you mean \"backend\"?")]
    [InlineData("design", "No student has the tag \"design\".")]
    [InlineData("Back end", "The tags \"Back end\" and \"backend\" differ only in case or spacing, and count as one.")]
    [InlineData("year 5", "The tags \"year 5\" and \"Year5\" differ only in case or spacing, and count as one.")]
    public void Warnings_ForARulesTag_NameTheLikelyMatch(string tag, string expected) =>
        Assert.Equal(expected, TagWarnings.Of([tag, tag], ["backend", "year 5", "Year5"]).SingleOrDefault(""));
}
