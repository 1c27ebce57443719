namespace TopicBot.Chat;

/// <summary>How topics are shown.</summary>
internal static class TopicLines
{
    // Longer than this, an address would crowd its topic out of a message.
    private const int LongestLink = 800;

    /// <summary>The title, which leads to the topic's link if it has one.</summary>
    public static TextSpan Linked(this Topic topic) =>
        Uri.TryCreate(topic.Link, UriKind.Absolute, out var address)
            && address is { Scheme: "http" or "https", AbsoluteUri.Length: <= LongestLink }
            ? RichText.Link(topic.Title, address)
            : RichText.Bold(topic.Title);

    /// <summary>To stand between the title and its students, unless the title ends in a mark of its own.</summary>
    public static string Colon(this Topic topic) => topic.Title is [.., '?' or '!' or ':'] ? "" : ":";

    public static PickerChoice AsChoice(this Topic topic) => new(Token.Of(topic), topic.Title, topic.Theme);

    /// <summary>A listing for each theme, in the menu's order.</summary>
    public static IEnumerable<ScreenBlock> ByTheme(this IEnumerable<Topic> topics, Func<Topic, IEnumerable<RichText>> linesOf)
    {
        var themes = topics.GroupBy(topic => topic.Theme).ToList();
        return themes.Select(theme => new ItemList(Caption(theme.Key, themes.Count), [.. theme.SelectMany(linesOf)]));
    }

    private static RichText? Caption(string? theme, int themes) =>
        theme is null && themes == 1 ? null : (RichText)$"{RichText.Bold(theme ?? "Other topics")}";
}
