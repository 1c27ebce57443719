using System.Text.RegularExpressions;
using TopicBot.Parsing.Text;

namespace TopicBot.Calendar.Zones;

/// <summary>The form in which names of places and zones are compared.</summary>
internal static partial class PlaceKey
{
    public static string Of(string name)
    {
        var plain = Spelling.Fold(name).Replace('ø', 'o').Replace('ł', 'l').Replace("æ", "ae").Replace("saint", "st");
        return Noise().Replace(plain, "");
    }

    /// <summary>Also as it is typed on a keyboard without umlauts: "Muenchen".</summary>
    public static IEnumerable<string> Spellings(string name) =>
        new[] { Of(name), Of(name.Replace("ä", "ae").Replace("ö", "oe").Replace("ü", "ue")) }.Distinct();

    [GeneratedRegex("""
        ^(in | (the\ )?university\ of | uni | uc | tu)\  | (\ standard|\ daylight|\ summer|\ local)? \ time (\ ?zone)? $
        | \ time\ \(us\ (&|and)\ canada\)$ | [ _.,'()] | -(?![0-9])
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Noise();
}
