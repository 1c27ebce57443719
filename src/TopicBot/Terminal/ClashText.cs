using TopicBot.Assigning.Outcomes;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Terminal;

internal static class ClashText
{
    public static IEnumerable<string> Of(Clash clash) =>
    [
        $"The rules cannot be met. {clash.Summary}",
        .. Listed("These rules clash:", clash.Rules.Except([clash.Summary])),
        .. Listed(clash.Cures.Count > 1 ? "Any one of these would cure it:" : "This would cure it:",
            clash.Cures.Select(Describe)),
    ];

    public static string Describe(ClashCure cure) => string.Join("; ", cure.Changes);

    private static IEnumerable<string> Listed(string heading, IEnumerable<string> items) =>
        items.Any() ? ["", heading, .. items.Select(item => $"  - {item}")] : [];
}
