using TopicBot.Assigning.Courses;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Tables;

internal static class TagCells
{
    /// <summary>Null for no tags. A lone tag such as "NA" gets a ";", or it would read back as a blank.</summary>
    public static string? Write(TagSet tags)
    {
        if (tags.Count == 0)
        {
            return null;
        }

        return CellValues.IsBlank($"{tags}") ? $"{tags};" : $"{tags}";
    }

    /// <summary>For a student whose tags come from several cells.</summary>
    public static string TooManyFor(string name) =>
        $"{Quote(name)} has more than {TagSet.MostTags} tags, which is the limit. Drop some.";
}
