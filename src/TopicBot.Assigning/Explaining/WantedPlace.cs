using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;

namespace TopicBot.Assigning.Explaining;

/// <summary>A place that a student would rather have had than one of theirs in the same role.</summary>
/// <param name="Instead">The worst that they have in that role.</param>
/// <param name="HeldInRole">The codes of all that they have in it.</param>
internal sealed record WantedPlace(string Topic, Place Instead, IReadOnlyList<string> HeldInRole)
{
    public string? Role => Instead.Role;

    /// <summary>Best first. For a role after the first, a topic that they have in any other is no loss.</summary>
    /// <param name="held">All their places.</param>
    public static IEnumerable<WantedPlace> In(string? role, Ranking ranking, IReadOnlyList<Place> held)
    {
        int RankOf(string topic) => ranking.RankOf(topic) ?? int.MaxValue;

        var inRole = held.Where(place => place.Role == role).ToList();
        if (inRole.MaxBy(place => RankOf(place.Topic)) is not { } worst)
        {
            return [];
        }

        string[] codes = [.. inRole.Select(place => place.Topic)];
        var had = role is null ? codes : held.Select(place => place.Topic);
        var better = ranking.Codes.TakeWhile(topic => RankOf(topic) < RankOf(worst.Topic));
        return better.Except(had).Select(topic => new WantedPlace(topic, worst, codes));
    }

    public PersonalRule AsPin() => new(PersonalRuleKind.Pin, [Instead.Student], Topic) { Role = Role };
}
