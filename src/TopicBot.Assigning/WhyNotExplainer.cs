using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Explaining;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Wording;

namespace TopicBot.Assigning;

/// <summary>Tells a student why a better choice was not theirs, by solving again with that choice forced.</summary>
public static class WhyNotExplainer
{
    private const int MostReasons = 10;

    /// <summary>A reason stands without the rule behind it, so the student need not wait long for that.</summary>
    private const double ShareForRules = 0.25;

    /// <summary>
    /// A reason for each topic that the student ranked above one of theirs: role by role, best first, up to ten.
    /// </summary>
    /// <param name="options">Those that the assignment was solved with. The time limit is for all reasons together.</param>
    public static IReadOnlyList<WhyNotReason> Explain(
        Course course, Assignment assignment, string studentId, SolveOptions? options = null,
        CancellationToken cancellation = default)
    {
        options ??= new();
        var budget = options.StartBudget(cancellation);
        course = course.WithRankingsOnMenu().WithoutWaiting(assignment.Waiting);
        var student = course.Students.FirstOrDefault(student => student.Id == studentId);
        Place[] held = [.. assignment.Allocation.PlacesOf(studentId)];
        if (student is null || held.Length == 0)
        {
            return [];
        }

        var counterfactual = new CounterfactualSolve(course, assignment, student, options.Keep, budget);
        var causes = WantedPlaces(course, student, held)
            .Select(wanted => (Wanted: wanted, Cause: counterfactual.WhyNot(wanted)))
            .ToList();

        var menu = course.Menu.Topics.ToDictionary(topic => topic.Code);
        var budgetForRules = budget.Share(ShareForRules);
        return [.. causes.Select(each => ReasonOf(each.Wanted, WithRulesBehind(each.Wanted, each.Cause)))];

        WhyNotCause WithRulesBehind(WantedPlace wanted, WhyNotCause cause)
        {
            var isPlain = cause is WhyNotCause.Vetoed or WhyNotCause.NoSeats or WhyNotCause.OnDayAway or WhyNotCause.DoesNotRun
                or WhyNotCause.NotOpen or WhyNotCause.LowerPriority;
            if (isPlain || cause.Kind == ReasonKind.Unknown)
            {
                return cause;
            }

            var contrast = new ChoiceContrast(student, wanted, options.Keep, budgetForRules);
            var wasTie = cause.Kind is ReasonKind.Lot or ReasonKind.EvenTeams;
            var finder = new BlockingRuleFinder(course, menu[wanted.Instead.Topic], menu[wanted.Topic], contrast, wasTie);
            return cause with { RulesBehind = finder.Find() };
        }

        WhyNotReason ReasonOf(WantedPlace wanted, WhyNotCause cause) =>
            new(wanted.Topic, student.Ranking.RankOf(wanted.Topic)!.Value, cause.Kind, ExplanationText.Describe(cause, course))
            {
                WithoutFigures = ExplanationText.DescribeWithoutFigures(cause, course),
                Role = wanted.Role,
                Rules = cause.RulesBehind,
            };
    }

    /// <summary>Whether a student with these places ranked anything above one of them that they did not get.</summary>
    public static bool HasReasons(Ranking ranking, IReadOnlyList<Place> held) =>
        held.Any(place => WantedPlace.In(place.Role, ranking, held).Any());

    /// <summary>Each role that they have gets its share of the reasons.</summary>
    private static IEnumerable<WantedPlace> WantedPlaces(Course course, Student student, Place[] held)
    {
        var roles = held.Select(place => place.Role).Distinct().OrderBy(course.Policy.Roles.IndexOf).ToList();
        return roles.SelectMany(role => WantedPlace.In(role, student.Ranking, held).Take(Math.Max(1, MostReasons / roles.Count)));
    }
}
