using TopicBot.Assigning.Courses;
using TopicBot.Calendar.Scheduling;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Queries;

/// <summary>The days that students can mark as away.</summary>
public static class AwayQueries
{
    /// <summary>A plan with no last class is offered this many classes beyond those that its talks need.</summary>
    private const int SpareClasses = 8;

    /// <summary>Those still to come on which there may be talks, in order.</summary>
    public static IEnumerable<DateOnly> ClassDaysAhead(this Round round, Instant now)
    {
        var topics = round.AvailableTopics().ToLookup(topic => topic.Date is null);
        var days = topics[false].Select(topic => topic.Date!.Value);
        if (round.Plan is { } plan && topics[true].Sum(topic => topic.MaxGroups) is > 0 and var talks)
        {
            var firstDay = round.FirstDayAhead(now);
            var classes = plan.Classes().SkipWhile(day => day < firstDay).Take((talks / plan.PerClass) + SpareClasses);
            days =
                days.Concat(classes.Concat(plan.FixedDates.Values.Where(day => day >= firstDay)).Select(day => day.ToDateOnly()));
        }

        return days.Distinct().Order();
    }

    /// <summary>The round lets students mark days, and has some to mark.</summary>
    public static bool AsksForDaysAway(this Round round) => round.Settings.DaysAway > 0 && round.HasDates();

    public static IReadOnlyList<Topic> PicksOnDaysAway(this Round round, Participant person) =>
        [.. round.Menu.FindAll(person.PickedCodes.Distinct()).Where(person.IsAwayFor)];

    public static bool IsAwayFor(this Participant person, Topic topic) => topic.Date is { } day && person.Away.Contains(day);
}
