using TopicBot.Chat.Handling;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;

namespace TopicBot.Chat.Features.Lot;

/// <summary>How ties are decided, with what it takes to check that.</summary>
internal static class LotHandlers
{
    public static ChatReply Show(RequestContext context)
    {
        var round = context.Round;
        return new Screen(
            new Paragraph(LotText.Explanation),
            new Paragraph(LotText.SeedHash(ShortHash.Sha256(round.Seed))),
            new SmallPrint(round.Result is null ? LotText.CheckLater : LotText.CheckNow(round.Seed)));
    }
}
