using TopicBot.Chat.Screens;
using static TopicBot.Chat.Screens.RichText;

namespace TopicBot.Chat.Features.Lot;

internal static class LotText
{
    public static RichText Explanation =>
        $"Where two ways of giving out the topics are equally good, a lot decides. Ranking early gains you nothing.";

    public static RichText CheckLater =>
        $"The announcement will show the seed. Keep this line, and you can check then that the seed was not changed.";

    public static RichText SeedHash(string hash) => $"The lot comes from a random seed, whose SHA-256 is {Code(hash)}";

    public static RichText CheckNow(string seed) =>
        $"The seed is {Code(seed)}. Its SHA-256 should be the one that you saw before.";
}
