using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Scoring;
using TopicBot.Assigning.Solving;
using TopicBot.Assigning.Solving.Budgets;
using TopicBot.Assigning.Solving.Indexing;

namespace TopicBot.Assigning.Explaining;

/// <summary>Sets an assignment against the best one in which a student has another topic.</summary>
internal sealed class CounterfactualSolve(
    Course course, Assignment assignment, Student student, Allocation? keep, SearchBudget budget)
{
    private readonly AssignmentScore actual = new(course, assignment, keep);

    public WhyNotCause WhyNot(WantedPlace wanted)
    {
        var topic = course.Menu.Topics.First(each => each.Code == wanted.Topic);
        if (student.Vetoes.Contains(topic.Code))
        {
            return new WhyNotCause.Vetoed();
        }

        if (topic.Seats == 0)
        {
            return new WhyNotCause.NoSeats();
        }

        if (!topic.IsOpenTo(student.Tags))
        {
            return new WhyNotCause.NotOpen(topic.OnlyFor);
        }

        if (topic.Date is { } day && student.Away.Contains(day))
        {
            return new WhyNotCause.OnDayAway(day);
        }

        if (wanted.Role is not null && !assignment.Allocation.HasTopic(topic.Code))
        {
            return new WhyNotCause.DoesNotRun();
        }

        return SolveWithPin(wanted, SearchDepth.BestScore);
    }

    private WhyNotCause SolveWithPin(WantedPlace wanted, SearchDepth depth)
    {
        budget.Cancellation.ThrowIfCancellationRequested();
        if (budget.IsSpent)
        {
            return new WhyNotCause.TookTooLong();
        }

        var pinned = course with { Rules = [.. course.Rules, wanted.AsPin()] };
        var result = new AssignmentSearch(pinned, depth, budget) { Keep = keep }.Run();
        if (result.IsImpossible)
        {
            return new WhyNotCause.RuledOut { WithSameWaiting = assignment.Waiting.Count > 0 };
        }

        if (result.Assignment is not { IsProven: true } best || !result.AreTiesProven)
        {
            return new WhyNotCause.TookTooLong();
        }

        var other = new AssignmentScore(course, best, keep);
        var difference = other.FirstDifferenceFrom(actual);
        if (difference is { Loss: > 0 } && difference.Part?.Priority > student.Priority)
        {
            return new WhyNotCause.LowerPriority();
        }

        if (difference is { Loss: > 0 })
        {
            return CauseOfLoss(wanted, difference, other) with
            {
                InvolvesOffList = other.RanksBehind(difference).HasOffList || actual.RanksBehind(difference).HasOffList,
                IsOfOtherRoles = difference.Part is { IsOfOtherRoles: true },
                LeavesOutLowerClasses = course.Students.Any(each => each.Priority < difference.Part?.Priority),
            };
        }

        if (difference is not null || !assignment.IsProven)
        {
            return new WhyNotCause.NotProvenBest();
        }

        // With one student a topic, nothing is more even, and the deeper search can be saved.
        var isMostEven = depth == SearchDepth.EvenTeams || other.Crowding == best.Places.Count;
        var isByWeights = other.AllRoles.UnweightedCost != actual.AllRoles.UnweightedCost;
        if (isMostEven && other.Crowding == actual.Crowding)
        {
            return new WhyNotCause.LostTheLot(isByWeights);
        }

        if (depth == SearchDepth.BestScore)
        {
            return SolveWithPin(wanted, SearchDepth.EvenTeams);
        }

        if (other.Crowding > actual.Crowding)
        {
            return new WhyNotCause.LessEvenTeams(isByWeights);
        }

        return new WhyNotCause.NotProvenBest();
    }

    private WhyNotCause CauseOfLoss(WantedPlace wanted, ScoreDifference difference, AssignmentScore other)
    {
        var students = (long)difference.Loss;
        return difference.Measure switch
        {
            ScoreMeasure.Moved => new WhyNotCause.MoreMoved(students),
            ScoreMeasure.Places => new WhyNotCause.MorePlaces(students),
            ScoreMeasure.OutsideShield => new WhyNotCause.MoreOutsideShield(students),
            ScoreMeasure.MoreAtRank => new WhyNotCause.MoreAtRank(students, difference.Rank),
            ScoreMeasure.FewerAtRank => new WhyNotCause.FewerAtRank(students, difference.Rank),
            _ => CauseOfHigherCost(wanted, other, ranksOf: score => score.RanksBehind(difference).UnweightedCost),
        };
    }

    /// <summary>Plain ranks explain a cost with weights only where the course without weights comes to the same.</summary>
    private WhyNotCause CauseOfHigherCost(WantedPlace wanted, AssignmentScore other, Func<AssignmentScore, long> ranksOf)
    {
        // With several places, the student's others may change too.
        var ownRank = course.HasSeveralPlaces() ? null : student.Ranking.RankOf(wanted.Instead.Topic);
        var higherTotal =
            new WhyNotCause.HigherTotal(ranksOf(other) - ranksOf(actual), ownRank - student.Ranking.RankOf(wanted.Topic));
        var topics = course.Menu.Topics;
        if (topics.All(each => each.Weight == topics[0].Weight))
        {
            return higherTotal;
        }

        var plainMenu = course.Menu with { Topics = [.. topics.Select(each => each with { Weight = 1 })] };
        var unweighted = course with { Menu = plainMenu };
        var contrast = new ChoiceContrast(student, wanted, keep, budget);
        if (contrast.WithTopic(unweighted) is not { } withTopic || contrast.WithLowerChoice(unweighted) is not { } withLower)
        {
            return new WhyNotCause.TookTooLong();
        }

        if (withTopic.FirstDifferenceFrom(withLower) is not { Loss: > 0 })
        {
            return new WhyNotCause.TopicWeights();
        }

        var isPlainTotal = ranksOf(withTopic) == ranksOf(other) && ranksOf(withLower) == ranksOf(actual);
        return isPlainTotal ? higherTotal : new WhyNotCause.WorseEitherWay();
    }
}
