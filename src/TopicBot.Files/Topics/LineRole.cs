namespace TopicBot.Files.Topics;

/// <summary>What a line of an outline is.</summary>
internal enum LineRole
{
    Topic,

    /// <summary>It has no bullet, where other topics have.</summary>
    LikelyTopic,

    /// <summary>An outer item with none under it, where the others are themes.</summary>
    LoneTopic,

    /// <summary>The paper's "Topics: Lep04, Hwa03".</summary>
    Topics,

    /// <summary>The whole text is one line with commas.</summary>
    SoleLine,

    /// <summary>More about the topic above.</summary>
    Detail,

    Theme,
    RequiredTheme,

    /// <summary>It has no mark, but stands over bullets.</summary>
    LikelyTheme,

    /// <summary>"Memory: Caching, Paging".</summary>
    ThemeWithTopics,

    Divider,
}
