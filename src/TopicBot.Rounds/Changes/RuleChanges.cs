using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Changes;

/// <summary>The instructor's private rules about particular students, and easing any rule that cannot be met.</summary>
public static class RuleChanges
{
    /// <summary>A rule that places someone puts them in the class, and a new pin takes the place of their old one.</summary>
    /// <param name="topic">For a pin or a forbid, which then holds for each of the people.</param>
    public static ChangeOutcome Add(Round round, PersonalRuleKind kind, IReadOnlyList<Participant> people, Topic? topic)
    {
        string[] ids = [.. people.Select(person => person.Id.Value)];
        var isAboutTopic = kind is PersonalRuleKind.Pin or PersonalRuleKind.Forbid;
        var fewest = isAboutTopic ? 1 : 2;
        if (ids.Length < fewest)
        {
            return new TooFewStudentsNamed(fewest);
        }

        if (isAboutTopic && topic is null)
        {
            return new NoTopicNamed();
        }

        var held = people.Select(person => round.PlaceOf(person.Id)?.GroupKey).OfType<GroupKey>();
        var onTopic = isAboutTopic && round.IsUsedUp(topic!) ? round.GivenGroupsOn(topic!.Code) : [];
        if (held.Concat(onTopic).FirstOrDefault(round.IsGiven) is { } given)
        {
            return new TalkWasGiven(given);
        }

        PersonalRule[] added = [new(kind, ids)];
        if (isAboutTopic)
        {
            added = [.. ids.Select(id => new PersonalRule(kind, [id], topic!.Code))];
        }

        var happened = new RuleAdded(kind, TitleIn(round, added[0])) { Students = [.. people.Select(person => person.Id)] };
        return new RoundChange(WithRules(round.WithPeople(people), added), happened);
    }

    /// <summary>Takes in the pending file of rules.</summary>
    public static ChangeOutcome Import(Round round)
    {
        if (round.PendingImport?.Rules is not { } rules)
        {
            return new NothingPending();
        }

        // An undo or a merge of two records may have taken a student away since the file was read.
        List<PersonalRule> known = [.. rules.Where(rule => rule.StudentIds().All(id => round.People.Find(id) is not null))];
        return new RoundChange(WithRules(round, known) with { PendingImport = null }, new RulesImported(known.Count));
    }

    public static RoundChange Remove(Round round, PersonalRule rule) => new(
        round with { Rules = [.. round.Rules.Where(other => !AreSame(other, rule))] },
        new RuleRemoved(rule.Kind, TitleIn(round, rule)) { Students = [.. rule.StudentIds()] });

    /// <param name="cure">Of a clash that was found in the round as it is now.</param>
    public static RoundChange Ease(Round round, ClashCure cure)
    {
        var (before, after) = (round.ToRemainingRules(), cure.Cured);

        // The cure for a draft knows nothing of students, and so lifts none of their rules.
        var knowsStudents = after.Students.Count > 0;
        var lifted = before.Rules.Where(rule => knowsStudents && !after.Rules.Any(kept => AreSame(kept, rule))).ToList();

        // The solver knows a rule only by those of its students who take part.
        bool IsLifted(PersonalRule rule) => lifted.Exists(each => IsPartOf(each, rule));

        var policy = after.Policy with { MinPicks = round.Settings.Policy.MinPicks };
        var eased = WithTeamsSplit(round.WithPeople(WithVetoesLifted(round, after)), after).WithPolicy(policy) with
        {
            Menu = round.MenuChangedAs(before.Menu, after.Menu),
            Rules = [.. round.Rules.Where(rule => !IsLifted(rule))],
        };
        return new(eased, new RuleEased());
    }

    private static Round WithRules(Round round, IReadOnlyList<PersonalRule> added)
    {
        var pinned = added.Where(rule => rule.Kind == PersonalRuleKind.Pin).Select(rule => rule.Students[0]).ToHashSet();
        var kept = round.Rules.Where(old => old.Kind != PersonalRuleKind.Pin || !pinned.Contains(old.Students[0]));
        var placed = added.Where(rule => rule.Kind.PlacesStudents()).SelectMany(rule => rule.StudentIds());
        return round.WithPeople(placed.Select(id => round.People[id] with { IsListed = true })) with
        {
            Rules = [.. kept.Concat(added).DistinctBy(rule => (rule.Kind, rule.Topic, string.Join('\n', rule.Students)))],
        };
    }

    private static IEnumerable<Participant> WithVetoesLifted(Round round, Course cured)
    {
        foreach (var student in cured.Students)
        {
            var person = round.People[new(student.Id)];
            var lifted = person.Vetoes.Where(cured.Menu.Has).Except(student.Vetoes).ToList();
            if (lifted.Count > 0)
            {
                yield return person with { Vetoes = [.. person.Vetoes.Except(lifted)] };
            }
        }
    }

    private static Round WithTeamsSplit(Round round, Course cured)
    {
        var alone = cured.Students.Where(student => student.Team is null).Select(student => round.People[new(student.Id)]);
        return TeamChanges.WithoutTeam(round, [.. alone.Where(person => person.Team is not null)]);
    }

    private static bool AreSame(PersonalRule one, PersonalRule other) =>
        one.Kind == other.Kind && one.Topic == other.Topic && one.Students.SequenceEqual(other.Students);

    private static bool IsPartOf(PersonalRule part, PersonalRule whole) =>
        part.Kind == whole.Kind && part.Topic == whole.Topic && part.Students.All(whole.Students.Contains);

    private static string? TitleIn(Round round, PersonalRule rule) => rule.Topic is null ? null : round.TitleOf(rule.Topic);
}

public sealed record TooFewStudentsNamed(int Needed) : ChangeRefusal;

public sealed record NoTopicNamed : ChangeRefusal;
