using NodaTime.Extensions;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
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

        if (before.GivenGroups().FirstOrDefault(group => IsAltered(before, after, group)) is { } given)
        {
            return new TalkWasGiven(given);
        }

        var firstDay = after.FirstDayAhead(now);
        foreach (var (group, date) in after.Result?.Dates ?? new Dictionary<GroupKey, LocalDate>())
        {
            if (date < firstDay && before.DateOf(group) != date)
            {
                return new DateHasPassed(group.Topic, date);
            }
        }

        return null;
    }

    /// <param name="topic">One that nobody else can have any more.</param>
    public static ChangeRefusal WhyUsedUp(Round round, Topic topic)
    {
        if (round.GivenGroupsOn(topic.Code).FirstOrDefault() is { } given)
        {
            return new TalkWasGiven(given);
        }

        return new DateHasPassed(topic.Code, topic.Date!.Value.ToLocalDate());
    }

    private static bool IsAltered(Round before, Round after, GroupKey group)
    {
        if (!after.Menu.Has(group.Topic) || after.DateOf(group) != before.DateOf(group))
        {
            return true;
        }

        // A record may be erased, or merged into another, which then holds its place.
        var was = before.Result!.Allocation.PlacesIn(group).ToList();
        var now = after.Result!.Allocation.PlacesIn(group).ToList();
        var remaining = was.Where(place => after.People.Find(new(place.Student)) is not null);
        return now.Count > was.Count || !remaining.All(now.Contains);
    }
}

public sealed record TalkWasGiven(GroupKey Group) : ChangeRefusal;

public sealed record DateHasPassed(string Code, LocalDate Date) : ChangeRefusal;
