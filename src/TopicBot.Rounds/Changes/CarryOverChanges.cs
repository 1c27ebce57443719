using TopicBot.Assigning.Courses;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Changes;

/// <summary>What a draft can take over from the round that it was started from.</summary>
public static class CarryOverChanges
{
    /// <summary>Those in the earlier class who are not in this one, and were not taken off it.</summary>
    public static IEnumerable<Participant> StudentsToBring(Round round, Round earlier) => earlier.Students()
        .Where(former => former.Name.Length > 0)
        .Where(former => Counterpart(round, former) is { HasLeft: false } person && !round.TakesPart(person));

    /// <summary>Makes a roster of them. Their tags come too, and their teams can; their rankings do not.</summary>
    public static RoundChange BringClass(Round round, Round earlier, bool withTeams)
    {
        List<StudentId> added = [];
        foreach (var former in StudentsToBring(round, earlier).ToList())
        {
            var person = Counterpart(round, former);
            round = round.WithPeople(person with
            {
                IsListed = true,
                FileId = former.FileId,
                Address = former.Address,
                WantsDirect = former.WantsDirect,
                Tags = person.Tags.With(former.Tags),
                Team = withTeams ? former.Team : null,
            });
            added.Add(person.Id);
        }

        return new(RosterChanges.Restricted(round), new StudentsAdded { Students = added });
    }

    /// <summary>Who had a topic that is on this menu too, and could get it again.</summary>
    public static IEnumerable<(Participant Student, Topic Topic)> PossibleRepeats(Round round, Round earlier)
    {
        var byTitle = round.Menu.Topics.ToLookup(topic => topic.Title, StringComparer.OrdinalIgnoreCase);
        var ruled = round.Rules.Where(rule => rule.Topic is not null).Select(rule => (rule.Students[0], rule.Topic)).ToHashSet();
        foreach (var place in earlier.StandingPlaces().Where(place => place.IsFirstRole))
        {
            var person = Counterpart(round, earlier.HolderOf(place));
            var sameTitle = byTitle[earlier.TitleOf(place.Topic)].ToList();
            var topic = sameTitle.Find(each => each.Code == place.Topic) ?? sameTitle.FirstOrDefault();
            if (topic is not null && !ruled.Contains((person.Id.Value, topic.Code)))
            {
                yield return (person, topic);
            }
        }
    }

    /// <summary>Forbids each of those topics, as rules that can be seen and removed like any other.</summary>
    public static RoundChange ForbidRepeats(Round round, Round earlier)
    {
        var repeats = PossibleRepeats(round, earlier).ToList();
        var forbids = repeats.Select(each => new PersonalRule(PersonalRuleKind.Forbid, [each.Student.Id.Value], each.Topic.Code));
        var ruled = round.WithPeople(repeats.Select(each => each.Student)) with { Rules = [.. round.Rules, .. forbids] };
        return new(ruled, new RulesImported(repeats.Count));
    }

    /// <summary>Those whose priority would change, with the new one. Whoever still waited comes first.</summary>
    /// <param name="byRank">After them come the others, the worse their choice the sooner.</param>
    public static IReadOnlyList<Participant> WithPriorityEarned(Round round, Round earlier, bool byRank)
    {
        int Setback(Participant former)
        {
            if (earlier.IsWaiting(former))
            {
                return former.HasAnswered ? int.MaxValue : 0;
            }

            var ranking = earlier.RankingOf(former);
            var ranks = earlier.PlacesOf(former.Id).Select(place => ranking.RankOf(place.Topic) ?? int.MaxValue);
            return byRank && ranking.Count > 0 ? ranks.DefaultIfEmpty(1).Max() - 1 : 0;
        }

        var classes = earlier.Students().Where(former => former.Name.Length > 0).GroupBy(Setback).Where(each => each.Key > 0);
        return
        [
            .. classes.OrderBy(each => each.Key).SelectMany((students, index) => students
                .Select(former => Counterpart(round, former))
                .Where(person => person.Priority != index + 1)
                .Select(person => person with { Priority = index + 1 })),
        ];
    }

    /// <inheritdoc cref="WithPriorityEarned" path="/param"/>
    public static RoundChange GivePriority(Round round, Round earlier, bool byRank) =>
        TagChanges.Changed(round, WithPriorityEarned(round, earlier, byRank));

    /// <summary>The same student in this round, who may be blank and new.</summary>
    private static Participant Counterpart(Round round, Participant former)
    {
        if (former.AccountId is { } account)
        {
            return round.People.FindOrCreate(new(account, former.Name));
        }

        return round.People.Find(former.Id) ?? new(former.Id, former.Name) { FileId = former.FileId };
    }
}
