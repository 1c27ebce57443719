using System.Runtime.CompilerServices;
using TopicBot.Assigning.Courses;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Queries;

public static class MenuQueries
{
    // A menu never changes, and nearly every request looks topics up.
    private static readonly ConditionalWeakTable<Menu, Dictionary<string, Topic>> Indexes = [];

    public static IReadOnlyDictionary<string, Topic> ByCode(this Menu menu) =>
        Indexes.GetValue(menu, each => each.Topics.ToDictionary(topic => topic.Code));

    public static Topic? Find(this Menu menu, string code) => menu.ByCode().GetValueOrDefault(code);

    public static bool Has(this Menu menu, string code) => menu.ByCode().ContainsKey(code);

    public static IEnumerable<Topic> FindAll(this Menu menu, IEnumerable<string> codes) =>
        codes.Select(menu.Find).OfType<Topic>();

    /// <summary>The topics of this menu that another lacks.</summary>
    public static IReadOnlyList<Topic> TopicsNotIn(this Menu menu, Menu other) =>
        [.. menu.Topics.Where(topic => !other.Has(topic.Code))];

    /// <summary>The topics that students can hope for: those with a seat that no pin has taken, in some role.</summary>
    public static IReadOnlyList<Topic> OfferedTopics(this Round round)
    {
        var pinned = round.PinnedStudents();
        var hasOtherRoles = round.Settings.Policy.Roles.Count > 1;
        return [.. round.Menu.Topics.Where(topic => topic.Capacity() > (hasOtherRoles ? 0 : pinned[topic.Code].Count()))];
    }

    /// <summary>Those on offer that are not used up by talks that were given, or by their day.</summary>
    public static IEnumerable<Topic> AvailableTopics(this Round round) =>
        round.OfferedTopics().Where(topic => !round.IsUsedUp(topic));

    /// <summary>By topic code, those who take part and are pinned to it in the first role, with their teammates.</summary>
    internal static ILookup<string, Participant> PinnedStudents(this Round round)
    {
        IEnumerable<(string Code, Participant Person)> PlacedBy(PersonalRule pin)
        {
            if (round.People.Find(new(pin.Students[0])) is not { } person || !round.TakesPart(person))
            {
                return [];
            }

            return round.WithTeammates(person).Select(each => (pin.Topic!, each));
        }

        return round.Rules.Where(rule => rule is { Kind: PersonalRuleKind.Pin, Role: null })
            .SelectMany(PlacedBy)
            .DistinctBy(each => (each.Code, each.Person.Id))
            .ToLookup(each => each.Code, each => each.Person);
    }

    /// <summary>Also for a topic that has been withdrawn.</summary>
    public static string TitleOf(this Round round, string code)
    {
        var topic = round.Menu.Find(code) ?? round.Withdrawn.FirstOrDefault(withdrawn => withdrawn.Code == code);
        return topic?.Title ?? code;
    }
}
