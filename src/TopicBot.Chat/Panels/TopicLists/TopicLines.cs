using NodaTime.Extensions;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Wording;
using TopicBot.Calendar.Dates;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Panels.TopicLists;

/// <summary>How topics are shown.</summary>
internal static class TopicLines
{
    // Longer than this, an address would crowd its topic out of a message.
    private const int LongestLink = 800;

    /// <summary>The title, which leads to the topic's link if it has one.</summary>
    public static TextSpan Linked(this Topic topic)
    {
        var isLinked = Uri.TryCreate(topic.Link, UriKind.Absolute, out var address)
            && address is { Scheme: "http" or "https", AbsoluteUri.Length: <= LongestLink };
        return isLinked ? RichText.Link(topic.Title, address!) : Bold(topic.Title);
    }

    /// <summary>The topic with all that students may know of it.</summary>
    public static RichText MenuLine(this Topic topic)
    {
        // A dated topic stands under its day, and not under its theme.
        var theme = topic.Date is null ? null : topic.Theme;
        string?[] facts =
        [
            theme, TopicListText.Seats(topic), TopicListText.Groups(topic), TopicListText.OnlyFor(topic), topic.Supervisor,
            topic.Description,
        ];
        return RichText.Join(" · ", [$"{topic.Linked()}", .. facts.OfType<string>().Select(Plain)]);
    }

    /// <summary>The same, for a list that is not by day.</summary>
    public static RichText DatedLine(this Topic topic) => $"{topic.DayPrefix()}{topic.MenuLine()}";

    /// <summary>"Tue 12 Jan · ", or nothing for a topic with no date.</summary>
    public static string DayPrefix(this Topic topic) => topic.Date is { } day ? $"{English.Day(day)} · " : "";

    /// <summary>Between the title and a group's students: its number, and a colon unless the title has a mark.</summary>
    public static string Colon(this Topic topic, GroupKey group)
    {
        var number = GroupNames.Suffix(topic, group.Number);
        return number.Length == 0 && topic.Title is [.., '?' or '!' or ':'] ? "" : $"{number}:";
    }

    public static PickerChoice AsChoice(this Topic topic) =>
        new(ControlTokens.Of(topic), topic.DayPrefix() + topic.Title, topic.Date is null ? topic.Theme : null);

    public static IEnumerable<RichText> Titles(this IEnumerable<Topic> topics) => topics.Select(topic => Plain(topic.Title));

    /// <summary>The topics whose tokens are among those that a control sent.</summary>
    public static IReadOnlyList<Topic> Picked(this IEnumerable<Topic> topics, params IEnumerable<string> tokens) =>
        [.. topics.IntersectBy(tokens, ControlTokens.Of)];

    /// <summary>A list for each day, in order; and then for each theme of the undated topics, in the menu's order.</summary>
    public static IEnumerable<ScreenBlock> InSections(
        this IEnumerable<Topic> topics, Func<Topic, IEnumerable<RichText>> linesOf) =>
        topics.InSections(topic => topic, topic => topic.Date?.ToLocalDate(), linesOf);

    /// <summary>The same for anything that has a topic, and a date of its own.</summary>
    public static IEnumerable<ScreenBlock> InSections<T>(
        this IEnumerable<T> items, Func<T, Topic> topicOf, Func<T, LocalDate?> dateOf, Func<T, IEnumerable<RichText>> linesOf)
    {
        var byIsDated = items.ToLookup(item => dateOf(item) is not null);
        var days = byIsDated[true].OrderBy(dateOf).GroupBy(item => (string?)DateText.Write(dateOf(item)!.Value));
        var sections = days.Concat(byIsDated[false].GroupBy(item => topicOf(item).Theme)).ToList();
        if (sections is [{ Key: null } all])
        {
            return [new ItemList(Caption: null, [.. all.SelectMany(linesOf)])];
        }

        static RichText Caption(string? name) => $"{Bold(name ?? TopicListText.OtherTopics)}";
        return sections.Select(section => new ItemList(Caption(section.Key), [.. section.SelectMany(linesOf)]));
    }
}
