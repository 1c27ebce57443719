using System.Collections;

namespace TopicBot.Assigning.Courses;

/// <summary>
/// Kinds of student, such as "year 5", equal by content. Tags that differ only in case or spacing are one tag, which keeps its
/// first spelling.
/// </summary>
public sealed class TagSet : IReadOnlyCollection<string>, IEquatable<TagSet>
{
    public const int LongestTag = 100;

    /// <summary>For one student or one topic.</summary>
    public const int MostTags = 25;

    private readonly string[] tags;
    private readonly string[] keys;

    public TagSet(params IEnumerable<string> tags)
    {
        this.tags = [.. tags.DistinctBy(KeyOf)];
        keys = Array.ConvertAll(this.tags, KeyOf);
    }

    public static TagSet None { get; } = new();

    public int Count => tags.Length;

    /// <summary>In an order that owes nothing to how they were listed.</summary>
    internal IEnumerable<string> Keys => keys.Order(StringComparer.Ordinal);

    /// <summary>What all spellings of a tag have in common.</summary>
    public static string KeyOf(string tag) => string.Concat(tag.Where(letter => !char.IsWhiteSpace(letter))).ToUpperInvariant();

    public bool Contains(string tag) => keys.Contains(KeyOf(tag));

    public bool Overlaps(TagSet other) => Array.Exists(keys, other.keys.Contains);

    public TagSet With(IEnumerable<string> more) => new(tags.Concat(more));

    public TagSet Without(TagSet other) => new(tags.Where(tag => !other.Contains(tag)));

    public bool Equals(TagSet? other) => other is not null && tags.SequenceEqual(other.tags);

    public override bool Equals(object? obj) => Equals(obj as TagSet);

    public override int GetHashCode() => tags.Aggregate(0, HashCode.Combine);

    /// <summary>As it can be typed.</summary>
    public override string ToString() => string.Join("; ", tags);

    public IEnumerator<string> GetEnumerator() => tags.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
