using System.Runtime.CompilerServices;
using TopicBot.Assigning.Courses;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Queries;

public static class ProofQueries
{
    // The check reads every ranking, and a whole class asks for it in the minute after the announcement.
    private static readonly ConditionalWeakTable<AnnouncedResult, ProofCheck> LastChecks = [];

    /// <summary>
    /// The result's proof, if the course is still the one that was solved. A late joiner who waits for a topic leaves it so.
    /// </summary>
    public static SolveProof? StandingProof(this Round round)
    {
        if (round.Result is not { Proof: { } proof, HasSwaps: false } result)
        {
            return null;
        }

        var inputs = new CourseInputs(round.Menu, round.People, round.Settings, round.Rules, round.Seed);
        if (!LastChecks.TryGetValue(result, out var check) || check.Inputs != inputs)
        {
            check = new(inputs, new(() => proof.Basis.Matches(round.ToCourse(round.StandingPlaces()))));
            LastChecks.AddOrUpdate(result, check);
        }

        return check.Holds.Value ? proof : null;
    }

    private sealed record CourseInputs(
        Menu Menu, ParticipantSet People, RoundSettings Settings, IReadOnlyList<PersonalRule> Rules, string Seed);

    private sealed record ProofCheck(CourseInputs Inputs, Lazy<bool> Holds);
}
