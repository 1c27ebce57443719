using System.Globalization;

namespace TopicBot.Chat;

/// <summary>Offers topics in a picker, and a menu too long for one, a section at a time.</summary>
internal static class Sections
{
    private const string Prefix = "section-";
    private const int MostSections = 50;

    /// <summary>The section just picked, or else the one in that argument of the route.</summary>
    public static int Chosen(Turn turn, int argument) =>
        turn.Value.StartsWith(Prefix, StringComparison.Ordinal)
            && int.TryParse(turn.Value[Prefix.Length..], CultureInfo.InvariantCulture, out var picked)
            ? picked
            : turn.Number(argument);

    /// <param name="all">What the sections are made of, so that they stay put as candidates come and go.</param>
    /// <param name="picker">To be filled with the section's candidates.</param>
    /// <param name="turnTo">The route that shows the section picked.</param>
    public static Picker[] Pickers(
        IReadOnlyList<Topic> all, IEnumerable<Topic> candidates, int section, Picker picker, string turnTo)
    {
        var sections = Of(all);
        var (label, topics) = sections.ElementAtOrDefault(section) is { Topics: not null } chosen
            ? chosen
            : sections.FirstOrDefault(("", []));
        PickerChoice[] choices = [.. topics.Intersect(candidates).Select(TopicLines.AsChoice)];
        return
        [
            .. If(choices.Length > 0, picker with { Choices = choices }),
            .. If(sections.Count > 1, new Picker(
                $"More topics (now: {label})",
                turnTo,
                [.. sections.Select((each, index) => new PickerChoice($"{Prefix}{index}", each.Label))])),
        ];
    }

    private static List<(string Label, Topic[] Topics)> Of(IReadOnlyList<Topic> all)
    {
        var themes = all.GroupBy(topic => topic.Theme).ToList();
        if (all.Count > Picker.MostChoices && themes.Count > 1
            && themes.Sum(theme => theme.Chunk(Picker.MostChoices).Count()) <= MostSections)
        {
            return [.. themes.SelectMany(theme => theme.Chunk(Picker.MostChoices).Select((part, index) =>
                ((theme.Key ?? "Other topics") + (index > 0 ? $", part {index + 1}" : ""), part)))];
        }

        return [.. themes.SelectMany(theme => theme).Chunk(Picker.MostChoices)
            .Select(part => ($"{Landmark(part[0])} to {Landmark(part[^1])}", part))];

        string Landmark(Topic topic) => TextClipper.Line(themes.Count > 1 ? topic.Theme ?? "Other topics" : topic.Title, 30);
    }
}
