using TopicBot.Rounds.Outbox;

namespace TopicBot.Storage.Records;

internal sealed record MessageRecord(int Number, NoticeRecord Notice, QueueRecord? Recipients, QueueRecord ToName, bool IsPublic);

/// <param name="FirstPage">Any further pages are documents of their own, which progress does not rewrite.</param>
internal sealed record QueueRecord(IReadOnlyList<string> FirstPage, int Done);

internal sealed record PostRecord(string Key, Instant Intended, string Content, string? Id, Instant? Edited, bool IsGone)
{
    public static PostRecord From(ChannelPost post) =>
        new(post.Key, post.Intended, post.Checksum, post.Id, post.Edited, post.IsGone);

    public ChannelPost ToPost() => new(Key, Intended, Content) { Id = Id, Edited = Edited, IsGone = IsGone };
}
