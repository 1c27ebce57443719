using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Journal;

/// <summary>Holds every change to one rule: it alters no talk that was given, and puts none in the past.</summary>
internal static class PastGuard
{
    /// <summary>Null if the change keeps to that.</summary>
    public static ChangeRefusal? Check(Round before, Round after, Instant now)
    {
        var isUntouched = ReferenceEquals(before.Result, after.Result) && ReferenceEquals(before.Menu, after.Menu);
        if (isUntouched || after.Phase == RoundPhase.Deleted)
        {
            return null;
        }

        if (before.GivenTopics().FirstOrDefault(topic => IsAltered(before, after, topic.Code)) is { } given)
        {
            return new TalkWasGiven(given.Code);
        }

        var firstDay = after.FirstDayAhead(now);
        foreach (var (code, date) in after.Result?.Dates ?? new Dictionary<string, LocalDate>())
        {
            if (date < firstDay && before.DateOfTopic(code) != date)
            {
                return new DateHasPassed(code, date);
            }
        }

        return null;
    }

    private static bool IsAltered(Round before, Round after, string code)
    {
        if (!after.Menu.Has(code) || after.DateOfTopic(code) != before.DateOfTopic(code))
        {
            return true;
        }

        // A record may be erased, or merged into another, which then holds its place.
        var (was, now) = (before.Result!.Allocation.PlacesOn(code).ToList(), after.Result!.Allocation.PlacesOn(code).ToList());
        var remaining = was.Where(place => after.People.Find(new(place.Student)) is not null);
        return now.Count > was.Count || !remaining.All(now.Contains);
    }
}

public sealed record TalkWasGiven(string Code) : ChangeRefusal;

public sealed record DateHasPassed(string Code, LocalDate Date) : ChangeRefusal;
