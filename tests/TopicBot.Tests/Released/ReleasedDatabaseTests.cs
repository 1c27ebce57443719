using NodaTime;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Released;

/// <summary>
/// The databases beside this file were written by releases. They never change, and every later release must open them.
/// </summary>
public sealed class ReleasedDatabaseTests
{
    [Theory]
    [InlineData("format-1.litedb")]
    public Task Database_OfARelease_OpensWholeAndCarriesOn(string name) =>
        AssertCarriesOn(Path.Combine(Needs.Repository, "tests", "TopicBot.Tests", "Released", name));

    /// <summary>A release with a new format keeps the file that this leaves in artifacts.</summary>
    [Fact]
    public async Task Database_WrittenNow_OpensWholeAndCarriesOn()
    {
        var file = Path.Combine(Needs.Repository, "artifacts", "current.litedb");
        await using (var semester = await Semester.StartAsync())
        {
            await semester.PlayAsync();
            await semester.SaveAsync(file);
        }

        await AssertCarriesOn(file);
    }

    private static async Task AssertCarriesOn(string file)
    {
        await using var semester = await Semester.StartAsync();
        var (room, ada, ben, _, tutor) = semester;

        await semester.LoadAsync(file);

        var announcement = await room.Announcement()
            .Says("@Ada · Tue 6 Apr", "Feedback: @Cleo · Tue 20 Apr", "no better assignment");
        await ben.Press("My result", announcement).Says("Transfer", "2nd choice", "Why not a better choice?");
        await ben.Press("Accept", (await room.Notifications(ben)).Single(message => message.Offers("Accept")))
            .Says("The swap is made");
        await ada.Run("mine").Says("Essays", "Feedback", "Transfer");
        await tutor.Run("status", ("round", "Essays")).Says("2027-03-26T16:00:00Z");
        await room.Wait(Duration.FromDays(5));
        await room.Post("Who has which topic: Essays").Says("Feedback: @Ada");
    }
}
