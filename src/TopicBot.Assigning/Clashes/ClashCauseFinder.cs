using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Relaxing;
using TopicBot.Assigning.Solving.Counting;

namespace TopicBot.Assigning.Clashes;

/// <summary>Looks for a simple reason behind a conflict.</summary>
internal sealed class ClashCauseFinder(
    Course course, IReadOnlyList<CourseRule> allRules, RuleConflict conflict, FeasibilityChecker feasibility)
{
    private readonly ILookup<RuleKind, CourseRule> clashing = conflict.Rules.ToLookup(rule => rule.Kind);

    public ClashCause Find()
    {
        if (course.Menu.Topics.Count == 0)
        {
            return new ClashCause.NoTopics();
        }

        if (course.Menu.Topics.All(topic => topic.Seats == 0))
        {
            return new ClashCause.NoSeats();
        }

        return FindTooManyRequired()
            ?? FindTeamTooLarge()
            ?? FindGapTooWide()
            ?? FindQuotaUnmet()
            ?? FindTooFewOpenSeats()
            ?? FindInClassSize()
            ?? new ClashCause.RuleMix();
    }

    private ClashCause.TeamTooLarge? FindTeamTooLarge()
    {
        var mostSeats = course.Menu.Topics.Max(topic => topic.Seats);
        var team = clashing[RuleKind.Team].FirstOrDefault(rule => rule.Students.Count > mostSeats);
        return team is null ? null : new ClashCause.TeamTooLarge(team, mostSeats);
    }

    private ClashCause.TooManyRequired? FindTooManyRequired()
    {
        CourseRule[] maximums = [.. clashing[RuleKind.ThemeMax], .. clashing[RuleKind.SupervisorMax]];
        if (maximums.Length != 1 || !InvolvesOnly(RuleKind.RequiredTopic, RuleKind.ThemeMax, RuleKind.SupervisorMax))
        {
            return null;
        }

        var maximum = maximums[0];
        var required = clashing[RuleKind.RequiredTopic].Select(rule => rule.Topics[0]).Intersect(maximum.Topics).Count();
        if (required > maximum.Limit)
        {
            return new(required, maximum);
        }

        return null;
    }

    private ClashCause.GapTooWide? FindGapTooWide()
    {
        var places = course.Policy.PlacesEach().Least;
        var isTooWide = clashing.Contains(RuleKind.Gap)
            && course.Students.All(student => student.PastPlaces.Count == 0)
            && course.Policy.MostApart(course.Menu.Topics) < places;
        return isTooWide ? new(places) : null;
    }

    private ClashCause.QuotaUnmet? FindQuotaUnmet() => course.Policy.Quotas
        .Where(quota => clashing[TagRules.KindOf(quota)].Any(rule => rule.Subject == quota.Tag))
        .Select(quota => QuotaCounter.FindMismatch(course, quota))
        .OfType<QuotaMismatch>()
        .Select(mismatch => new ClashCause.QuotaUnmet(mismatch))
        .FirstOrDefault();

    private ClashCause.TooFewOpenSeats? FindTooFewOpenSeats()
    {
        if (!clashing.Contains(RuleKind.Eligibility) || course.HasSeveralPlaces() || course.HasWaitingList())
        {
            return null;
        }

        var opening = course.Menu.EligibilityTags();
        var alike = course.Students.Select(student => new TagSet(opening.Where(student.Tags.Contains))).CountBy(tags => tags);
        long SeatsFor(TagSet tags) => course.Menu.Topics.Where(topic => topic.IsOpenTo(tags)).Sum(topic => topic.Capacity());

        return alike.Select(each => new ClashCause.TooFewOpenSeats(each.Value, each.Key, SeatsFor(each.Key)))
            .Where(shortage => shortage.Students > shortage.Seats)
            .MaxBy(shortage => shortage.Students - shortage.Seats);
    }

    private ClashCause? FindInClassSize()
    {
        if (feasibility.IsDraft)
        {
            return null;
        }

        if ((FindTooLittleRoom() ?? FindTooLittleClass()) is { } cause)
        {
            return cause;
        }

        if (course.HasSeveralPlaces())
        {
            return null;
        }

        RuleKind[] sizes = [RuleKind.Seats, RuleKind.MinSeats, RuleKind.MaxGroups];
        if (InvolvesOnly(sizes) && clashing.Contains(RuleKind.MinSeats))
        {
            return new ClashCause.DoesNotDivide();
        }

        if (InvolvesOnly([.. sizes, RuleKind.Team]) && clashing.Contains(RuleKind.Team))
        {
            return new ClashCause.TeamsDoNotFit();
        }

        return null;
    }

    private ClashCause? FindTooLittleRoom()
    {
        RuleKind[] ceilings =
            [RuleKind.Seats, RuleKind.MaxGroups, RuleKind.ThemeMax, RuleKind.SupervisorMax, RuleKind.LeastPlaces];
        if (!InvolvesOnly(ceilings) || feasibility.MostPlaces(CourseWithOnly(ceilings)) is not { } room)
        {
            return null;
        }

        if (!course.HasSeveralPlaces())
        {
            return new ClashCause.TooManyStudents(room);
        }

        var needed = course.Students.Sum(student => course.Policy.PlacesLeft(student, role: 0).Least);
        return needed > room ? new ClashCause.TooManyPlaces(needed, room) : null;
    }

    private ClashCause? FindTooLittleClass()
    {
        RuleKind[] floors = [RuleKind.RequiredTopic, RuleKind.RequiredTheme, RuleKind.MinSeats];
        var most = course.Students.Sum(student => course.Policy.PlacesLeft(student, role: 0).Most);
        if (!InvolvesOnly(floors) || feasibility.FewestPlaces(CourseWithOnly(floors)) is not { } needed || needed <= most)
        {
            return null;
        }

        return course.HasSeveralPlaces() ? new ClashCause.TooFewPlaces(needed, most) : new ClashCause.TooFewStudents(needed);
    }

    private bool InvolvesOnly(params RuleKind[] kinds) => clashing.All(rules => kinds.Contains(rules.Key));

    private Course CourseWithOnly(RuleKind[] kinds) =>
        CourseRelaxer.Without(course, allRules.Where(rule => !kinds.Contains(rule.Kind)));
}
