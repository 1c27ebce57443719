using TopicBot.Assigning.Courses;
using TopicBot.Files.Tests.Support;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files.Tests.Topics;

public sealed class TopicTableTests
{
    [Theory]
    [InlineData("code,title,theme,required,weight,seats,min seats\nA1,Caching,Memory,yes,1.5,4,2")]
    [InlineData("MinSeats;Capacity;Weight;Required?;Category;Topic Title;ID\n2;4;1,5;x;Memory;Caching;A1")]
    [InlineData("Spring term\n\nTopic\tTitle\tArea\tMandatory\tWeight\tTeam size\nA1\tCaching\tMemory\tTRUE\t1.50\t2 to 4\n\n")]
    [InlineData(
        "| Code | Paper | Track | Required | Weight | Seats |\n|--|--|--|--|--|--|\n| A1 | Caching | Memory | ✓ | 1.5 | 2–4 |")]
    [InlineData("sep=;\ncode;title;theme;required;weight;seats\n;;Memory;;;\nA1;Caching;;y;1.5;2-4\nTotal;;;;1.5;4")]
    public void ReadTopics_UsualWordingsAndOrders_GiveTheSameTopic(string text) => Assert.Equal(
        new Topic("A1", "Caching") { Theme = "Memory", Required = true, Weight = 1.5m, Seats = 4, MinSeats = 2 },
        Assert.Single(Read.Topics(text).IsUnderstood().Value.Menu.Topics));

    [Fact]
    public void ReadTopics_AGroupsValueOnAnyOfItsRows_HoldsForTheGroup()
    {
        var menu = Read.Topics("code,theme,theme required,theme max,supervisor,supervisor max\nA,Red,,2,Kay,\nB,red ,yes,,KAY,3")
            .IsUnderstood().Value.Menu;

        Assert.Equal([new Theme("Red", Required: true, Max: 2)], menu.Themes);
        Assert.Equal([new Supervisor("Kay", 3)], menu.Supervisors);
    }

    [Fact]
    public void ReadTopics_EachThemeNamedOnce_AsksWhatABlankMeans()
    {
        var unclear = Assert.IsType<ParseAmbiguity<Course>>(Read.Topics("theme,title\nRed,A\n,B\nBlue,C"));

        Assert.Equal(["Red/A | Red/B | Blue/C", "Red/A | B | Blue/C"], unclear.Alternatives.Select(one => one.Result.Summary()));
    }

    [Theory]
    [InlineData(
        "code,title,Requird\nA,a,yes", "row 1, column C: the column \"Requird\" was left out. Did you mean \"required\"?")]
    [InlineData("My course\ncode,title\nA,a", "row 1: \"My course\" is above the header")]
    [InlineData("title,active\nA,1\nB,0", "row 3: \"B\" is not active")]
    [InlineData("code,title\nA,a\ncode,title\nB,b", "row 3: \"title\" repeats the header")]
    [InlineData("title,seats\nA,2\nTotal,2", "row 3: \"Total\" is no topic")]
    [InlineData("title,link\nA,javascript:alert(1)", "so the topic has no link")]
    [InlineData("title,theme\nA,Concurrency\nB,Concurency\nC,Week 1\nD,Week 2", "\"Concurency\" is spelled almost like")]
    public void ReadTopics_SomethingLeftOutOrDoubtful_IsTheOneWarning(string text, string expected) =>
        Assert.Contains(expected, Assert.Single(Read.Topics(text).IsUnderstood().Warnings));

    [Theory]
    [InlineData("code,weight\nA,0", "row 2, column B: weight is \"0\"")]
    [InlineData("code;weight\nA;1,500", "no thousands separator")]
    [InlineData("code,seats\nA,-1", "row 2, column B: seats is \"-1\"")]
    [InlineData("code,seats\nA,4-2", "\"4-2\" has the larger number first")]
    [InlineData("code,required\nA,perhaps", "Write yes or no")]
    [InlineData("code,seats,min seats\nA,2,3", "min seats is 3, but seats is 2")]
    [InlineData("code,title\nA,a\n\na,b", "row 4: \"a\" is already in row 2")]
    [InlineData("code,theme,theme max\nA,Red,1\nB,Red,2", "is 2 here, but 1 in row 2")]
    [InlineData("code,title\nA,One, two", "row 2: there are more cells than headers")]
    [InlineData("code,title\nA,\"One\nB,Two\nC,Three", "row 2: the quotation mark")]
    [InlineData("code,title,seats\n,,2", "row 2: this topic has neither a code nor a title")]
    [InlineData("code,title", "there are no topics")]
    [InlineData("Name,Choice 1,Choice 2\nAda,A,B", "looks like the students' rankings")]
    [InlineData("student,choice 1,choice 2\nAda,A,B\nBo,B,A", "looks like the students' rankings")]
    public void ReadTopics_AMistake_NamesThePlaceAndTheFix(string text, string expected) =>
        Assert.Contains(expected, Read.Topics(text).IsRefused());
}
