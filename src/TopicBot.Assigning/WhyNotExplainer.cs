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

    /// <summary>A reason for each topic that the student ranked above their own, best first, up to ten.</summary>
    /// <param name="options">Those that the assignment was solved with. The time limit is for all reasons together.</param>
    public static IReadOnlyList<WhyNotReason> Explain(
        Course course, Assignment assignment, string studentId, SolveOptions? options = null,
        CancellationToken cancellation = default)
    {
        options ??= new();
        var budget = options.StartBudget(cancellation);
        course = course.WithRankingsOnMenu();
        var student = course.Students.FirstOrDefault(student => student.Id == studentId);
        var place = assignment.Allocation.PlacesOf(studentId).FirstOrDefault();
        if (student is null || place is null)
        {
            return [];
        }

        var ranking = student.Ranking;
        var ownRank = ranking.RankOf(place.Topic);
        var counterfactual = new CounterfactualSolve(course, assignment, student, ownRank, options.Keep, budget);
        var better = ranking.Codes.Take(MostReasons).TakeWhile((_, position) => ranking.RankAt(position) != ownRank);
        var causes = better.Select(topic => (Topic: topic, Cause: counterfactual.WhyNot(topic))).ToList();

        var menu = course.Menu.Topics.ToDictionary(topic => topic.Code);
        var budgetForRules = budget.Share(ShareForRules);
        return [.. causes.Select(each => ReasonOf(each.Topic, WithRulesBehind(each.Topic, each.Cause)))];

        WhyNotCause WithRulesBehind(string topic, WhyNotCause cause)
        {
            if (cause is WhyNotCause.Vetoed or WhyNotCause.NoSeats or { Kind: ReasonKind.Unknown })
            {
                return cause;
            }

            var contrast = new ChoiceContrast(student, topic, options.Keep, budgetForRules);
            var wasTie = cause.Kind is ReasonKind.Lot or ReasonKind.EvenTeams;
            var finder = new BlockingRuleFinder(course, menu[place.Topic], menu[topic], contrast, wasTie);
            return cause with { RulesBehind = finder.Find() };
        }

        WhyNotReason ReasonOf(string topic, WhyNotCause cause) =>
            new(topic, ranking.RankOf(topic)!.Value, cause.Kind, ExplanationText.Describe(cause, course))
            {
                WithoutFigures = ExplanationText.DescribeWithoutFigures(cause, course),
                Rules = cause.RulesBehind,
            };
    }
}
