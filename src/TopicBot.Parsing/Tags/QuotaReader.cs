using System.Globalization;
using TopicBot.Assigning.Courses;
using TopicBot.Parsing.Outcomes;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Parsing.Tags;

public static class QuotaReader
{
    public static ParseOutcome<int> ReadCount(string text, QuotaKind kind)
    {
        var least = kind == QuotaKind.AtLeast ? 1 : 0;
        var isNumber = int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var count);
        return isNumber && count >= least && count <= Quota.LargestCount
            ? ParseOutcomes.Accept(count)
            : ParseOutcomes.Refuse<int>($"{Quote(text)} is no count. Write a whole number from {least} to {Quota.LargestCount}.");
    }

    /// <summary>Null if a course can have them all.</summary>
    public static string? WhyNot(IReadOnlyCollection<Quota> quotas) =>
        quotas.Count > Quota.MostQuotas ? $"A course has at most {Quota.MostQuotas} quotas. Remove one first." : null;
}
