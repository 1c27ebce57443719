using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Scoring;
using TopicBot.Assigning.Solving;
using TopicBot.Assigning.Solving.Budgets;
using TopicBot.Assigning.Solving.Indexing;

namespace TopicBot.Assigning.Explaining;

/// <summary>Sets an assignment against the best one in which a student has another topic.</summary>
/// <param name="ownRank">The student's rank for the topic they got, if they ranked it.</param>
internal sealed class CounterfactualSolve(
    Course course, Assignment assignment, Student student, int? ownRank, Allocation? keep, SearchBudget budget)
{
    private readonly AssignmentScore actual = new(course, assignment, keep);

    public WhyNotCause WhyNot(string topic)
    {
        if (student.Vetoes.Contains(topic))
        {
            return new WhyNotCause.Vetoed();
        }

        if (course.Menu.Topics.First(each => each.Code == topic).Seats == 0)
        {
            return new WhyNotCause.NoSeats();
        }

        return SolveWithPin(topic, SearchDepth.BestScore);
    }

    private WhyNotCause SolveWithPin(string topic, SearchDepth depth)
    {
        budget.Cancellation.ThrowIfCancellationRequested();
        if (budget.IsSpent)
        {
            return new WhyNotCause.TookTooLong();
        }

        var pinned = course with { Rules = [.. course.Rules, new(PersonalRuleKind.Pin, [student.Id], topic)] };
        var result = new AssignmentSearch(pinned, depth, budget) { Keep = keep }.Run();
        if (result.IsImpossible)
        {
            return new WhyNotCause.RuledOut();
        }

        if (result.Assignment is not { IsProven: true } best || !result.AreTiesProven)
        {
            return new WhyNotCause.TookTooLong();
        }

        var other = new AssignmentScore(course, best, keep);
        var difference = other.FirstDifferenceFrom(actual);
        if (difference is { Loss: > 0 })
        {
            return CauseOfLoss(topic, difference, other) with { InvolvesOffList = other.HasOffList || actual.HasOffList };
        }

        if (difference is not null || !assignment.IsProven)
        {
            return new WhyNotCause.NotProvenBest();
        }

        // With one student a topic, nothing is more even, and the deeper search can be saved.
        var isMostEven = depth == SearchDepth.EvenTeams || other.Crowding == best.Places.Count;
        var isByWeights = other.UnweightedCost != actual.UnweightedCost;
        if (isMostEven && other.Crowding == actual.Crowding)
        {
            return new WhyNotCause.LostTheLot(isByWeights);
        }

        if (depth == SearchDepth.BestScore)
        {
            return SolveWithPin(topic, SearchDepth.EvenTeams);
        }

        if (other.Crowding > actual.Crowding)
        {
            return new WhyNotCause.LessEvenTeams(isByWeights);
        }

        return new WhyNotCause.NotProvenBest();
    }

    private WhyNotCause CauseOfLoss(string topic, ScoreDifference difference, AssignmentScore other)
    {
        var students = (long)difference.Loss;
        return difference.Measure switch
        {
            ScoreMeasure.Moved => new WhyNotCause.MoreMoved(students),
            ScoreMeasure.OutsideShield => new WhyNotCause.MoreOutsideShield(students),
            ScoreMeasure.MoreAtRank => new WhyNotCause.MoreAtRank(students, difference.Rank),
            ScoreMeasure.FewerAtRank => new WhyNotCause.FewerAtRank(students, difference.Rank),
            _ => CauseOfHigherCost(topic, other),
        };
    }

    /// <summary>Plain ranks explain a cost with weights only where the course without weights comes to the same.</summary>
    private WhyNotCause CauseOfHigherCost(string topic, AssignmentScore other)
    {
        var rise = other.UnweightedCost - actual.UnweightedCost;
        var higherTotal = new WhyNotCause.HigherTotal(rise, OwnGain: ownRank - student.Ranking.RankOf(topic));
        var topics = course.Menu.Topics;
        if (topics.All(each => each.Weight == topics[0].Weight))
        {
            return higherTotal;
        }

        var plainMenu = course.Menu with { Topics = [.. topics.Select(each => each with { Weight = 1 })] };
        var unweighted = course with { Menu = plainMenu };
        var contrast = new ChoiceContrast(student, topic, keep, budget);
        if (contrast.WithTopic(unweighted) is not { } withTopic || contrast.WithLowerChoice(unweighted) is not { } withLower)
        {
            return new WhyNotCause.TookTooLong();
        }

        if (withTopic.FirstDifferenceFrom(withLower) is not { Loss: > 0 })
        {
            return new WhyNotCause.TopicWeights();
        }

        var isPlainTotal = withTopic.UnweightedCost == other.UnweightedCost && withLower.UnweightedCost == actual.UnweightedCost;
        return isPlainTotal ? higherTotal : new WhyNotCause.WorseEitherWay();
    }
}
