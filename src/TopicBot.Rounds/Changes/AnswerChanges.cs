using TopicBot.Assigning.Courses;
using TopicBot.Rounds.Answers;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Changes;

/// <summary>
/// A student's changes to their own answer. Each is refused unless they may rank now. A team ranks once, so every member's lists
/// follow, while vetoes and days away stay their own.
/// </summary>
public static class AnswerChanges
{
    /// <summary>Null unless the person is shut out of the round altogether.</summary>
    public static ChangeRefusal? WhyShutOut(Round round, Participant person)
    {
        if (person.HasLeft)
        {
            return new TakenOffTheClass();
        }

        return round.HasRoster && !round.TakesPart(person) ? new NotOnRoster() : null;
    }

    /// <summary>Null if they may rank now. After the announcement, a late joiner still may.</summary>
    public static ChangeRefusal? WhyCannotRank(Round round, Participant person, Instant now)
    {
        if (round.Phase == RoundPhase.Draft)
        {
            return new MenuNotPosted();
        }

        if (WhyShutOut(round, person) is { } refusal)
        {
            return refusal;
        }

        var isLateJoiner = round.Phase == RoundPhase.Announced && !round.HasPlace(person.Id) && !round.WasLeftWaiting(person);
        return round.IsOpenFor(person, now) || isLateJoiner ? null : new RankingNotOpen();
    }

    /// <summary>Null if the round's way of asking can take the ranking as an answer.</summary>
    public static RankingDoesNotFit? WhyUnfit(Round round, Ranking ranking)
    {
        var fits = round.Settings.Ask switch
        {
            AskMode.Criteria => ranking.Count == 0,
            AskMode.Rate => ranking.Tiers.Count <= RoundSettings.RatingLevels,
            _ => true,
        };
        return fits ? null : new(round.Settings.Ask);
    }

    public static ChangeOutcome Pick(Round round, Participant person, AnswerList list, IEnumerable<Topic> topics, Instant now)
    {
        string[] codes = [.. list.Candidates(person).Intersect(topics).Select(topic => topic.Code)];
        return codes.Length == 0 ? new TopicNotOnOffer() : Answer(round, person, list.Add(person, codes), now);
    }

    public static ChangeOutcome Unpick(
        Round round, Participant person, AnswerList list, IEnumerable<Topic> topics, Instant now) =>
        Answer(round, person, list.Remove(person, [.. topics.Select(topic => topic.Code)]), now);

    public static ChangeOutcome Clear(Round round, Participant person, Instant now) =>
        Answer(round, person, person with { Lists = [] }, now);

    /// <param name="rank">Counted from 1.</param>
    public static ChangeOutcome Move(Round round, Participant person, Topic topic, int rank, Instant now)
    {
        var rest = new Ranking(round.RankingOf(person).Tiers.Select(tier => tier.Except([topic.Code]))).Tiers;
        return Answer(round, person, person with { Lists = [.. rest.Take(rank - 1), [topic.Code], .. rest.Skip(rank - 1)] }, now);
    }

    public static ChangeOutcome Replace(Round round, Participant person, Ranking ranking, Instant now)
    {
        if (WhyUnfit(round, ranking) is { } unfit)
        {
            return unfit;
        }

        if (ranking.Codes.Intersect(person.Vetoes).FirstOrDefault() is { } vetoed)
        {
            return new TopicVetoed(vetoed);
        }

        if (round.Menu.FindAll(ranking.Codes).FirstOrDefault(topic => !round.IsOpenTo(topic, person)) is { } closed)
        {
            return new TopicClosed(closed);
        }

        if (round.Menu.FindAll(ranking.Codes).FirstOrDefault(person.IsAwayFor) is { } missed)
        {
            return new TopicOnDayAway(missed);
        }

        return Answer(round, person, person with { Lists = [.. ranking.Tiers] }, now);
    }

    /// <summary>Picks on those days stop counting.</summary>
    public static ChangeOutcome MarkAway(Round round, Participant person, IEnumerable<DateOnly> days, Instant now)
    {
        DateOnly[] away = [.. person.Away.Union(days.Intersect(round.ClassDaysAhead(now))).Order()];
        if (away.Length > Math.Max(round.Settings.DaysAway, person.Away.Count))
        {
            return new TooManyDaysAway(round.Settings.DaysAway);
        }

        return Answer(round, person, person with { Away = away }, now);
    }

    public static ChangeOutcome UnmarkAway(Round round, Participant person, IEnumerable<DateOnly> days, Instant now) =>
        Answer(round, person, person with { Away = [.. person.Away.Except(days)] }, now);

    /// <param name="tags">Any that the round does not ask for are passed over.</param>
    public static ChangeOutcome Tick(Round round, Participant person, TagSet tags, Instant now) =>
        Answer(round, person, person with { OwnTags = new(round.TagsToTick().Where(tags.Contains)) }, now);

    private static ChangeOutcome Answer(Round round, Participant before, Participant after, Instant now)
    {
        if (WhyCannotRank(round, before, now) is { } refusal)
        {
            return refusal;
        }

        var answered = round.WithPeople(after with { IsImported = false, AnsweredAfter = round.LastChange });
        if (!after.HasSameListsAs(before))
        {
            answered = SharedWithTeam(answered, answered.People[after.Id]);
        }

        var isLateJoiner = round.Phase == RoundPhase.Announced && !before.HasAnswered && after.HasAnswered;
        return isLateJoiner ? new RoundChange(answered, new LateJoinerRanked()) : new RoundChange(answered);
    }

    /// <summary>A teammate who has their topic keeps the ranking that it was given by.</summary>
    private static Round SharedWithTeam(Round round, Participant editor)
    {
        if (editor.Team is null)
        {
            return round;
        }

        var members = round.WithTeammates(editor).Where(member => !round.HasPlace(member.Id));
        return round.WithPeople(members.Select(member => WithListsOf(round, member, editor) with { EditedBy = editor.Id }));
    }

    internal static Participant WithListsOf(Round round, Participant person, Participant source) =>
        person with { Lists = source.Lists, IsImported = false, AnsweredAfter = round.LastChange };
}

public sealed record MenuNotPosted : ChangeRefusal;

public sealed record TakenOffTheClass : ChangeRefusal;

public sealed record NotOnRoster : ChangeRefusal;

public sealed record TopicNotOnOffer : ChangeRefusal;

public sealed record TopicVetoed(string Code) : ChangeRefusal;

public sealed record RankingDoesNotFit(AskMode Ask) : ChangeRefusal;

public sealed record TopicClosed(Topic Topic) : ChangeRefusal;

public sealed record TopicOnDayAway(Topic Topic) : ChangeRefusal;

public sealed record TooManyDaysAway(int Allowed) : ChangeRefusal;
