using TopicBot.Assigning.Outcomes;

namespace TopicBot.Terminal;

/// <summary>Why a course is impossible, and what would cure it.</summary>
internal static class ClashLines
{
    public static IEnumerable<string> Of(Clash clash)
    {
        var curesHeading = clash.Cures.Count > 1 ? "Any one of these would cure it:" : "This would cure it:";
        var rules = clash.SummaryIsOnlyRule ? [] : clash.Rules;
        return
        [
            $"The rules cannot be met. {clash.Summary}",
            .. Bulleted("These rules clash:", [.. rules]),
            .. Bulleted(curesHeading, [.. clash.Cures.Select(Describe)]),
        ];
    }

    public static string Describe(ClashCure cure) => string.Join("; ", cure.Changes);

    private static IEnumerable<string> Bulleted(string heading, string[] items)
    {
        if (items.Length == 0)
        {
            return [];
        }

        return ["", heading, .. items.Select(item => $"  - {item}")];
    }
}
