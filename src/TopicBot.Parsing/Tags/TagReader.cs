using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Wording;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Parsing.Tags;

/// <summary>Reads tags as people list them.</summary>
public static class TagReader
{
    private static readonly char[] Separators = [';', ',', '\n'];

    public static ParseOutcome<TagSet> Read(string text)
    {
        var tags = text.Split(Separators).Select(Tidy).Where(tag => tag.Length > 0)
            .DistinctBy(TagSet.KeyOf)
            .Take(TagSet.MostTags + 1)
            .ToList();
        if (tags.Count > TagSet.MostTags)
        {
            return ParseOutcomes.Refuse<TagSet>(
                $"{Quote(text)} is more than {TagSet.MostTags} tags, which is the limit. Drop some.");
        }

        if (tags.Find(tag => tag.Length > TagSet.LongestTag) is { } tooLong)
        {
            return ParseOutcomes.Refuse<TagSet>(
                $"{Quote(tooLong)} is longer than {TagSet.LongestTag} characters. Write short tags, with \";\" between them.");
        }

        return ParseOutcomes.Accept(new TagSet(tags));
    }

    public static ParseOutcome<string> ReadOne(string text) => Read(text) switch
    {
        ParseSuccess<TagSet> { Value.Count: 1 } one => ParseOutcomes.Accept(one.Value.Single()),
        ParseFailure<TagSet> failure => new ParseFailure<string>(failure.Errors),
        _ => ParseOutcomes.Refuse<string>($"{Quote(text)} is not one tag. Write a word or two, such as backend or year 5."),
    };

    /// <summary>For a topic, where "or" separates too, and a word such as "everyone" is no tag.</summary>
    public static ParseOutcome<TagSet> ReadOnlyFor(string text) =>
        Spelling.Fold(text) is "all" or "any" or "anyone" or "everyone" or "everybody" or "all students"
            ? ParseOutcomes.Accept(TagSet.None)
            : Read(text.Replace(" or ", ";", StringComparison.OrdinalIgnoreCase));

    /// <summary>A name from elsewhere, such as a role's, as one tag that reads back.</summary>
    public static string FromName(string name) =>
        English.Clip(Tidy(string.Join(' ', name.Split(Separators))), TagSet.LongestTag);

    /// <summary>An accent can be stored in two ways that look the same, and must not make two tags.</summary>
    private static string Tidy(string tag) => TypedText.Tidy(tag).Normalize();
}
