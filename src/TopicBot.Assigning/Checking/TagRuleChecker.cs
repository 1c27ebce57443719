using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;

namespace TopicBot.Assigning.Checking;

/// <summary>The part of <see cref="RuleChecker"/> for who may take a topic, and for quotas.</summary>
internal static class TagRuleChecker
{
    public static IEnumerable<RuleViolation> Check(Course course, Place[] places)
    {
        if (!course.HasTagRules())
        {
            return [];
        }

        var tags = course.Students.ToDictionary(student => student.Id, student => student.Tags);
        return [.. CheckEligibility(course.Menu, places, tags), .. CheckQuotas(course.Policy, places, tags)];
    }

    private static IEnumerable<RuleViolation> CheckEligibility(Menu menu, Place[] places, Dictionary<string, TagSet> tags)
    {
        var onlyFor = menu.Topics.ToDictionary(topic => topic.Code, topic => topic.OnlyFor);
        foreach (var place in places.Where(place => onlyFor[place.Topic].Count > 0))
        {
            if (!onlyFor[place.Topic].Any(tags[place.Student].Contains))
            {
                yield return new(ViolationKind.NotEligible) { Subject = place.Topic, Students = [place.Student] };
            }
        }
    }

    private static IEnumerable<RuleViolation> CheckQuotas(CoursePolicy policy, Place[] places, Dictionary<string, TagSet> tags)
    {
        foreach (var group in places.Where(place => place.IsFirstRole).GroupBy(place => place.GroupKey))
        {
            foreach (var quota in policy.Quotas)
            {
                var tagged = group.Count(place => tags[place.Student].Contains(quota.Tag));
                if (!quota.Allows(tagged))
                {
                    var kind = quota.Kind == QuotaKind.AtLeast ? ViolationKind.TooFewTagged : ViolationKind.TooManyTagged;
                    yield return new(kind) { Subject = group.Key.Topic, Tag = quota.Tag, Limit = quota.Count, Actual = tagged };
                }
            }
        }
    }
}
