using System.Globalization;

namespace TopicBot.Assigning.Wording;

/// <summary>The small pieces of English that every project's sentences share.</summary>
public static class English
{
    private const int LongestList = 8;

    /// <summary>"1 topic" or "2 topics".</summary>
    /// <param name="plural">Needed only where it is not the noun and an s.</param>
    public static string Count(long count, string noun, string? plural = null)
    {
        plural ??= noun + "s";
        return count == 1 ? $"1 {noun}" : $"{count} {plural}";
    }

    /// <summary>"3", "3 or 4", or "3 to 5".</summary>
    public static string Range(int least, int most) => (most - least) switch
    {
        0 => $"{most}",
        1 => $"{least} or {most}",
        _ => $"{least} to {most}",
    };

    /// <summary>"2.5%". It is rounded up, so that "within" stays true.</summary>
    public static string Percent(double share) =>
        (Math.Ceiling((decimal)share * 1000) / 1000).ToString("0.#%", CultureInfo.InvariantCulture);

    /// <summary>"A, B and C".</summary>
    public static string List(IEnumerable<string> items, string conjunction = "and")
    {
        List<string> all = [.. items];
        if (all.Count < 2)
        {
            return string.Concat(all);
        }

        return $"{string.Join(", ", all.SkipLast(1))} {conjunction} {all[^1]}";
    }

    /// <summary>As <see cref="List"/>, but a long list gives only its first few, and how many more there are.</summary>
    public static string ShortList(IEnumerable<string> items)
    {
        List<string> all = [.. items];
        if (all.Count <= LongestList)
        {
            return List(all);
        }

        var shown = LongestList - 1;
        return List([.. all.Take(shown), $"{all.Count - shown} more"]);
    }

    /// <summary>Cuts between characters as people see them, so that no emoji is split, and ends in "…".</summary>
    public static string Clip(string text, int length)
    {
        if (text.Length <= length)
        {
            return text;
        }

        var end = StringInfo.ParseCombiningCharacters(text).Last(start => start < length);
        return text[..end].TrimEnd() + "…";
    }

    /// <summary>"once", "twice", "3 times", "once or twice".</summary>
    public static string Times(int least, int most) => (least, most) switch
    {
        (1, 1) => "once",
        (2, 2) => "twice",
        (1, 2) => "once or twice",
        (0, _) => $"at most {Times(most, most)}",
        _ => $"{Range(least, most)} times",
    };

    /// <summary>"Tue 12 Jan", for a day whose year goes without saying.</summary>
    public static string Day(DateOnly day) => day.ToString("ddd d MMM", CultureInfo.InvariantCulture);

    /// <summary>For a role's name at the head of a line or a column.</summary>
    public static string Capitalized(string word) => word.Length == 0 ? word : char.ToUpperInvariant(word[0]) + word[1..];

    /// <summary>To follow a topic or a number: " as discussant". Empty for no role.</summary>
    public static string AsRole(string? role) => role is null ? "" : $" as {role}";
}
