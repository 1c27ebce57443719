using TopicBot.Assigning.Outcomes;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;
using TopicBot.Rounds.Swaps;

namespace TopicBot.Rounds.Queries;

public static class SwapQueries
{
    public static SwapOffer? FindOffer(this Round round, string id) => round.Offers.FirstOrDefault(offer => offer.Id == id);

    /// <summary>Swaps are still on, both sides are still who and where the offer says, and neither talk has been given.</summary>
    public static bool IsStanding(this Round round, SwapOffer offer)
    {
        if (round.Settings.Swaps == SwapMode.Off || !AreOneSide(round, offer.Givers, offer.Gives))
        {
            return false;
        }

        if (round.IsGiven(offer.Gives) || round.IsGiven(offer.Takes))
        {
            return false;
        }

        return offer.To is null ? round.Menu.Has(offer.Takes.Topic) : AreOneSide(round, offer.Takers, offer.Takes);
    }

    public static IEnumerable<SwapOffer> OffersAwaitingApproval(this Round round) =>
        round.Offers.Where(offer => offer.IsAgreed && round.IsStanding(offer));

    /// <summary>The teammates who are in the student's group, and so go wherever the student does.</summary>
    public static IReadOnlyList<StudentId> WhoMovesWith(this Round round, StudentId student)
    {
        var group = round.PlaceOf(student)?.GroupKey;
        var teammates = round.TeammatesOf(round.People[student]).Select(teammate => teammate.Id);
        return [.. teammates.Where(teammate => round.PlaceOf(teammate)?.GroupKey == group)];
    }

    private static bool AreOneSide(Round round, IReadOnlyList<StudentId> students, GroupKey group) =>
        round.PlaceOf(students[0])?.GroupKey == group && round.WhoMovesWith(students[0]).SequenceEqual(students.Skip(1));
}
