using System.Text.Json;
using TopicBot.Files.IO;
using TopicBot.Files.Tests.Support;

namespace TopicBot.Files.Tests;

public sealed class MenuTextTests
{
    [Fact]
    public void Write_RandomMenus_ReadsBackTheSame() => Assert.All(RandomCourses.Draw(400), course =>
    {
        var read = Read.Topics(SourceFile.Pasted(MenuText.Write(course.Menu))).IsUnderstood();

        Assert.Equal(JsonSerializer.Serialize(course.Menu), JsonSerializer.Serialize(read.Value.Menu));
    });

    [Fact]
    public void Write_APastedList_IsAListWithItsCodes() => Assert.Equal(
        "Memory (required):\n- Caching (required)\n- [Cal93] Calm technology (2-4 seats)",
        MenuText.Write(
            Read.Topics("*Theme: Memory\n1. *Caching\n2. Calm technology (2 to 4 students)").IsUnderstood().Value.Menu));
}
