using System.Runtime.CompilerServices;
using System.Text;
using TopicBot.Assigning;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Jobs;

/// <summary>Whether a round's rules can be met, as far as can be told before its class is complete.</summary>
/// <param name="Sizes">Known only while more students may come.</param>
internal sealed record FeasibilityReport(Clash? Clash, ClassSizes? Sizes)
{
    // Most of an instructor's screens show it, and no pick changes it.
    private static readonly ConditionalWeakTable<Menu, KnownReport> LastReports = [];

    /// <summary>With several places each, the most that the menu's rules allow in the first role, if that is known.</summary>
    public int? FirstRolePlaces { get; private init; }

    public static FeasibilityReport Of(Round round, CancellationToken cancellation)
    {
        var inputs = InputsOf(round);
        if (LastReports.TryGetValue(round.Menu, out var known) && known.Inputs == inputs)
        {
            return known.Report;
        }

        var course = round.ToRemainingRules();
        var report = Find(course, inputs.MayGrow, cancellation);
        if (round.Phase == RoundPhase.Draft && course.HasSeveralPlaces())
        {
            var sizes = report.Sizes ?? ClashFinder.SizesFor(course.Menu, course.Policy, cancellation);
            report = report with { FirstRolePlaces = sizes?.FirstRolePlaces };
        }

        LastReports.AddOrUpdate(round.Menu, new(inputs, report));
        return report;
    }

    /// <summary>The same, worked out in the background.</summary>
    public static QueuedJob<FeasibilityReport> Start(SolveQueue queue, Round round) =>
        queue.Start(JobKey.For(round, JobKind.ClashCheck), InputsOf(round), job => Of(round, job.Cancellation));

    /// <summary>Whether both rounds have the same report.</summary>
    public static bool IsSame(Round one, Round other) => InputsOf(one) == InputsOf(other);

    private static FeasibilityReport Find(Course course, bool mayGrow, CancellationToken cancellation)
    {
        if (!mayGrow && course.Students.Count > 0)
        {
            return new(ClashFinder.FindClash(course, cancellation), Sizes: null);
        }

        if (ClashFinder.SizesFor(course.Menu, course.Policy, cancellation) is not { } sizes)
        {
            return new(ClashForAnyClass(course, cancellation), Sizes: null);
        }

        // Too few students is no clash yet.
        if (course.Students.Count < sizes.Least)
        {
            return new(Clash: null, sizes);
        }

        return new(ClashFinder.FindClash(course, cancellation), sizes);
    }

    private static Clash? ClashForAnyClass(Course course, CancellationToken cancellation)
    {
        var ofMenu = ClashFinder.FindClash(course.Menu, course.Policy, cancellation);
        if (ofMenu is null || course.Students.Count == 0 || !course.HasSeveralPlaces())
        {
            return ofMenu;
        }

        // A gap that is just small enough for one student is too large for the class that has ranked.
        var ofClass = ClashFinder.FindClash(course, cancellation);
        return ofClass is not null && ofClass.Rules.SequenceEqual(ofMenu.Rules) ? ofClass : ofMenu;
    }

    private static ReportInputs InputsOf(Round round)
    {
        var mayGrow = round.Phase is RoundPhase.Draft or RoundPhase.Open
            && (!round.HasRoster || round.Students().Any(round.LeavesOut));
        var people = new StringBuilder();
        foreach (var person in round.StudentsToPlace())
        {
            people.Append(person.Id.Value).Append('\t').Append(person.Name).Append('\t').Append(person.Team).Append('\t');
            people.Append(round.TagsOf(person)).AppendJoin('\t', person.Waiting?.Passed.AsEnumerable() ?? []).Append('\t');
            people.AppendJoin('\t', person.Vetoes).Append('\t').AppendJoin('\t', person.Away).Append(person.HasLeft).Append('\n');
        }

        foreach (var rule in round.Rules)
        {
            people.Append(rule.Kind).Append('\t').Append(rule.Topic).Append('\t').Append(rule.Role).Append('\t');
            people.AppendJoin('\t', rule.Students).Append('\n');
        }

        people.AppendJoin('\t', round.GivenGroups()).Append(round.Menu.Topics.Count(round.HasPassed));
        people.AppendJoin('\t', round.Result?.Dates ?? new Dictionary<GroupKey, LocalDate>());
        return new(round.Menu, round.Settings.Policy, mayGrow, people.ToString());
    }

    /// <summary>Equal by content, since an idle round is read afresh each time that the worker comes back to it.</summary>
    /// <param name="People">The students, the rules about them and the dates of their talks, spelled out.</param>
    private sealed record ReportInputs(Menu Menu, CoursePolicy Policy, bool MayGrow, string People)
    {
        public bool Equals(ReportInputs? other) => other is not null
            && Policy == other.Policy
            && MayGrow == other.MayGrow
            && People == other.People
            && Menu.Topics.SequenceEqual(other.Menu.Topics)
            && Menu.Themes.SequenceEqual(other.Menu.Themes)
            && Menu.Supervisors.SequenceEqual(other.Menu.Supervisors);

        public override int GetHashCode() => HashCode.Combine(Policy, MayGrow, People);
    }

    private sealed record KnownReport(ReportInputs Inputs, FeasibilityReport Report);
}
