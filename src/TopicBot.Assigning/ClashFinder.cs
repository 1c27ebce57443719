using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;

namespace TopicBot.Assigning;

/// <summary>Tells whether a course's rules can be met, without the work of finding the best way.</summary>
public static class ClashFinder
{
    /// <summary>
    /// For the integer searches of one call. Past it, a clash goes unreported or names more rules than it must.
    /// </summary>
    private static readonly TimeSpan TimeLimit = TimeSpan.FromSeconds(20);

    public static Clash? FindClash(Course course, CancellationToken cancellation = default) =>
        FindClash(course, NewFeasibility(isDraft: false, cancellation));

    /// <summary>For a draft, whose class is not known yet: a clash only if no class size works.</summary>
    public static Clash? FindClash(Menu menu, CoursePolicy policy, CancellationToken cancellation = default) =>
        FindClash(new(menu, []) { Policy = policy }, NewFeasibility(isDraft: true, cancellation));

    /// <returns>Null if no class of one or more fits.</returns>
    public static ClassSizes? SizesFor(Menu menu, CoursePolicy policy, CancellationToken cancellation = default)
    {
        var draft = new Course(menu, []) { Policy = policy };
        var feasibility = NewFeasibility(isDraft: true, cancellation);
        return feasibility.Least(draft) is { } least && feasibility.Most(draft) is { } most ? new(least, most) : null;
    }

    /// <param name="course">Known to be impossible.</param>
    internal static Clash Explain(Course course, CancellationToken cancellation) =>
        Explain(course, NewFeasibility(isDraft: false, cancellation));

    private static Clash? FindClash(Course course, Feasibility feasibility) =>
        feasibility.IsImpossible(course) ? Explain(course, feasibility) : null;

    private static Clash Explain(Course course, Feasibility feasibility)
    {
        var all = Conditions.Of(course);
        var conflict = Conflict.Find(course, all, feasibility);
        var headline = new Headline(course, all, conflict, feasibility);
        return new(headline.ToString(), [.. conflict.Sentences], new Cures(course, all, feasibility).For(conflict));
    }

    private static Feasibility NewFeasibility(bool isDraft, CancellationToken cancellation) =>
        new(isDraft, new(TimeLimit, cancellation));
}
