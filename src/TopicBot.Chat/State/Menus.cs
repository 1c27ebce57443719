using System.Runtime.CompilerServices;

namespace TopicBot.Chat;

internal static class Menus
{
    // Menus never change, and nearly every request looks topics up.
    private static readonly ConditionalWeakTable<Menu, Dictionary<string, Topic>> ByCode = [];

    public static Topic? Find(this Menu menu, string code) =>
        ByCode.GetValue(menu, each => each.Topics.ToDictionary(topic => topic.Code)).GetValueOrDefault(code);

    public static IEnumerable<Topic> FindAll(this Menu menu, IEnumerable<string> codes) =>
        codes.Select(menu.Find).OfType<Topic>();

    /// <summary>The topics that students can hope for: those with a seat that no pin has taken.</summary>
    public static IReadOnlyList<Topic> Offered(this Round round)
    {
        var pins = round.Rules
            .Where(rule =>
                rule.Kind == PersonalRuleKind.Pin && round.People.GetValueOrDefault(rule.Students[0]) is { HasLeft: false })
            .CountBy(rule => rule.Topic!)
            .ToDictionary();
        return [.. round.Menu.Topics.Where(topic => topic.Seats > pins.GetValueOrDefault(topic.Code))];
    }

    /// <summary>Also for a topic that has been withdrawn.</summary>
    public static string TitleOf(this Round round, string code) =>
        (round.Menu.Find(code) ?? round.Withdrawn.FirstOrDefault(topic => topic.Code == code))?.Title ?? code;
}
