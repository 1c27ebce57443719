using System.Text.RegularExpressions;
using TopicBot.Rounds.Queries;
using TopicBot.Testing.Chat;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Released;

/// <summary>
/// Buttons stay in channels for years, so the bot must go on writing, and so reading, their ids as release 1.0.0 did.
/// </summary>
public sealed partial class ReleasedButtonIdTests
{
    private static readonly Dictionary<Platform, string[]> Released = new()
    {
        [Platform.Discord] =
        [
            "menu, Rank topics: rank:ROUND#b0",
            "menu, Remind me: remind-me:ROUND:on#b1",
            "reminder, Rank topics: rank:ROUND#b0",
            "reminder, Remind me: remind-me:ROUND:on#b1",
            "announcement, My result: mine:ROUND#b0",
            "announcement, Swap: swap:ROUND#b1",
            "offer, See the offer: swap:ROUND#b0",
        ],
        [Platform.Slack] =
        [
            "menu, Rank topics: 0|rank:ROUND",
            "reminder, Rank topics: 0|rank:ROUND",
            "announcement, My result: 0|mine:ROUND",
            "announcement, Swap: 1|swap:ROUND",
            "offer, Accept: 0|swap-accept:ROUND:OFFER",
            "offer, Decline: 1|swap-decline:ROUND:OFFER",
        ],
        [Platform.Sandbox] =
        [
            "menu, Rank topics: rank:ROUND",
            "reminder, Rank topics: rank:ROUND",
            "announcement, My result: mine:ROUND",
            "announcement, Swap: swap:ROUND",
            "offer, Accept: swap-accept:ROUND:OFFER",
            "offer, Decline: swap-decline:ROUND:OFFER",
        ],
    };

    [Theory, OnEveryPlatform]
    public async Task Post_MenuReminderAnnouncementAndOffer_GivesButtonsTheReleasedIds(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        var menu = await room.Open(Scenes.Seminar, ("swaps", "free"));
        var ada = await room.Student("Ada", "M1");
        var ben = await room.Student("Ben", "L1");
        await room.Teacher.Run("remind");
        var reminder = await room.Post("Reminder");
        var announcement = await room.Announce();
        await ada.Run("swap", ("with", ben)).Says("Offered.");
        var offer = Assert.Single(await room.Notifications(ben), message => message.Has("offers you"));

        var round = Hash().Match(menu.Buttons[0].Id).Value;
        string[] shapes =
        [
            .. Shapes("menu", menu, round),
            .. Shapes("reminder", reminder, round),
            .. Shapes("announcement", announcement, round),
            .. Shapes("offer", offer, round),
        ];
        Assert.Superset(Released[platform].ToHashSet(), shapes.ToHashSet());
    }

    private static IEnumerable<string> Shapes(string name, View message, string round) => message.Buttons.Select(button =>
        $"{name}, {button.Label}: {Hash().Replace(button.Id, hash => hash.Value == round ? "ROUND" : "OFFER")}");

    [GeneratedRegex(@"\b[0-9a-f]{12}\b")]
    private static partial Regex Hash();
}
