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

        PersonalRule[] added = [new(kind, ids)];
        if (isAboutTopic)
        {
            added = [.. ids.Select(id => new PersonalRule(kind, [id], topic!.Code))];
        }

        bool IsReplaced(PersonalRule old) => kind == PersonalRuleKind.Pin && old.Kind == kind && ids.Contains(old.Students[0]);
        List<PersonalRule> kept = [.. round.Rules.Where(old => !IsReplaced(old))];

        var listed = people.Select(person => person with { IsListed = person.IsListed || kind.PlacesStudents() });
        var changed = round.WithPeople(listed) with
        {
            Rules = [.. kept, .. added.Where(rule => !kept.Exists(old => AreSame(old, rule)))],
        };
        var happened = new RuleAdded(kind, TitleIn(round, added[0])) { Students = [.. people.Select(person => person.Id)] };
        return new RoundChange(changed, happened);
    }

    public static RoundChange Remove(Round round, PersonalRule rule) => new(
        round with { Rules = [.. round.Rules.Where(other => !AreSame(other, rule))] },
        new RuleRemoved(rule.Kind, TitleIn(round, rule)) { Students = [.. rule.StudentIds()] });

    /// <param name="cure">Of a clash that was found in the round as it is now.</param>
    public static RoundChange Ease(Round round, ClashCure cure)
    {
        var (before, after) = (round.ToUnrankedCourse(), cure.Cured);

        // The cure for a draft knows nothing of students, and so lifts none of their rules.
        var knowsStudents = after.Students.Count > 0;
        var lifted = before.Rules.Where(rule => knowsStudents && !after.Rules.Any(kept => AreSame(kept, rule))).ToList();

        // The solver knows a rule only by those of its students who take part.
        bool IsLifted(PersonalRule rule) => lifted.Exists(each => IsPartOf(each, rule));

        var policy = round.Settings.Policy with { MaxPerTheme = after.Policy.MaxPerTheme };
        var eased = round.WithPeople(WithVetoesLifted(round, after)).WithPolicy(policy) with
        {
            Menu = after.Menu,
            Rules = [.. round.Rules.Where(rule => !IsLifted(rule))],
        };
        return new(eased, new RuleEased());
    }

    private static IEnumerable<Participant> WithVetoesLifted(Round round, Course cured)
    {
        foreach (var student in cured.Students)
        {
            var person = round.People[new(student.Id)];
            var lifted = person.Vetoes.Where(round.Menu.Has).Except(student.Vetoes).ToList();
            if (lifted.Count > 0)
            {
                yield return person with { Vetoes = [.. person.Vetoes.Except(lifted)] };
            }
        }
    }

    private static bool AreSame(PersonalRule one, PersonalRule other) =>
        one.Kind == other.Kind && one.Topic == other.Topic && one.Students.SequenceEqual(other.Students);

    private static bool IsPartOf(PersonalRule part, PersonalRule whole) =>
        part.Kind == whole.Kind && part.Topic == whole.Topic && part.Students.All(whole.Students.Contains);

    private static string? TitleIn(Round round, PersonalRule rule) => rule.Topic is null ? null : round.TitleOf(rule.Topic);
}

public sealed record TooFewStudentsNamed(int Needed) : ChangeRefusal;

public sealed record NoTopicNamed : ChangeRefusal;
