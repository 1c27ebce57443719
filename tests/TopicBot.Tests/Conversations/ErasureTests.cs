using System.Diagnostics;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

/// <summary>What <c>forget</c> must find besides a student's own record.</summary>
public sealed class ErasureTests
{
    [Theory]
    [InlineData("student,choice 1\nAda Lovelace,M1\nBen Okri,M2", "Import into")]
    [InlineData("student,choice 1\nA. Lovelace,M1\nBen Okri,M2", "Who is A. Lovelace")]
    [InlineData("student,choice 1\n\"Lovelace, Ada\",Nothing like it", "what you typed is kept")]
    public async Task Forget_OfSomeoneOnlyInRowsThatWait_LeavesNoTraceInEitherFile(string rows, string answer)
    {
        await using var room = await Classroom.StartAsync(Platform.Discord);
        await room.Open(Scenes.Seminar);
        var ada = await room.Join("Ada Lovelace");
        await room.Teacher.Run("import");
        await room.Teacher.Submit(("rows", rows)).Says(answer);

        await AssertForgottenAsync(room, ada);
    }

    [Fact]
    public async Task Forget_OfSomeoneInADraftsOutline_LeavesNoTraceInEitherFile()
    {
        await using var room = await Classroom.StartAsync(Platform.Discord);
        var ada = await room.Join("Ada Lovelace");
        var outline = await File.ReadAllTextAsync(Path.Combine(Needs.Repository, "config", "examples", "paper.txt"));
        await room.Teacher.Draft(outline.Replace("Mary", "Lovelace", StringComparison.Ordinal)).Says("rankings were read");

        await AssertForgottenAsync(room, ada);

        ada.Screen.Says("erased from 1 round");
    }

    [Fact]
    public async Task Forget_AfterChangesThatCouldBeUndone_LeavesNoTraceInEitherFile()
    {
        await using var room = await Classroom.StartAsync(Platform.Discord);
        await room.Open(Scenes.Seminar);
        var ada = await room.Student("Ada Lovelace", "M1");
        await room.Teacher.Run("roster", ("remove", ada));

        await AssertForgottenAsync(room, ada);
    }

    [Fact]
    public async Task Forget_OfSomeoneElse_LeavesAnImportWaiting()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.Seminar);
        await room.Teacher.Run("import");
        await room.Teacher.Submit(("rows", "student,choice 1\nBen Okri,M2"));
        var ada = await room.Join("Ada Lovelace");

        await ada.Run("forget");
        await ada.Press("Erase my data").Says("No round here");

        await room.Teacher.Press("Import").Says("Imported 1 student");
    }

    private static async Task AssertForgottenAsync(Classroom room, Actor student)
    {
        await student.Run("forget");
        await room.Settle();
        Assert.Contains("Lovelace", await FilesOfRunningBotAsync(room), StringComparison.Ordinal);

        await student.Press("Erase my data");

        Assert.DoesNotContain("Lovelace", await FilesOfRunningBotAsync(room), StringComparison.Ordinal);
    }

    // Stopping the bot would empty the log, and .NET honours the lock on the files, so another program reads them.
    private static async Task<string> FilesOfRunningBotAsync(Classroom room)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "On Windows nothing can read the locked files.");
        string[] files = [room.DatabasePath, Path.ChangeExtension(room.DatabasePath, null) + "-log.db"];
        using var cat = Process.Start(new ProcessStartInfo("cat", files) { RedirectStandardOutput = true });
        return await cat.StandardOutput.ReadToEndAsync();
    }
}
