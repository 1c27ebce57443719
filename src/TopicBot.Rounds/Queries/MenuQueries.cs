using System.Runtime.CompilerServices;
using TopicBot.Assigning.Courses;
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

    /// <summary>The topics that students can hope for: those with a seat that no pin has taken.</summary>
    public static IReadOnlyList<Topic> OfferedTopics(this Round round)
    {
        var pins = round.Rules
            .Where(rule => rule.Kind == PersonalRuleKind.Pin)
            .Where(rule => round.People.Find(new(rule.Students[0])) is { } person && round.TakesPart(person))
            .CountBy(rule => rule.Topic!)
            .ToDictionary();
        return [.. round.Menu.Topics.Where(topic => topic.Seats > pins.GetValueOrDefault(topic.Code))];
    }

    /// <summary>Those on offer that have not been presented yet.</summary>
    public static IEnumerable<Topic> AvailableTopics(this Round round) =>
        round.OfferedTopics().Where(topic => !round.IsGiven(topic.Code));

    /// <summary>Also for a topic that has been withdrawn.</summary>
    public static string TitleOf(this Round round, string code)
    {
        var topic = round.Menu.Find(code) ?? round.Withdrawn.FirstOrDefault(withdrawn => withdrawn.Code == code);
        return topic?.Title ?? code;
    }
}
