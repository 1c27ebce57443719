using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Rounds.Outbox;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Journal;

/// <summary>
/// Finds the students whom a change affects by comparing where each stands before and after it, so that no command can forget
/// them. Each gets one notice, of what matters most.
/// </summary>
/// <param name="by">Whoever made the change sees its outcome at once, and needs no notice.</param>
internal sealed class StudentNoticePlanner(Round before, Round after, UserAccount? by, Instant now)
{
    private readonly MenuChangedNotice? menuChange = MenuChangeBetween(before, after, now);

    private PickQuota Quota => field ??= new(after);

    /// <summary>The topics that are now for other students than they were.</summary>
    private List<(Topic Before, Topic After)> RestrictionChanges => field ??=
    [
        .. after.Menu.Topics.Select(topic => (Before: before.Menu.Find(topic.Code) ?? topic, After: topic))
            .Where(topic => !topic.Before.OnlyFor.Equals(topic.After.OnlyFor)),
    ];

    public IEnumerable<OutboxMessage> Messages()
    {
        // Students know nothing of a draft, and the announcement itself names them all.
        var isUnseen = after.Phase == RoundPhase.Deleted || (before.Phase == RoundPhase.Draft && after.Phase == RoundPhase.Draft);
        if (isUnseen || (before.Result is null && after.Result is not null))
        {
            return [];
        }

        var everyone = after.People.Concat(before.People.Where(person => after.People.Find(person.Id) is null));
        var affected = everyone
            .Where(person => person.AccountId is not null && person.AccountId != by?.Id)
            .Select(person => (Person: person, Notice: NoticeFor(person)))
            .Where(each => each.Notice is not null)
            .ToLookup(each => each.Notice!, each => each.Person);

        var forChannel = NoticeForChannel();
        var notices = affected.Select(group => group.Key).Union(forChannel is null ? [] : [forChannel]);
        return notices.Select(notice =>
            OutboxMessage.To(affected[notice].ByName(), notice) with { IsPublic = notice == forChannel });
    }

    private static MenuChangedNotice? MenuChangeBetween(Round before, Round after, Instant now)
    {
        if (ReferenceEquals(before.Menu, after.Menu))
        {
            return null;
        }

        // Once ranking is over, only a topic that returns to people's lists makes a difference.
        var returning = before.Withdrawn.Select(topic => topic.Code).ToHashSet();
        var added = after.Menu.TopicsNotIn(before.Menu)
            .Select(topic => topic.Code)
            .Where(code => after.Result is null && (after.IsOpenAt(now) || returning.Contains(code)));
        var withdrawn = before.Menu.TopicsNotIn(after.Menu).Select(topic => topic.Code);
        var notice = new MenuChangedNotice([.. withdrawn], [.. added])
        {
            HasNewDates = after.Result is null && HaveDatesMoved(before, after),
        };
        return notice.Withdrawn.Count + notice.Added.Count > 0 || notice.HasNewDates ? notice : null;
    }

    private static bool HaveDatesMoved(Round before, Round after) =>
        after.Menu.Topics.Any(topic => before.Menu.Find(topic.Code) is { } former && former.Date != topic.Date);

    /// <summary>Their talks in one state of the round, apart from those that have been given by now.</summary>
    private IEnumerable<Talk> TalksOf(Round round, StudentId id)
    {
        foreach (var place in round.PlacesOf(id).Where(place => !after.IsGiven(place.GroupKey)))
        {
            var date = round.DateOf(place.GroupKey);
            var start = date is { } day && round.Plan?.Time is not null ? round.ClassStart(day) : (Instant?)null;
            var mates = string.Join('\n', round.GroupMatesIn(place).Select(mate => mate.Id));
            yield return new(place, round.TitleOf(place.Topic), date, start, mates);
        }
    }

    private bool HasSameTeam(Participant person)
    {
        var was = before.People.Find(person.Id) is { } known ? before.TeammatesOf(known) : [];
        return was.Select(each => each.Id).SequenceEqual(after.TeammatesOf(person).Select(each => each.Id));
    }

    /// <summary>For those whom the round cannot know of: with no roster, anyone in the channel may have meant to rank.</summary>
    private NewsNotice? NoticeForChannel()
    {
        if (before.Result is not null && after.Result is null)
        {
            return new(StudentNews.AnnouncementRetracted);
        }

        if (after.HasRoster || before.Phase == RoundPhase.Draft)
        {
            return null;
        }

        return RankingNews(before.IsOpenAt(now), before.Deadline, after.IsOpenAt(now), after.Deadline);
    }

    private Notice? NoticeFor(Participant person)
    {
        var was = before.People.Find(person.Id) is { HasAccount: true } known ? known : null;
        var wasIn = was is not null && before.TakesPart(was);
        var isIn = after.People.Find(person.Id) is not null && after.TakesPart(person);
        if (before.Result is not null && after.Result is null)
        {
            return wasIn ? new NewsNotice(StudentNews.AnnouncementRetracted) : null;
        }

        if (!isIn)
        {
            return NoticeForOutsider(was, person, wasIn);
        }

        var hasExtraTime = person.ExtendedUntil > now || was?.ExtendedUntil > now;
        if (hasExtraTime && person.ExtendedUntil != was?.ExtendedUntil)
        {
            return new NewsNotice(StudentNews.OwnDeadlineChanged);
        }

        if (before.Phase != RoundPhase.Draft && !HasSameTeam(person))
        {
            var news = wasIn && after.Result is not null ? TopicNews(person) : null;
            return news ?? new NewsNotice(StudentNews.TeamChanged);
        }

        if (was is null || !wasIn || before.Phase == RoundPhase.Draft)
        {
            return new NewsNotice(StudentNews.Enrolled);
        }

        var tagNews = TagNews(was, person);
        if (tagNews is not null && after.Result is null && after.ClosedPicks(person).Count > before.ClosedPicks(was).Count)
        {
            return tagNews;
        }

        return AnswerNews(was, person) ?? TopicNews(person) ?? DeadlineNews(was, person) ?? tagNews;
    }

    private NewsNotice? TagNews(Participant was, Participant person)
    {
        if (after.HasPlace(person.Id))
        {
            return null;
        }

        var (wereTags, tags) = (before.TagsOf(was), after.TagsOf(person));
        var isSame = wereTags.Equals(tags)
            && before.PriorityOf(was) == after.PriorityOf(person)
            && RestrictionChanges.TrueForAll(topic => topic.Before.IsOpenTo(tags) == topic.After.IsOpenTo(tags));
        return isSame ? null : new(StudentNews.TagsChanged);
    }

    private NewsNotice? NoticeForOutsider(Participant? was, Participant person, bool wasIn)
    {
        if (wasIn)
        {
            return before.Phase == RoundPhase.Draft ? null : new(StudentNews.TakenOff);
        }

        return was is not null && after.Expects(person) ? DeadlineNews(was, person) : null;
    }

    private NewsNotice? AnswerNews(Participant was, Participant person)
    {
        // An edit of the menu also takes codes out of answers, and is told as that.
        if (ReferenceEquals(was, person) || menuChange is not null)
        {
            return null;
        }

        if (!was.HasSameListsAs(person))
        {
            return new(StudentNews.RankingReplaced);
        }

        var hasSameObjections = was.Vetoes.SequenceEqual(person.Vetoes) && was.Away.SequenceEqual(person.Away);
        return hasSameObjections ? null : new(StudentNews.VetoesChanged);
    }

    private Notice? TopicNews(Participant person)
    {
        if (after.Result is null)
        {
            // All who answered, so that naming them in the channel shows nobody's picks. Only some get a direct message.
            return person.HasAnswered ? menuChange : null;
        }

        if (!after.WasPlaced(person.Id) && !before.WasPlaced(person.Id))
        {
            var hasSamePicks = before.RankingOf(before.People[person.Id]).Codes.SequenceEqual(after.RankingOf(person).Codes);
            return hasSamePicks ? null : TagNews(before.People[person.Id], person) ?? new(StudentNews.PicksChanged);
        }

        var held = before.PlacesOf(person.Id);
        if (held.Any(place => !after.Menu.Has(place.Topic)) && after.PlacesOf(person.Id).Count < held.Count)
        {
            return menuChange;
        }

        return TalksOf(before, person.Id).SequenceEqual(TalksOf(after, person.Id)) ? null : new ResultChangedNotice();
    }

    private NewsNotice? DeadlineNews(Participant was, Participant person)
    {
        var (wasOpen, isOpen) = (before.IsOpenFor(was, now), after.IsOpenFor(person, now));
        var formerDeadline = before.DeadlineOf(was, now);

        // With no deadline to count on, closing takes something only from those who had not finished.
        if (wasOpen && !isOpen && formerDeadline is null && !Quota.HasEnough(person))
        {
            return new(StudentNews.ClosedEarly);
        }

        return RankingNews(wasOpen, formerDeadline, isOpen, after.DeadlineOf(person, now));
    }

    private static NewsNotice? RankingNews(bool wasOpen, Instant? formerDeadline, bool isOpen, Instant? deadline) =>
        (wasOpen, isOpen) switch
        {
            (false, true) => new(StudentNews.Reopened),
            (true, false) when formerDeadline is not null => new(StudentNews.ClosedEarly),
            (true, true) when formerDeadline != deadline => new(StudentNews.DeadlineMoved),
            _ => null,
        };

    private sealed record Talk(Place Place, string Title, LocalDate? Date, Instant? Start, string Mates);
}
