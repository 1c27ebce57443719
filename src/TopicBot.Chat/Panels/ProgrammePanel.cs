using TopicBot.Assigning.Outcomes;
using TopicBot.Chat.Panels.TopicLists;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Panels;

/// <summary>A result as the semester's programme: each day's talks, with who has which role in them.</summary>
internal static class ProgrammePanel
{
    /// <param name="dates">Null for a round that has none.</param>
    /// <param name="nameOf">How to name the student in a place.</param>
    public static IEnumerable<ScreenBlock> Blocks(
        Round round, Allocation places, IReadOnlyDictionary<GroupKey, LocalDate>? dates, Func<Place, RichText> nameOf)
    {
        var groups = round.Menu.Topics.SelectMany(topic => places.GroupsOn(topic.Code));
        return groups.InSections(
            group => round.Menu.Find(group.Topic)!,
            group => dates?.TryGetValue(group, out var date) == true ? date : null,
            group => Lines(round, group, places, nameOf));
    }

    /// <summary>One line for the talk, unless it has too many students for that.</summary>
    public static IEnumerable<RichText> Lines(Round round, GroupKey group, Allocation places, Func<Place, RichText> nameOf)
    {
        var topic = round.Menu.Find(group.Topic)!;
        var parts = Roles(round, places.PlacesIn(group), nameOf);
        var lines = places.PlacesIn(group).Count() <= NamesPerLine ? [RichText.Join(" · ", parts)] : parts;
        return lines.Select(RichText (line) => $"{topic.Linked()}{topic.Colon(group)} {line}");
    }

    /// <summary>Such as "presenter Ada" and "discussants Ben, Cleo". In a round without roles, just the names.</summary>
    public static IEnumerable<RichText> Roles(Round round, IEnumerable<Place> places, Func<Place, RichText> nameOf)
    {
        var roles = round.Settings.Policy.Roles;
        var byName = places.OrderBy(place => round.HolderOf(place).Name, StringComparer.InvariantCultureIgnoreCase);
        var byRole = byName.GroupBy(place => place.Role).OrderBy(role => (role.Key is not null, roles.IndexOf(role.Key)));
        foreach (var inRole in byRole)
        {
            var label = roles.NameOf(inRole.Key) is { } name ? $"{Label(name, inRole.Count())} " : "";
            foreach (var names in InLines(inRole.Select(nameOf)))
            {
                yield return $"{label}{names}";
            }
        }
    }

    /// <summary>Only the endings of the usual English names are known to take an s.</summary>
    private static string Label(string role, int students)
    {
        string[] endings = ["er", "or", "ant", "ent", "ist", "ian"];
        return students > 1 && endings.Any(ending => role.EndsWith(ending, StringComparison.Ordinal)) ? $"{role}s" : role;
    }
}
