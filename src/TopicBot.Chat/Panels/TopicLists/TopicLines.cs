using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Wording;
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
        string?[] facts = [TopicListText.Seats(topic), TopicListText.Groups(topic), topic.Supervisor, topic.Description];
        return RichText.Join(" · ", [$"{topic.Linked()}", .. facts.OfType<string>().Select(Plain)]);
    }

    /// <summary>Between the title and a group's students: its number, and a colon unless the title has a mark.</summary>
    public static string Colon(this Topic topic, GroupKey group)
    {
        var number = GroupNames.Suffix(topic, group.Number);
        return number.Length == 0 && topic.Title is [.., '?' or '!' or ':'] ? "" : $"{number}:";
    }

    public static PickerChoice AsChoice(this Topic topic) => new(ControlTokens.Of(topic), topic.Title, topic.Theme);

    public static IEnumerable<RichText> Titles(this IEnumerable<Topic> topics) => topics.Select(topic => Plain(topic.Title));

    /// <summary>The topics whose tokens are among those that a control sent.</summary>
    public static IReadOnlyList<Topic> Picked(this IEnumerable<Topic> topics, params IEnumerable<string> tokens) =>
        [.. topics.IntersectBy(tokens, ControlTokens.Of)];

    /// <summary>A list for each theme, in the menu's order.</summary>
    public static IEnumerable<ScreenBlock> ByTheme(this IEnumerable<Topic> topics, Func<Topic, IEnumerable<RichText>> linesOf)
    {
        var themes = topics.GroupBy(topic => topic.Theme).ToList();
        if (themes is [{ Key: null } all])
        {
            return [new ItemList(Caption: null, [.. all.SelectMany(linesOf)])];
        }

        static RichText Caption(string? theme) => $"{Bold(theme ?? TopicListText.OtherTopics)}";
        return themes.Select(theme => new ItemList(Caption(theme.Key), [.. theme.SelectMany(linesOf)]));
    }
}
