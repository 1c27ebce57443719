using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Solving.Counting;

namespace TopicBot.Assigning.Wording;

/// <summary>Rules about tags as sentences, the same wherever they are shown.</summary>
public static class TagText
{
    /// <summary>Such as "Every group has at least 1 backend."</summary>
    public static string Sentence(Quota quota) =>
        $"Every group has {Bound(quota.Kind)} {quota.Count} {DisplayNames.Name(quota.Tag)}.";

    /// <summary>"year 5 or year 6".</summary>
    public static string AnyOf(TagSet tags) => English.List(tags.Select(DisplayNames.Name), "or");

    public static string Bound(QuotaKind kind) => kind == QuotaKind.AtLeast ? "at least" : "at most";

    /// <summary>For an assignment that is proven best.</summary>
    public static string NoBetterExists(bool hasPriorities) =>
        $"No better assignment exists under the course's rules{(hasPriorities ? ", by which some students go first" : "")}.";

    public static string Waiting(int students) => $"{English.Count(students, "student is", "students are")} on the waiting list.";

    public static string WhyWaiting(bool hasPriorities)
    {
        var order = hasPriorities ? "by priority and then by lot" : "by lot";
        return $"There were too few seats. Who waits goes {order}, whatever was ranked; those who ranked nothing wait first.";
    }

    internal static string Describe(QuotaMismatch mismatch)
    {
        var (quota, groups, tagged) = mismatch;
        var tag = DisplayNames.Name(quota.Tag);
        var have = $"{English.Count(tagged, "student has", "students have")} that tag";
        if (quota.Kind == QuotaKind.AtMost)
        {
            return $"{English.Count(groups, "group takes", "groups each take")} at most {quota.Count} {tag}, and {have}.";
        }

        var article = "AEIOU".Contains(TagSet.KeyOf(tag)[0], StringComparison.Ordinal) ? "an" : "a";
        var needed = quota.Count == 1 ? article : $"{quota.Count}";
        return $"{English.Count(groups, "group needs", "groups each need")} {needed} {tag}, and {have}.";
    }

    internal static string TooFewOpenSeats(int students, TagSet tags, long seats)
    {
        var which = tags.Count == 0 ? "no tag that opens a topic" : $"the tag {English.List(tags.Select(DisplayNames.Name))}";
        var have = English.Count(students, "student has", "students have");
        return $"{have} {which}, and the topics open to them have {English.Count(seats, "seat")}.";
    }
}
