using TopicBot.Assigning;
using TopicBot.Assigning.Explaining;
using TopicBot.Assigning.Outcomes;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Jobs;

/// <summary>Works out why a student's topic is not one that they ranked higher.</summary>
internal static class WhyNotJob
{
    private static readonly SolveOptions Options = new() { TimeLimit = TimeSpan.FromSeconds(20) };

    /// <param name="proof">The round's standing proof.</param>
    public static QueuedJob<IReadOnlyList<WhyNotReason>> Start(
        SolveQueue queue, Round round, StudentId student, SolveProof proof) =>
        queue.Start(JobKey.For(round, JobKind.Explanation, student), proof, job => Explain(round, student, proof, job));

    private static IReadOnlyList<WhyNotReason> Explain(Round round, StudentId student, SolveProof proof, QueuedJob job)
    {
        var places = round.StandingPlaces();
        var course = round.ToCourse(places);
        var rankings = course.Students.ToDictionary(each => each.Id, each => each.Ranking);
        var ranked = places.Select(place => new RankedPlace(place, rankings[place.Student].RankOf(place.Topic)));
        var announced = new Assignment([.. ranked], proof.IsOptimal, proof.Gap);
        return WhyNotExplainer.Explain(course, announced, student.Value, Options with { Keep = proof.Kept }, job.Cancellation);
    }
}
