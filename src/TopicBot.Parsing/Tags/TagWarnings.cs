using TopicBot.Assigning.Courses;
using TopicBot.Parsing.Text;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Parsing.Tags;

/// <summary>Points out tags in rules that are probably not what was meant.</summary>
public static class TagWarnings
{
    private const int MostWarnings = 10;

    /// <param name="ruleTags">As topics and quotas spell them.</param>
    /// <param name="studentTags">As students have them.</param>
    public static IEnumerable<string> Of(IEnumerable<string> ruleTags, IEnumerable<string> studentTags)
    {
        var spellings = studentTags.Distinct().ToLookup(TagSet.KeyOf);
        string[] known = [.. spellings.Select(alike => alike.First())];
        var warnings = ruleTags.Distinct().Select(tag => WarningFor(tag, [.. spellings[TagSet.KeyOf(tag)]], known));
        return warnings.OfType<string>().Take(MostWarnings);
    }

    private static string? WarningFor(string tag, string[] spellings, string[] known)
    {
        if (spellings.Length == 0)
        {
            var nearest = Spelling.Nearest(tag, known);
            return $"No student has the tag {Quote(tag)}.{(nearest is null ? "" : $" Did you mean {Quote(nearest)}?")}";
        }

        return Array.Find(spellings, spelling => spelling != tag) is { } other
            ? $"The tags {Quote(tag)} and {Quote(other)} differ only in case or spacing, and count as one."
            : null;
    }
}
