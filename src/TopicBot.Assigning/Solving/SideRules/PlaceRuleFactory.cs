using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Indexing;
using TopicBot.Assigning.Solving.Networks;

namespace TopicBot.Assigning.Solving.SideRules;

/// <summary>Lists the side rules that come with several places each, in an order that owes nothing to a course's rows.</summary>
internal static class PlaceRuleFactory
{
    public static IEnumerable<ISideRule> ForStudents(IndexedCourse course, PlaceNetwork places)
    {
        var together = places.Ways.Where(way => way.Arcs.Length > 1)
            .GroupBy(way => way.Arrival.Students, way => way.Arcs)
            .Select(team => new KeepTogetherRule([.. team]));
        var apart = course.KeptApart
            .OrderBy(members => string.Join('\n', members.Select(member => member.Id)), StringComparer.Ordinal)
            .Select(members => new AtMostOneRule([.. ByTopic(members.SelectMany(places.ArcsOf))]));

        var isAllInFlow = course.Policy.Roles.Count <= 1 && (course.Policy.GapDays <= 1 || !course.Source.Menu.HasDates());
        var spaced = isAllInFlow
            ? []
            : course.Students.Select(student => new AtMostOneRule(Rivals(course, places.ArcsOf(student))));
        return [.. together, .. apart, .. spaced];
    }

    public static IEnumerable<ISideRule> ForRoles(IndexedCourse course, MenuNetwork menu, RoleNetwork roles)
    {
        var policy = course.Policy;
        List<ISideRule> rules = [];
        foreach (var role in policy.RoleIndices().Skip(1))
        {
            for (var topic = 0; topic < course.Topics.Length; topic++)
            {
                var seats = roles.SeatsOf(topic, role);
                rules.Add(new RoleFollowsTopicRule(menu.SeatsOf(topic), seats, isNeeded: policy.MinSeats(role) > 0));
                if (seats.Seats > 1)
                {
                    rules.Add(new HeadCountRule(seats, [roles.EntranceOf(topic, role, course.Untagged)]));
                }
            }
        }

        var supervisors = policy.Roles.Count > 1 ? course.Source.SupervisorsInForce() : [];
        foreach (var (_, max, topics) in supervisors.OrderBy(supervisor => supervisor.Name, StringComparer.Ordinal))
        {
            var inAllRoles = course.IndicesOf(topics).SelectMany(_ => policy.RoleIndices(), roles.SeatsOf);
            rules.Add(new SharedLimitRule([.. inAllRoles], max));
        }

        return rules;
    }

    /// <summary>
    /// The days within one gap have at most a place for each student. Their own rules say so too, but not of those in a pool.
    /// </summary>
    public static IEnumerable<ISideRule> ForPools(IndexedCourse course, RoleNetwork roles)
    {
        var chains = course.Topics.SelectMany(
            (_, topic) => course.Policy.RoleIndices().Select(role => (Topic: topic, Item: roles.SeatsOf(topic, role))));
        return WithinOneGap(course, chains)
            .Where(seats => seats.Sum(chain => (long)chain.Seats) > course.Students.Length)
            .Select(seats => new SharedLimitRule(seats, course.Students.Length) { HasCuts = false });
    }

    /// <summary>Sets of one student's arcs that exclude each other: to one topic, or to topics less than the gap apart.</summary>
    private static int[][] Rivals(IndexedCourse course, IEnumerable<(int Topic, int Arc)> arcs)
    {
        var undated = ByTopic(arcs.Where(each => DayOf(course, each.Topic) is null));
        return [.. undated.Concat(WithinOneGap(course, arcs)).Where(set => set.Length > 1)];
    }

    /// <summary>For each longest stretch of days that are all less than the gap apart, the items of its topics.</summary>
    private static IEnumerable<T[]> WithinOneGap<T>(IndexedCourse course, IEnumerable<(int Topic, T Item)> items)
    {
        var days = items.GroupBy(each => DayOf(course, each.Topic), each => each.Item)
            .Where(day => day.Key is not null)
            .OrderBy(day => day.Key)
            .ToList();
        var end = 0;
        for (var start = 0; end < days.Count; start++)
        {
            var formerEnd = end;
            while (end < days.Count && course.Policy.AreTooClose(days[start].Key, days[end].Key))
            {
                end++;
            }

            if (end > formerEnd)
            {
                yield return [.. days[start..end].SelectMany(day => day)];
            }
        }
    }

    /// <summary>With no gap, dates keep nothing apart.</summary>
    private static DateOnly? DayOf(IndexedCourse course, int topic) =>
        course.Policy.GapDays > 0 ? course.Topics[topic].Date : null;

    private static IEnumerable<int[]> ByTopic(IEnumerable<(int Topic, int Arc)> arcs) =>
        arcs.GroupBy(each => each.Topic, each => each.Arc).Select(toTopic => toTopic.ToArray());
}
