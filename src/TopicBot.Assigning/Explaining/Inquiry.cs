using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Scoring;
using static TopicBot.Assigning.Wording.DisplayNames;
using static TopicBot.Assigning.Wording.English;

namespace TopicBot.Assigning.Explaining;

/// <summary>Sets an assignment against the best one in which a student has another topic.</summary>
/// <param name="ownRank">The student's rank for the topic they got, if they ranked it.</param>
internal sealed class Inquiry(
    Course course, Assignment assignment, Student student, int? ownRank, Allocation? keep)
{
    private const string Giving = "Giving it to you would have";

    private static readonly (ReasonKind, string) NoTime = (ReasonKind.Unknown, "Working out the reason took too long.");

    private static readonly (ReasonKind, string) NotBest =
        (ReasonKind.Unknown, "There is no reason to give: this result is not proven best for the course as it now stands.");

    private readonly AssignmentScore actual = new(course, assignment, keep);

    public WhyNotReason Into(string topic, Budget budget)
    {
        var rank = student.Ranking.RankOf(topic)!.Value;
        var (kind, sentence) = student.Vetoes.Contains(topic) ? (ReasonKind.Rule, "You vetoed it.")
            : course.Menu.Topics.First(each => each.Code == topic).Seats == 0 ? (ReasonKind.Rule, "It has no seats.")
            : Force(topic, rank, Aim.Best, budget);
        return new(topic, rank, kind, sentence);
    }

    private (ReasonKind, string) Force(string topic, int rank, Aim aim, Budget budget)
    {
        budget.Cancellation.ThrowIfCancellationRequested();
        var forced = course with { Rules = [.. course.Rules, new(PersonalRuleKind.Pin, [student.Id], topic)] };
        var finding = budget.IsSpent ? null : new Search(forced, aim, budget) { Keep = keep }.Run();
        if (finding is { IsImpossible: true })
        {
            // One sentence for every rule: if the menu's rules were named, silence would give the private ones away.
            return (ReasonKind.Rule, "No assignment within the course's rules gives it to you.");
        }

        if (finding?.Assignment is not { IsProven: true } best)
        {
            return NoTime;
        }

        var other = new AssignmentScore(course, best, keep);
        return other.Against(actual) switch
        {
            { Loss: > 0 } difference => Describe(difference, other, rank),
            not null => NotBest,
            _ when !assignment.IsProven => NotBest,
            _ when other.Crowding == actual.Crowding && (aim == Aim.Even || other.Crowding == best.Places.Count) =>
                (ReasonKind.Lot, $"It was a tie. {Giving} been just as good for the class, so the lot decided."),
            _ when aim == Aim.Best => Force(topic, rank, Aim.Even, budget),
            _ when other.Crowding > actual.Crowding =>
                (ReasonKind.EvenTeams, "It was a tie on ranks, but giving it to you would have made the groups less even."),
            _ => NotBest,
        };
    }

    private (ReasonKind, string) Describe(Difference difference, AssignmentScore other, int rank)
    {
        var (more, fewer) = (Count((long)difference.Loss, "more student"), Count((long)difference.Loss, "fewer student"));
        var counting = other.HasOffList || actual.HasOffList ? " A topic left off a list counts as its next rank." : "";
        return difference.Measure switch
        {
            Measure.Moved => (ReasonKind.Kept, $"{Giving} changed the topic of {more}."),
            Measure.OffList => (ReasonKind.Others, $"{Giving} put {more}{Shielded(course.Policy)} on a topic they did not rank."),
            Measure.MoreAtRank => (ReasonKind.Others, $"{Giving} left {more} at rank {difference.Rank}.{counting}"),
            Measure.FewerAtRank => (ReasonKind.Others, $"{Giving} left {fewer} at rank {difference.Rank}.{counting}"),
            _ when other.UnweightedCost <= actual.UnweightedCost =>
                (ReasonKind.Weights, "The instructor gave some topics more weight, and that tipped the balance."),
            _ => (ReasonKind.Others, DescribeLoss(other.UnweightedCost - actual.UnweightedCost, rank) + counting),
        };
    }

    private string DescribeLoss(long loss, int rank) => (course.Policy.Objective, ownRank - rank) switch
    {
        (Objective.Squared, _) =>
            $"Others would have lost more than you gained: the class's total of squared ranks would have risen by {loss}.",
        (_, { } gain) => $"You would have gained {Count(gain, "rank")}, but others would have lost {gain + loss} in all.",
        _ => $"Others would have lost {Count(loss, "rank")} more than you gained.",
    };
}
