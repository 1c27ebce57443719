using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Changes;

/// <summary>What the passing of time does to a round.</summary>
public static class ClockChanges
{
    /// <summary>
    /// The round with the talks given by now marked as such. Every request and change starts from this, so it needs no timer.
    /// </summary>
    public static Round AsOf(this Round round, Instant now)
    {
        if (round.Result?.Dates is null && !round.Menu.HasDates())
        {
            return round;
        }

        var lastDay = round.FirstDayAhead(now).PlusDays(-1);
        round = WithoutLapsedPlaces(round, lastDay);
        var dates = round.Result?.Dates ?? new Dictionary<GroupKey, LocalDate>();
        var passed = dates.Where(date => date.Value <= lastDay && !round.IsGiven(date.Key)).Select(date => date.Key).ToList();
        var hasTopicPassed = round.Menu.Topics.Any(topic => topic.Date <= lastDay.ToDateOnly() && !round.HasPassed(topic));
        if (passed.Count == 0 && !hasTopicPassed)
        {
            return round;
        }

        var result = passed.Count == 0 ? round.Result : AfterClasses(round, passed);
        return round with { Result = result, Timers = round.Timers with { TalksGivenUpTo = lastDay } };
    }

    /// <summary>Does all that has fallen due. However many reminders did while the bot was down, it sends one.</summary>
    public static RoundChange Advance(Round round, RetentionPolicy retention, Instant now)
    {
        var change = CloseIfDue(round, now);
        change = change.Then(RemindIfDue(change.Round, now));
        change = change.Then(RemindPresentersIfDue(change.Round, now));
        change = change.Then(WaitingChanges.Advance(change.Round, now));
        return change.Then(WarnOfErasureIfDue(change.Round, retention, now));
    }

    /// <summary>When something next falls due.</summary>
    public static Instant? NextMoment(Round round, RetentionPolicy retention, Instant after)
    {
        Instant?[] moments =
        [
            round.Phase == RoundPhase.Open ? round.Deadline : null,
            .. round.StudentsWithExtension(after).Select(person => person.ExtendedUntil),
            .. ReminderTimes.ToRank(round),
            .. round.WaitingList().Select(person => person.Waiting!.Offer?.Until),
            .. round.ClassDates().SelectMany(date => ReminderTimes.ToPresent(round, date)),
            retention.WarningDue(round),
            retention.ErasureDue(round),
        ];
        return moments.Where(moment => moment > after).Min();
    }

    /// <summary>Passes over every presenter's reminder whose time is already past.</summary>
    internal static Round SkipPastPresenterReminders(Round round, Instant now) =>
        round with { Timers = round.Timers with { PresentersRemindedUpTo = now } };

    /// <summary>Places on a withdrawn topic come back with it, unless its only day is now gone.</summary>
    private static Round WithoutLapsedPlaces(Round round, LocalDate lastDay)
    {
        var gone = round.Withdrawn.Where(topic => topic.Date <= lastDay.ToDateOnly());
        var lapsed = gone.SelectMany(topic => round.Result?.Allocation.PlacesOn(topic.Code) ?? []).ToList();
        return lapsed.Count == 0
            ? round
            : round.WithResult(round.Result! with { Allocation = round.Result.Allocation.Replace(lapsed, []) });
    }

    /// <summary>Whoever had left by then was not there, and a group with nobody in its first role gave no talk.</summary>
    private static AnnouncedResult AfterClasses(Round round, List<GroupKey> passed)
    {
        var (result, standing) = (round.Result!, round.StandingPlaces());
        var skipped = passed.Where(group => !standing.PlacesIn(group).Any(place => place.IsFirstRole)).ToHashSet();

        bool MayReturn(Place place) => round.Withdrawn.Any(topic => topic.Code == place.Topic);
        var missed = passed.SelectMany(result.Allocation.PlacesIn)
            .Where(place => round.People.Find(new(place.Student)) is not { HasLeft: false }
                || (skipped.Contains(place.GroupKey) && !MayReturn(place)))
            .ToList();
        if (missed.Count == 0 && skipped.Count == 0)
        {
            return result;
        }

        return result with
        {
            Allocation = result.Allocation.Replace(missed, []),
            Dates = result.Dates!.Where(date => !skipped.Contains(date.Key)).ToDictionary(),
        };
    }

    private static RoundChange CloseIfDue(Round round, Instant now)
    {
        if (round.Phase != RoundPhase.Open || round.IsOpenAt(now))
        {
            return new(round);
        }

        var closed = LifecycleChanges.Closed(round, now);
        var timers = closed.Timers with { IsAutoAnnounceDue = round.Settings.AnnouncesAtDeadline };
        return new(closed with { Timers = timers }, new DeadlinePassed());
    }

    private static RoundChange RemindIfDue(Round round, Instant now)
    {
        var isDue = round.IsOpenAt(now) && IsAnyDue(ReminderTimes.ToRank(round), round.Timers.RemindedUpTo, now);
        return isDue ? ReminderChanges.Remind(round, now) : new(round);
    }

    private static RoundChange RemindPresentersIfDue(Round round, Instant now)
    {
        RoundEvent[] due =
        [
            .. round.ClassDates()
                .Where(date => IsAnyDue(ReminderTimes.ToPresent(round, date), round.Timers.PresentersRemindedUpTo, now))
                .Select(date => new PresentationDrewNear(date)),
        ];
        return due.Length == 0 ? new(round) : new(SkipPastPresenterReminders(round, now), due);
    }

    private static RoundChange WarnOfErasureIfDue(Round round, RetentionPolicy retention, Instant now)
    {
        if (retention.WarningDue(round) is not { } due || due > now)
        {
            return new(round);
        }

        var warned = round with { Timers = round.Timers with { ExpiryWarned = now } };
        if (retention.ErasureDue(warned) is not { } erasure)
        {
            return new(warned);
        }

        return new(warned, new ErasureDrewNear(erasure));
    }

    private static bool IsAnyDue(IEnumerable<Instant> moments, Instant doneUpTo, Instant now) =>
        moments.Any(moment => moment > doneUpTo && moment <= now);
}
