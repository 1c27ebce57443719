using TopicBot.Rounds.Queries;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Released;

/// <summary>The buttons that the release left in the channel and in direct messages still do their jobs.</summary>
public sealed class ReleasedMessageButtonTests
{
    [Fact]
    public async Task Press_InAPost_AnswersForItsRound()
    {
        await using var term = await ReleasedTerm.StartAsync();

        await term.PressInPost("Ada", "ranking for Labs", "Rank topics").Says("Labs", "closed");
        await term.PressInPost("Ben", "Sleep · 2 seats", "My result").Says("Your topic is Transfer.");
        await term.PressInPost("Cleo", "topic: Talks", "My result").Says("Your topic is Feedback.");
        await term.PressInPost("Ben", "topic: Talks", "Swap").Says("Your topic is Transfer.", "Offered to you");
        await term.PressInPost("Ben", "Compilers · 2 seats", "My result").Says("Your topic is Networks.");
        await term.PressInPost("Cleo", "topic: Projects", "My result").Says("Your topic is Databases.");
        await term.PressInPost("Eli", "topic: Projects", "Swap").Says("Your topic is Security.", "Waiting for an answer");
        await term.PressInPost("Ben", "Interleaving", "Rank topics").Says("Essays", "1st Working memory");
    }

    [Fact]
    public async Task Press_InADirectMessage_AnswersForItsRound()
    {
        await using var term = await ReleasedTerm.StartAsync();

        await term.PressInDirectMessage("Dr. Rivera", "rules of Labs", "See how to fix it").Says("Labs", "room for only 2");
        await term.PressInDirectMessage("Dr. Rivera", "Labs has closed", "Solve").Says("room for only 2");
        await term.PressInDirectMessage("Tutor", "Labs has closed", "Status").Says("Labs", "Ranking is closed.");
        await term.PressInDirectMessage("Tutor", "I cannot post", "Status").Says("Essays", "4 of 6").Omits("I cannot post");
        await term.PressInDirectMessage("Dev", "Taken off the menu", "My result").Says("Your topic is Search.");
        await term.PressInDirectMessage("Cleo", "ranking for Essays", "Rank topics").Says("Essays", "1st Working memory");
    }

    [Fact]
    public async Task Press_OnAnOfferThatWasAnswered_SaysItIsNoLongerOpen()
    {
        await using var term = await ReleasedTerm.StartAsync();

        await term.PressInDirectMessage("Cleo", "Ben offers you", "Accept").Says("no longer open");
        await term.PressInDirectMessage("Cleo", "Ben offers you", "Decline").Says("no longer open");
        await term.PressInDirectMessage("Eli", "Ada offers you", "Accept").Says("no longer open");
    }

    [Fact]
    public async Task Accept_AWaitingOffer_MakesTheSwap()
    {
        await using var term = await ReleasedTerm.StartAsync();

        await term.PressInDirectMessage("Ben", "Ada offers you", "Accept").Says("The swap is made");

        await term.Room.Post("Who has which topic: Talks")
            .Says("Forgetting 🙂: @Ben · Tue 6 Apr", "Transfer: @Ada · Tue 20 Apr").Omits("no better assignment");
    }

    [Fact]
    public async Task Decline_AWaitingOrAnAgreedOffer_TellsWhoMadeIt()
    {
        await using var term = await ReleasedTerm.StartAsync();

        await term.PressInDirectMessage("Ben", "Ada offers you", "Decline").Says("The swap is off");
        await term.PressInDirectMessage("Eli", "Ada offers you", "Decline").Says("The swap is off");

        var messages = await term.NewDirectMessages("Ada");
        Assert.Single(messages, message => message.Has("Your swap in Talks did not go ahead"));
        Assert.Single(messages, message => message.Has("Your swap in Projects did not go ahead"));
    }

    [Fact]
    public async Task Approve_AnAgreedSwap_MakesIt()
    {
        await using var term = await ReleasedTerm.StartAsync();

        await term.PressInDirectMessage("Tutor", "needs your approval", "Approve the swap").Says("The swap is made");

        await term.Room.Post("Who has which topic: Projects").Says("Compilers: @Eli", "Security: @Ada");
    }

    [Fact]
    public async Task Refuse_AnAgreedSwap_TellsItsStudents()
    {
        await using var term = await ReleasedTerm.StartAsync();

        await term.PressInDirectMessage("Dr. Rivera", "needs your approval", "Refuse it").Says("The swap is off");

        Assert.Single(await term.NewDirectMessages("Ada"), message => message.Has("did not approve"));
    }

    [Fact]
    public async Task PostItAgain_ADeletedMenu_PostsItOnce()
    {
        await using var term = await ReleasedTerm.StartAsync();

        await term.PressInDirectMessage("Dr. Rivera", "was deleted", "Post it again").Says("I am posting");

        await term.Room.Post("Pendulums").Says("Labs", "Ranking is closed.");
    }
}
