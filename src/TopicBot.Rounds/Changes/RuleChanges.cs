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
    /// <summary>
    /// A rule that places someone puts them in the class. If they have no place left for a new pin, it takes that of their
    /// oldest.
    /// </summary>
    /// <param name="topic">For a pin or a forbid, which then holds for each of the people.</param>
    /// <param name="role">As in the rule.</param>
    public static ChangeOutcome Add(
        Round round, PersonalRuleKind kind, IReadOnlyList<Participant> people, Topic? topic, string? role = null)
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

        var pasts = people.Select(person => PastThatSettles(round, person.Id, kind, role));
        if (pasts.FirstOrDefault(past => past is not null) is { } had)
        {
            return new TalkWasGiven(had.GroupKey);
        }

        if (isAboutTopic && round.IsUsedUp(topic!))
        {
            return PastGuard.WhyUsedUp(round, topic!);
        }

        PersonalRule[] added = [new(kind, ids)];
        if (isAboutTopic)
        {
            added = [.. ids.Select(id => new PersonalRule(kind, [id], topic!.Code) { Role = role })];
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
        var quotas = round.PendingImport.Quotas;
        var ruled = WithRules(round, known).WithPolicy(round.Settings.Policy.WithQuotas(quotas)) with { PendingImport = null };
        return new RoundChange(ruled, new RulesImported(known.Count + quotas.Count));
    }

    public static RoundChange Remove(Round round, PersonalRule rule) => new(
        round with { Rules = [.. round.Rules.Where(other => !AreSame(other, rule))] },
        new RuleRemoved(rule.Kind, TitleIn(round, rule)) { Students = [.. rule.StudentIds()] });

    /// <summary>The round's pins that new ones leave no room for: to the same topic, or the oldest in the same role.</summary>
    public static IEnumerable<PersonalRule> PinsReplacedBy(Round round, IEnumerable<PersonalRule> added)
    {
        var policy = round.Settings.Policy;
        var oldPins = round.Rules.Where(rule => rule.Kind == PersonalRuleKind.Pin).ToLookup(rule => rule.Students[0]);
        var newPins = added.Where(rule => rule.Kind == PersonalRuleKind.Pin);
        foreach (var pins in newPins.GroupBy(rule => (Student: rule.Students[0], Role: policy.Roles.IndexOf(rule.Role))))
        {
            var (student, role) = pins.Key;
            var onSameTopic = oldPins[student].Where(old => pins.Any(pin => pin.Topic == old.Topic)).ToList();
            var inSameRole = oldPins[student].Except(onSameTopic).Where(old => policy.Roles.IndexOf(old.Role) == role);
            var room = role < 0 ? int.MaxValue : Math.Max(0, policy.PlacesEach(role).Most - pins.Count());
            foreach (var old in onSameTopic.Concat(inSameRole.SkipLast(room)))
            {
                yield return old;
            }
        }
    }

    /// <param name="cure">Of a clash that was found in the round as it is now.</param>
    public static RoundChange Ease(Round round, ClashCure cure)
    {
        var (before, after) = (round.ToRemainingRules(), cure.Cured);

        // The cure for a draft knows nothing of students, and so lifts none of their rules.
        var knowsStudents = after.Students.Count > 0;
        var lifted = before.Rules.Where(rule => knowsStudents && !after.Rules.Any(kept => AreSame(kept, rule))).ToList();

        // The solver knows a rule only by those of its students who take part.
        bool IsLifted(PersonalRule rule) => lifted.Exists(each => IsPartOf(each, rule));

        var policy = SettingChanges.WithPicksToMatch(round, after.Policy with { MinPicks = round.Settings.Policy.MinPicks });
        var eased = WithTeamsSplit(round.WithPeople(WithObjectionsLifted(round, after)), after).WithPolicy(policy) with
        {
            Menu = round.MenuChangedAs(before.Menu, after.Menu),
            Rules = [.. round.Rules.Where(rule => !IsLifted(rule))],
        };
        return new(eased, new RuleEased());
    }

    /// <summary>A place that the student has had, if it leaves such a rule nothing to decide.</summary>
    private static Place? PastThatSettles(Round round, StudentId student, PersonalRuleKind kind, string? role)
    {
        var policy = round.Settings.Policy;
        var index = policy.Roles.IndexOf(role);
        var had = round.GivenPlacesOf(student).ToList();
        var hadInRole = had.FindAll(place => policy.Roles.IndexOf(place.Role) == index);
        if (kind.PlacesStudents() && hadInRole.Count >= policy.PlacesEach(index).Most)
        {
            return hadInRole[0];
        }

        return had.Count >= policy.PlacesEach().Most ? had[0] : null;
    }

    private static Round WithRules(Round round, IReadOnlyList<PersonalRule> added)
    {
        // The first role goes by no name in a pin, so that it can be renamed.
        var roles = round.Settings.Policy.Roles;
        PersonalRule Stored(PersonalRule rule) =>
            rule.Kind == PersonalRuleKind.Pin && roles.IndexOf(rule.Role) == 0 ? rule with { Role = null } : rule;

        List<PersonalRule> rules = [.. added.Select(Stored)];
        var replaced = PinsReplacedBy(round, rules).ToList();
        var placed = rules.Where(rule => rule.Kind.PlacesStudents()).SelectMany(rule => rule.StudentIds());
        return round.WithPeople(placed.Select(id => round.People[id] with { IsListed = true })) with
        {
            Rules =
            [
                .. round.Rules.Except(replaced).Concat(rules)
                    .DistinctBy(rule => (rule.Kind, rule.Topic, rule.Role, string.Join('\n', rule.Students))),
            ],
        };
    }

    private static IEnumerable<Participant> WithObjectionsLifted(Round round, Course cured)
    {
        foreach (var student in cured.Students)
        {
            var person = round.People[new(student.Id)];
            var lifted = person.Vetoes.Where(cured.Menu.Has).Except(student.Vetoes).ToList();
            if (lifted.Count > 0 || student.Away.Count < person.Away.Count)
            {
                yield return person with { Vetoes = [.. person.Vetoes.Except(lifted)], Away = student.Away };
            }
        }
    }

    private static Round WithTeamsSplit(Round round, Course cured)
    {
        var alone = cured.Students.Where(student => student.Team is null).Select(student => round.People[new(student.Id)]);
        return TeamChanges.WithoutTeam(round, [.. alone.Where(person => person.Team is not null)]);
    }

    private static bool AreSame(PersonalRule one, PersonalRule other) =>
        one.Kind == other.Kind && one.Topic == other.Topic && one.Role == other.Role
            && one.Students.SequenceEqual(other.Students);

    private static bool IsPartOf(PersonalRule part, PersonalRule whole) =>
        part.Kind == whole.Kind && part.Topic == whole.Topic && part.Role == whole.Role
            && part.Students.All(whole.Students.Contains);

    private static string? TitleIn(Round round, PersonalRule rule) => rule.Topic is null ? null : round.TitleOf(rule.Topic);
}

public sealed record TooFewStudentsNamed(int Needed) : ChangeRefusal;

public sealed record NoTopicNamed : ChangeRefusal;
