using System.Text.Json.Nodes;
using NodaTime;
using TopicBot.Chat;
using TopicBot.Chat.Hosting;
using TopicBot.Tests.Conversations;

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

        await semester.LoadAsync(file, AssertNothingIsDropped);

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

    /// <summary>A field that is no longer read would be missing when the round is written again.</summary>
    private static void AssertNothingIsDropped(IDocumentStore store)
    {
        var rewritten = RoundDocuments.ReadCards(store)
            .SelectMany(card => RoundDocuments.Changes(card.Id, null, RoundDocuments.Read(store, card.Id)))
            .ToDictionary(document => document.Key, document => document.Json);
        string[] kinds = ["round/", "person/", "letter/", "post/"];

        Assert.All(kinds, kind => Assert.NotEmpty(store.ReadAll(kind)));
        Assert.All(kinds.SelectMany(store.ReadAll), stored =>
            Assert.Empty(Leaves(JsonNode.Parse(stored.Json)).Except(Leaves(JsonNode.Parse(rewritten[stored.Key])))));
    }

    private static IEnumerable<string> Leaves(JsonNode node) => node switch
    {
        null => [],
        JsonObject fields => fields.SelectMany(field => Leaves(field.Value)),
        JsonArray items => items.SelectMany(Leaves),
        _ => [$"{node.GetPath()} = {node}"],
    };
}
