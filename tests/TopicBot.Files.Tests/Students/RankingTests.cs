using TopicBot.Assigning.Courses;
using TopicBot.Files.Tests.Support;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files.Tests.Students;

public sealed class RankingTests
{
    [Theory]
    [InlineData("student,choice 1,choice 2\nAda,A2,A1\nBo,B1,")]
    [InlineData("Second choice,Name,First choice\ncaching,Ada, 2. PAGING\nno preference,Bo,Locks & latches")]
    [InlineData(
        "Zeitstempel;Wer bist du;Wahl 1;Wahl 2\n01.09.2026 10:00;Ada;A2 - Paging;A1: Caching\n01.09.2026 11:00;Bo;Topic B1;-")]
    [InlineData("Name,Why?,Top pick,Backup,Least favourite\nAda,I love caching,Paging,Caching,B1\nBo,because,B1,,A1")]
    [InlineData("Name,Rank [Caching],Rank [Paging],RANK [Locks-and-latches],Age\nAda,3rd,1st,,21\nBo,,,1st,22")]
    [InlineData("Name,A1,A2,B1\nAda,2,1,\nBo,,,1\nTotal,2,1,1")]
    [InlineData("Name,Caching,Paging,B1\nAda,Somewhat interested,Very interested,Not interested\nBo,Not interested,,Interested")]
    [InlineData("Name,Ranking\nAda,Paging;Caching;\nBo,Locks and latches;")]
    [InlineData("student,topic,rank\nAda,A1,2\nBo,B1,1\nAda,A2,1")]
    [InlineData("Topic,Ada,Bo\nCaching,2,\nPaging,1,\nLocks and latches,,1")]
    [InlineData(",Ada,Bo\nChoice 1,A2,B1\nChoice 2,A1,")]
    [InlineData("Ada,A2,A1\nBo,B1")]
    [InlineData("Ada: Paging, Caching\nBo - B1")]
    [InlineData("Ada [A2 A1]\nBo [B1]")]
    [InlineData("```csv\nstudent,choice 1,choice 2\nAda,A2,A1\nBo,B1,\n```\n")]
    public void ReadStudents_AnyLayout_GivesTheSameRankings(string text) =>
        Assert.Equal("Ada: A2, A1 | Bo: B1", Read.Students(text).IsUnderstood().Summary());

    [Theory]
    [InlineData("student,choice 1,choice 2\nAda,A1=A2,B1")]
    [InlineData("student,choice 1,choice 2\nAda,Caching;Paging,B1")]
    [InlineData("student,Rank [A1],Rank [A2],Rank [B1]\nAda,1,1,3")]
    public void ReadStudents_ATie_IsOneTier(string text) =>
        Assert.Equal("Ada: A1=A2, B1", Read.Students(text).IsUnderstood().Summary());

    [Theory]
    [InlineData(
        "Name,A1,A1 - Text,A1 - Allocation,A2,A2 - Text,A2 - Allocation,B1,B1 - Text,B1 - Allocation\nAda,1,,No,2,,Yes,0,,No")]
    [InlineData(
        "B1 - Text,B1 - Zuteilung,B1,A2 - Text,A2 - Zuteilung,A2,A1 - Text,A1 - Zuteilung,A1,Name\n,Nein,0,,Ja,2,,Nein,1,Ada")]
    public void ReadStudents_Moodle_TakesTheHighestAsBestAndZeroAsAVeto(string text)
    {
        var read = Read.Students(text).IsUnderstood();

        Assert.Equal("Ada: A2, A1", read.Summary());
        Assert.Equal(["B1"], read.Value[0].Vetoes);
    }

    [Fact]
    public void ReadStudents_NumbersThatMayBeRatings_AsksWhichEndIsBest()
    {
        var unclear = Assert.IsType<ParseAmbiguity<IReadOnlyList<Student>>>(Read.Students("Name,A1,A2,B1\nAda,5,3,3\nBo,2,5,4"));

        Assert.Equal(
            ["Ada: A2=B1, A1 | Bo: A1, B1, A2", "Ada: A1, A2=B1 | Bo: A2, B1, A1"],
            unclear.Alternatives.Select(one => one.Result.Summary()));
    }

    [Theory]
    [InlineData("9/4/2026 2:00 PM", "9/4/2026 11:00 AM", "A1")]
    [InlineData("13/09/2026 10:00", "02/10/2026 10:00", "A2")]
    [InlineData("2026/09/04 2:06:44 PM EST", "2026/09/03 9:15:00 PM EST", "A1")]
    public void ReadStudents_SomeoneAnsweredTwice_TakesTheLaterAnswerAndSaysSo(string first, string second, string expected)
    {
        var read = Read.Students($"Timestamp,Name,Choice 1\n{first},Ada,A1\n{second},ada ,A2").IsUnderstood();

        Assert.Equal(expected, $"{Assert.Single(read.Value).Ranking}");
        Assert.Contains("answered 2 times", Assert.Single(read.Warnings));
    }

    [Theory]
    [InlineData("Name,Student ID,Choice 1\nAda,007,A1\nAda,8,A2", "007 8")]
    [InlineData("Name,Email,Choice 1\nAda,a@x.edu,A1\nAda,b@x.edu,A2\nBo,c@x.edu,A1", "a@x.edu b@x.edu Bo")]
    public void ReadStudents_Namesakes_AreToldApartAndNoOtherAddressBecomesAnId(string text, string ids) =>
        Assert.Equal(ids, string.Join(' ', Read.Students(text).IsUnderstood().Value.Select(student => student.Id)));

    [Theory]
    [InlineData("Name,Email,Choice 1\nAda,Ada@x.edu,A1\nBo,,A2", "Ada", "Ada@x.edu")]
    [InlineData("Name,Student ID,Username,Choice 1\nAda,7,aq,A1\nBo,8,n/a,A2", "7", "aq")]
    [InlineData("Name,Username,Email\nAda,aq,a@x.edu\nBo,,", "Ada", "a@x.edu")]
    [InlineData("Name,Choice 1\nAda,A1\nBo,A2", "Ada", null)]
    public void ReadStudents_AnEmailOrLogin_IsKeptAsTheAddress(string text, string id, string? address)
    {
        var students = Read.Students(text).IsUnderstood().Value;

        Assert.Equal((id, "Ada", address), (students[0].Id, students[0].Name, students[0].Address));
        Assert.Null(students[1].Address);
    }

    [Theory]
    [InlineData("Ada Quill\nBo Ny")]
    [InlineData("Last name,First name,Grade\nQuill,Ada,90\nNy,Bo,80")]
    [InlineData(
        "Student,SIS Login ID,Score\n    Points Possible,,10\n\"Quill, Ada\",aq,9\n\"Ny, Bo\",bn,8\n\"Student, Test\",ts,")]
    public void ReadStudents_ARoster_GivesNamesWithNoRankings(string text) =>
        Assert.Equal("Ada Quill: | Bo Ny:", Read.Students(text).IsUnderstood().Summary());

    [Theory]
    [InlineData("student,choice 1,choice 2\nAda,A1,Caching", "row 2: \"A1\" is ranked more than once")]
    [InlineData("student,choice 1,choice 2,Assigned topic\nAda,A1,A2,A2", "column D: \"Assigned topic\" names topics")]
    [InlineData("Name,Wish\nAda,Biology", "read as a roster")]
    public void ReadStudents_SomethingLeftOut_IsTheOneWarning(string text, string expected) =>
        Assert.Contains(expected, Assert.Single(Read.Students(text).IsUnderstood().Warnings));

    [Theory]
    [InlineData("student,choice 1\nAda,Cachng", "row 2, column B: \"Cachng\" is not on the menu. Did you mean \"Caching\" (A1)?")]
    [InlineData("Name,1st,2nd\nAda,Cachng,Paging\nBo,Biology,A1", "row 3, column B: \"Biology\" is not on the menu")]
    [InlineData("Name,Best,Next\nAda,Cachng,A2\nBo,Pagin,A1\nCy,A1,A2", "row 3, column B: \"Pagin\"")]
    [InlineData("Name,Rank [Caching],Rank [Biology]\nAda,1,2", "row 1, column C: \"Biology\" is not on the menu")]
    [InlineData("Name,Rank [Caching],Order [Pagin]\nAda,1,2", "row 1, column C: \"Pagin\" is not on the menu")]
    [InlineData("Name,A1,A2\nAda,1,2\nBo,soon,1", "row 3, column B: \"soon\" is not a rank")]
    [InlineData("Topic,Ada,Bo\nCaching,2,1\nPaging,1,2\nBiology,3,3", "row 4: \"Biology\" is not a topic", true)]
    [InlineData(",Ada,Bo\nChoice 1,A2,B1\nChoice 2,A1,Z9", "column C, row 3: \"Z9\" is not on the menu")]
    [InlineData("student,choice 1\nAda,A1\n,A2", "row 3: this ranking has no name")]
    [InlineData("student,choice 1\nAda,A1\nada,A2", "row 3: \"ada\" is already in row 2")]
    [InlineData("student,choice 1\nAda,1", "Topics have no numbers here")]
    [InlineData("Ada: A1\nBo A2 B1", "line 2: \"Bo A2 B1\" names a topic")]
    [InlineData("student,choice 1", "no students under it")]
    public void ReadStudents_AMistake_NamesTheCellAndTheFix(string text, string expected, bool isWarning = false) =>
        Assert.Contains(
            expected, isWarning ? string.Concat(Read.Students(text).IsUnderstood().Warnings) : Read.Students(text).IsRefused());

    [Fact]
    public void Read_TextJumbledFromPieces_NeverThrows()
    {
        string[] pieces =
        [
            "student", "Name", "code", "title", "theme", "seats", "rule", "topic", "Choice 1", "Rank [A1]",
            "A1", "Paging", "Ada", "1", "2nd",
            ",", ",", ",", "\n", "\n", "\n", ";", "\t", "|", "\"", "- ", "  ", ":", "=", "[", "]", "Students:",
            "1.1 ", "\uD83D", "pin", "```",
        ];
        var (random, course) = (new Random(1), new Course(Read.Menu, [new("Ada", "Ada", Ranking.Empty)]));
        Assert.All(Enumerable.Range(0, 3000).Select(_ => string.Concat(random.GetItems(pieces, random.Next(1, 16)))), text =>
        {
            Assert.NotNull(Read.Topics(text));
            Assert.NotNull(Read.Students(text));
            Assert.NotNull(CourseReader.ReadRules(Read.File(text), course));
            Assert.NotNull(CourseReader.ReadResult(Read.File(text)));
        });
    }
}
