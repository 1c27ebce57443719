using TopicBot.Assigning.Outcomes;
using TopicBot.Calendar.Scheduling;
using TopicBot.Chat.Wording;
using TopicBot.Files.Reports;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Panels;

/// <summary>The announced result, as the files for the class take it.</summary>
internal static class RoundReport
{
    /// <param name="places">The standing places, or some whole groups of them.</param>
    public static AssignmentReport Of(Round round, Allocation places, Instant now)
    {
        var proof = round.StandingProof();
        Schedule? schedule = null;
        if (round.HasDates() && round.Result?.Dates is { } dates)
        {
            schedule = new(round.Plan, dates.Where(date => places.HasGroup(date.Key)).ToDictionary());
        }

        var assignment = round.AsShown(places) with
        {
            IsProven = proof is { IsOptimal: true, Kept: null },
            Waiting = [.. round.WaitingList().Select(person => person.Id.Value)],
        };
        return new(round.Title, round.HasWaitingList() ? round.ToCourse() : round.ToCourse(places), assignment)
        {
            Schedule = schedule,
            Zone = round.Zone,
            Created = now,
            Claim = CommonText.Claim(round, proof),
            IsRevision = RankChart.IsRevised(round),
            RankNames = round.RankNames(),
        };
    }
}
