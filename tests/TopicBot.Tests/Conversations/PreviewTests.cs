using TopicBot.Testing.Chat;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

/// <summary>A preview's button does what the preview showed, or shows a new one.</summary>
public sealed class PreviewTests
{
    private const string OneMore = Scenes.Seminar + "\nL4,Interleaving,Learning";

    [Theory, OnEveryPlatform]
    public async Task Edit_ConfirmedAfterATopicWasMadeRequired_ShowsWhatItWouldTakeBack(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Teacher.Draft(Scenes.Seminar);
        var preview = await PreviewEdit(room, OneMore).Omits("No longer required");
        await room.Teacher.Run("status");
        await room.Teacher.Press("What must be covered");
        await room.Teacher.Pick("Transfer");

        var fresh = await room.Teacher.Press("Save the changes", preview).Says("Not saved yet", "No longer required\nTransfer");
        await room.Teacher.Run("status").Says("Transfer (required)").Omits("Interleaving");

        await room.Teacher.Press("Save the changes", fresh).Says("The topics are saved.", "Interleaving").Omits("required");
    }

    [Theory, OnEveryPlatform]
    public async Task Edit_AfterCancel_CannotBeConfirmed(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Teacher.Draft(Scenes.Seminar);
        var preview = await PreviewEdit(room, OneMore);

        await room.Teacher.Press("Cancel").Says("Draft: Seminar");

        await room.Teacher.Press("Save the changes", preview).Says("out of date");
        await room.Teacher.Run("status").Omits("Interleaving");
    }

    [Fact]
    public async Task Edit_ConfirmedAfterACureRaisedALimit_ShowsThatItWouldLowerItAgain()
    {
        const string Topics = "title,theme,theme max,required\nRecall,Memory,1,yes\nPriming,Memory,1,yes\nFeedback,Learning,,";
        await using var room = await Classroom.StartAsync(Platform.Bare);
        var draft = await room.Teacher.Draft(Topics);
        var preview = await PreviewEdit(room, Topics + "\nTransfer,Learning,,");
        await room.Teacher.Press("Allow 2 topics in Memory", draft).Says("Done:");

        await room.Teacher.Press("Save the changes", preview).Says("Not saved yet", "Memory: at most 1 topic");
    }

    [Fact]
    public async Task Edit_ConfirmedAfterSomeoneRankedWhatItTakesOff_SaysSoFirst()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.Seminar);
        var preview = await PreviewEdit(room, Scenes.Seminar[..Scenes.Seminar.LastIndexOf('\n')]).Omits("loses a topic");
        await room.Student("Ada", "M1");
        await room.Student("Ben", "L3");

        await room.Teacher.Press("Save the changes", preview).Says("Not saved yet", "1 student loses a topic");
    }

    [Theory, OnEveryPlatform]
    public async Task Import_ConfirmedAfterAStudentInItRankedInChat_ShowsTheConflictFirst(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar);
        var ada = await room.Join("Ada");
        await room.Teacher.Run("import");
        await room.Teacher.Submit(("rows", "student,choice 1\nAda,L2"));
        await ada.Run("rank", ("topics", "M1"));

        await room.Teacher.Press("Import").Says("Not imported yet", "Ranked differently in chat (1)\nAda");
    }

    [Theory, OnEveryPlatform]
    public async Task Delete_ConfirmedAfterMoreRankingsCameIn_AsksAgain(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar);
        await room.Teacher.Run("delete").Says("0 rankings");
        await room.Student("Ada", "M1");

        await room.Teacher.Press("Delete the round").Says("Not deleted yet", "1 ranking");

        await room.Teacher.Press("Delete the round").Says("Seminar is deleted.");
    }

    private static async Task<View> PreviewEdit(Classroom room, string topics)
    {
        await room.Teacher.Run("edit");
        return await room.Teacher.Submit(("topics", topics)).Says("Change the topics");
    }
}
