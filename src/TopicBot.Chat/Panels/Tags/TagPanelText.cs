using TopicBot.Assigning.Courses;
using TopicBot.Chat.Screens;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Panels.Tags;

internal static class TagPanelText
{
    public const string InFull = "Say who may take what, and who goes first: tags and priority";
    public const string CheckTags = "Please check the tags";

    public static RichText Tags(TagSet tags, bool isOwn) => $"{(isOwn ? "Your" : "Their")} tags: {Few(tags, TagSet.MostTags)}.";

    public static RichText Priority(int own, int classes, bool isOwn) =>
        $"{(isOwn ? "Your" : "Their")} priority class: {Ordinal(own)} of {classes}.";

    public static RichText OnlyYouAndInstructors => $"Classmates cannot see this.";
}
