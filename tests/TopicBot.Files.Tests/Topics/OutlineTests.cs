using TopicBot.Assigning.Courses;
using TopicBot.Files.Tests.Support;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files.Tests.Topics;

public sealed class OutlineTests
{
    [Theory]
    [InlineData("Caching\nFile systems, journaling", "Caching | File systems, journaling")]
    [InlineData("1.\tCaching\n2.\tPaging", "Caching | Paging")]
    [InlineData(" 9. Caching\n10. Paging\n11. Locks", "Caching | Paging | Locks")]
    [InlineData("- Caching\n    - Paging\n    - Locks", "Caching | Paging | Locks")]
    [InlineData("*Paging\nA* search\n* Caching\nC*", "Paging* | A* search | Caching | C*")]
    [InlineData("Memory (required):\n• Caching\n\n## Threads\n- Locks - REQUIRED", "Memory*/Caching | Threads/Locks*")]
    [InlineData("*Theme: Memory\nTopics: Lep04, *Hwa03", "Memory*/Lep04 | Memory*/Hwa03*")]
    [InlineData("- Memory\n  - Caching\n  - Paging\n- Threads\n\t- Locks", "Memory/Caching | Memory/Paging | Threads/Locks")]
    [InlineData("1. Memory\n1.1 Caching\n1.2 Paging\n2. Threads\n2.1 Locks", "Memory/Caching | Memory/Paging | Threads/Locks")]
    [InlineData("802.11 networks\n3.5 inch disks", "802.11 networks | 3.5 inch disks")]
    [InlineData("IPv6: an introduction\nCaching", "IPv6: an introduction | Caching")]
    [InlineData("```\n- Caching\n- Paging\n```", "Caching | Paging")]
    [InlineData("Calm\u00A0technology\n<script>\n@everyone", "Calm technology | <script> | @everyone")]
    [InlineData("Caching, Paging, Locks", "Caching | Paging | Locks", 1)]
    [InlineData("Memory: Caching, Paging\nIO: Disks, Tapes", "Memory/Caching | Memory/Paging | IO/Disks | IO/Tapes", 2)]
    [InlineData("Memory\n- Caching\nThreads\n- Locks", "Memory/Caching | Threads/Locks", 2)]
    [InlineData("Memory:\n- Caching\nPaging\n- Swapping", "Memory/Caching | Memory/Paging | Memory/Swapping", 1)]
    public void ReadTopics_AListAsPeoplePasteIt_GivesItsTopicsAndWarnsOfEachGuess(string text, string expected, int warnings = 0)
    {
        var read = Read.Topics(text).IsUnderstood();

        Assert.Equal(expected, read.Summary());
        Assert.Equal(warnings, read.Warnings.Count);
    }

    [Fact]
    public void ReadTopics_AllThatALineCanSay_IsRead()
    {
        var topics = Read.Topics("- [B1] Calm (2-4 students) https://example.org/a (required)\n  By Weiser.\n- Paging (3 seats)")
            .IsUnderstood().Value.Menu.Topics;

        Assert.Equal(
            [
                new("B1", "Calm")
                {
                    MinSeats = 2,
                    Seats = 4,
                    Link = "https://example.org/a",
                    Required = true,
                    Description = "By Weiser.",
                },
                new Topic("Paging", "Paging") { Seats = 3 },
            ],
            topics);
    }

    [Fact]
    public void ReadTopics_EveryLineStartsWithACode_KeepsTheCodes() => Assert.Equal(
        [new("A1", "Caching"), new Topic("B2", "Locks")],
        Read.Topics("A1: Caching\nB2 - Locks").IsUnderstood().Value.Menu.Topics);

    [Fact]
    public void ReadTopics_OneItemUnderEach_AsksWhetherTheyAreTopics()
    {
        var unclear = Assert.IsType<ParseAmbiguity<Course>>(Read.Topics("- Memory\n  - Caching\n- Threads\n  - Locks\n- Ethics"));

        Assert.Equal(
            ["Memory/Caching | Threads/Locks | Ethics", "Memory | Threads | Ethics"],
            unclear.Alternatives.Select(one => one.Result.Summary()));
    }

    [Fact]
    public void ReadTopics_ThePapersNotation_BringsTheStudents()
    {
        var students = Read.Topics("Topics: A1, A2\nStudents:\nJim [A2 A1]\nJohn []").IsUnderstood().Value.Students;

        Assert.Equal(["Jim A2, A1", "John "], students.Select(student => $"{student.Name} {student.Ranking}"));
    }

    [Fact]
    public void ReadTopics_RowsSortedAddedOrRetitled_KeepsTheMadeUpCodes()
    {
        var first = Read.Topics("Calm technology\nCalm seas").IsUnderstood().Value.Menu;
        var second = Read.Topics("New topic\nCalm seas\nCALM  technology").IsUnderstood().Value.Menu;

        Assert.Equal("Cal93", first.Topics[0].Code);
        Assert.Equal(first.Topics.Select(topic => topic.Code), second.Topics.Skip(1).Reverse().Select(topic => topic.Code));
    }

    [Theory]
    [InlineData("- Caching\n\n- caching", "f.txt, line 3: \"caching\" is already in line 1")]
    [InlineData("Memory (required):\nThreads:\n- Locks", "line 1: the theme \"Memory\" has no topics")]
    [InlineData("Topics: A1\nStudents:\nJim [A1 Z9]", "line 3: \"Z9\" is not on the menu")]
    [InlineData("Caching\tMemory\nPaging\tMemory", "no column is headed \"title\"")]
    public void ReadTopics_AMistake_NamesItsLine(string text, string expected) =>
        Assert.Contains(expected, Read.Topics(text).IsRefused());
}
