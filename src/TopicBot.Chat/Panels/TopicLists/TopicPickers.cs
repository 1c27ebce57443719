using System.Globalization;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Wording;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Screens;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Panels.TopicLists;

/// <summary>Offers topics in a picker, and a menu too long for one, a section at a time.</summary>
internal static class TopicPickers
{
    private const string Prefix = "section-";
    private const int MostSections = 50;
    private const int LongestLandmark = 30;

    /// <summary>The section just picked, or else the one in that argument of the route.</summary>
    public static int SectionOf(RequestContext context, int argument)
    {
        if (context.Value.StartsWith(Prefix, StringComparison.Ordinal)
            && int.TryParse(context.Value[Prefix.Length..], CultureInfo.InvariantCulture, out var picked))
        {
            return picked;
        }

        return context.NumberArgument(argument);
    }

    /// <param name="all">What the sections are made of, so that they stay put as candidates come and go.</param>
    /// <param name="picker">To be filled with the section's candidates.</param>
    /// <param name="turnTo">The route that shows the section picked.</param>
    public static Picker[] For(IReadOnlyList<Topic> all, IEnumerable<Topic> candidates, int section, Picker picker, string turnTo)
    {
        var sections = SectionsOf(all);
        if (sections.Count == 0)
        {
            return [];
        }

        var shown = sections.ElementAtOrDefault(section) ?? sections[0];
        PickerChoice[] topics = [.. shown.Topics.Intersect(candidates).Select(TopicLines.AsChoice)];
        PickerChoice[] others = [.. sections.Select((each, index) => new PickerChoice($"{Prefix}{index}", each.Label))];
        return
        [
            .. If(topics.Length > 0, picker with { Choices = topics }),
            .. If(others.Length > 1, new Picker(TopicListText.MoreTopics(shown.Label), turnTo, others)),
        ];
    }

    private static List<Section> SectionsOf(IReadOnlyList<Topic> all)
    {
        if (all.Any(topic => topic.Date is not null))
        {
            return SectionsByDate(all);
        }

        var themes = all.GroupBy(topic => topic.Theme).ToList();
        if (all.Count > Picker.MostChoices && themes.Count > 1)
        {
            List<Section> byTheme = [.. themes.SelectMany(SectionsOf)];
            if (byTheme.Count <= MostSections)
            {
                return byTheme;
            }
        }

        string Landmark(Topic topic)
        {
            var theme = topic.Theme ?? TopicListText.OtherTopics;
            return TextClipper.Line(themes.Count > 1 ? theme : topic.Title, LongestLandmark);
        }

        var parts = themes.SelectMany(theme => theme).Chunk(Picker.MostChoices);
        return [.. parts.Select(part => new Section(TopicListText.Range(Landmark(part[0]), Landmark(part[^1])), part))];
    }

    private static List<Section> SectionsByDate(IReadOnlyList<Topic> all)
    {
        static string Landmark(Topic topic) =>
            topic.Date is { } day ? English.Day(day) : TextClipper.Line(topic.Title, LongestLandmark);

        var undated = all.Where(topic => topic.Date is null).GroupBy(topic => topic.Theme).SelectMany(theme => theme);
        var parts = all.Where(topic => topic.Date is not null)
            .OrderBy(topic => topic.Date)
            .Concat(undated)
            .Chunk(Picker.MostChoices);
        return [.. parts.Select(part => new Section(TopicListText.Range(Landmark(part[0]), Landmark(part[^1])), part))];
    }

    private static IEnumerable<Section> SectionsOf(IGrouping<string?, Topic> theme) => theme.Chunk(Picker.MostChoices)
        .Select((part, index) => new Section(TopicListText.ThemePart(theme.Key, index + 1), part));

    private sealed record Section(string Label, Topic[] Topics);
}
