using System.Numerics;
using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning.Solving.Counting;

/// <summary>
/// Tells by counting whether the sizes that topics may have can add up to a class. A search would try every way of leaving one
/// student over before it gave up.
/// </summary>
internal sealed class SeatCounter
{
    private readonly Course course;

    /// <summary>Where all teams are multiples of some size, so is every head count. All is counted in that unit.</summary>
    private readonly int unit;
    private readonly int classSize;
    private readonly bool isClassSizeFixed;
    private readonly NumberSet upToClassSize;

    /// <param name="teamSizes">Of those who keep together, with 1 for anyone alone.</param>
    public SeatCounter(Course course, IEnumerable<int> teamSizes)
    {
        this.course = course;
        unit = Math.Max(1, teamSizes.Distinct().Aggregate(0, (gcd, size) => (int)BigInteger.GreatestCommonDivisor(gcd, size)));
        var places = course.FirstRolePlaces();
        isClassSizeFixed = places is not null;
        classSize = (places ?? course.Students.Count) / unit;
        upToClassSize = NumberSet.Between(0, classSize);
    }

    /// <summary>
    /// Whether sizes that add up also make the menu's rules possible. Themes and supervisors are counted one after the other, so
    /// what only the two together rule out is missed.
    /// </summary>
    public bool SeesAllMenuRules => !BindingThemesOf(course).Any() || !course.SupervisorsInForce().Any();

    public static IEnumerable<(Theme Theme, IReadOnlyList<Topic> Topics)> BindingThemesOf(Course course) =>
        course.ThemesInForce().Where(each => each.Theme.Required || each.Theme.Max < each.Topics.Count);

    public bool SizesAddUp() => !isClassSizeFixed || Totals().Contains(classSize);

    /// <summary>For a class of which some may wait: no more than these can have a place.</summary>
    public int MostSeated() => Math.Max(0, Totals().Largest) * unit;

    private NumberSet Totals()
    {
        var themes = BindingThemesOf(course).Select(each => (each.Topics, SizesOf(each.Theme, each.Topics))).ToList();
        var supervisors = course.SupervisorsInForce().Select(each => (each.Topics, SizesWithin(each.Max, each.Topics))).ToList();
        return supervisors.Count == 0 ? TotalsOf(themes) : TotalsOf(themes).Intersect(TotalsOf(supervisors));
    }

    /// <param name="groups">They share no topic.</param>
    private NumberSet TotalsOf(List<(IReadOnlyList<Topic> Topics, NumberSet Sizes)> groups)
    {
        var grouped = groups.SelectMany(group => group.Topics).Select(topic => topic.Code).ToHashSet();
        var others = course.Menu.Topics.Where(topic => !grouped.Contains(topic.Code));
        return Sum([.. groups.Select(group => group.Sizes), SizesTogether(others)]);
    }

    private NumberSet SizesWithin(int max, IReadOnlyList<Topic> topics) =>
        SizesTogether(topics).Intersect(NumberSet.Between(0, Math.Min(classSize, max / unit)));

    private NumberSet SizesOf(Theme theme, IReadOnlyList<Topic> topics)
    {
        var sizes = theme.Max < topics.Count ? SizesOfAtMost(theme.Max.Value, topics) : SizesTogether(topics);
        return theme.Required ? sizes.Intersect(NumberSet.Between(1, classSize)) : sizes;
    }

    private NumberSet SizesOfAtMost(int mostRunning, IReadOnlyList<Topic> topics)
    {
        // By how many topics may run.
        NumberSet[] sizes = [.. Enumerable.Repeat(NumberSet.Zero, Math.Min(mostRunning, classSize) + 1)];
        foreach (var topic in topics)
        {
            var running = SizesWhenRunning(topic);
            for (var count = sizes.Length - 1; count >= 0; count--)
            {
                var without = topic.Required ? default : sizes[count];
                sizes[count] = count == 0 ? without : without.Union(sizes[count - 1].Plus(running).Intersect(upToClassSize));
            }
        }

        return sizes[^1];
    }

    private NumberSet SizesTogether(IEnumerable<Topic> topics)
    {
        var kinds = topics.GroupBy(topic => (topic.MinSeats, topic.Seats, topic.MaxGroups, topic.Required));
        return Sum(kinds.SelectMany(alike => Enumerable.Repeat(SizesOf(alike.First()), alike.Count())));
    }

    private NumberSet SizesOf(Topic topic) =>
        topic.Required ? SizesWhenRunning(topic) : SizesWhenRunning(topic).Union(NumberSet.Zero);

    private NumberSet SizesWhenRunning(Topic topic)
    {
        var least = 1 + ((Math.Max(1, topic.MinSeats) - 1) / unit);
        var ofOneGroup = NumberSet.Between(least, Math.Min(classSize, topic.Seats / unit));
        if (topic.MaxGroups == 1)
        {
            return ofOneGroup;
        }

        return Sum([ofOneGroup, .. Enumerable.Repeat(ofOneGroup.Union(NumberSet.Zero), topic.MaxGroups - 1)]);
    }

    private NumberSet Sum(IEnumerable<NumberSet> sets)
    {
        var sums = NumberSet.Zero;

        // What once added nothing new never will.
        HashSet<NumberSet> exhausted = [];
        foreach (var set in sets.Where(set => !exhausted.Contains(set)))
        {
            var next = sums.Plus(set).Intersect(upToClassSize);
            if (next == sums)
            {
                exhausted.Add(set);
            }

            sums = next;
        }

        return sums;
    }
}
