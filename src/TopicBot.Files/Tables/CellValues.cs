using System.Globalization;
using System.Text.RegularExpressions;
using TopicBot.Files.IO;
using TopicBot.Parsing.Text;
using TopicBot.Parsing.Topics;

namespace TopicBot.Files.Tables;

/// <summary>The values that people write in cells. Each gives null for a cell that is something else.</summary>
internal static partial class CellValues
{
    private const int LongestBlank = 4;

    /// <summary>Blank, or one of the ways of writing that there is nothing.</summary>
    public static bool IsBlank(string cell)
    {
        if (cell.Length > LongestBlank)
        {
            return false;
        }

        return cell.ToUpperInvariant() is "" or "-" or "--" or "–" or "—" or "N/A" or "NA" or "#N/A" or "NULL" or "NONE" or "-99";
    }

    public static bool? YesOrNo(string cell)
    {
        if (IsBlank(cell))
        {
            return false;
        }

        return Spelling.Fold(cell).TrimEnd('.', '!') switch
        {
            "yes" or "y" or "x" or "true" or "t" or "1" or "1.0" or "*" or "✓" or "✔" or "☑" or "✅"
                or "required" or "mandatory" or "checked"
                or "ja" or "j" or "wahr" or "oui" or "vrai" or "si" or "verdadero" or "vero" or "sim" or "waar" => true,
            "no" or "n" or "false" or "f" or "0" or "0.0" or "☐" or "optional" or "unchecked"
                or "nein" or "falsch" or "non" or "faux" or "falso" or "nao" or "nee" or "onwaar" => false,
            _ => null,
        };
    }

    /// <summary>With a decimal point or comma. "1,500" is refused, since it is 1.5 to some and 1500 to others.</summary>
    public static decimal? Number(string cell)
    {
        if (Thousands().IsMatch(cell))
        {
            return null;
        }

        var withPoint = cell.Replace(',', '.');
        if (decimal.TryParse(withPoint, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
        {
            return number;
        }

        return null;
    }

    /// <summary>A whole number from 0 to <see cref="InputLimits.Seats"/>.</summary>
    public static int? Count(string cell)
    {
        if (Thousands().IsMatch(cell.Replace('.', ',')) || Number(cell) is not { } number)
        {
            return null;
        }

        var isCount = number is >= 0 and <= InputLimits.Seats && decimal.IsInteger(number);
        return isCount ? (int)number : null;
    }

    /// <summary>A count, "unlimited", or a size such as "2-4" or "exactly 3", which alone gives a least number too.</summary>
    public static (int? Least, int Most)? Seats(string cell) => Spelling.Fold(cell).Replace(" to ", "-").Split('-') switch
    {
        ["unlimited" or "no limit" or "any" or "∞"] => (null, InputLimits.Seats),
        [_] when Count(cell) is { } most => (null, most),
        [var from, var to] when Count(from) is { } least && Count(to) is { } most && least <= most => (Math.Max(1, least), most),
        _ when SizeReader.Read(cell) is { } size && SizeReader.WhyNoGroup(size) is null => (size.LikelyLeast, size.Most),
        _ => null,
    };

    /// <summary>The label of a row that adds up those above it.</summary>
    public static bool IsTotal(string cell) =>
        HeaderText.Key(cell) is "total" or "totals" or "grandtotal" or "average" or "summe";

    public static bool IsEmail(string cell)
    {
        var at = cell.IndexOf('@');
        return at > 0 && cell.IndexOf('.', at) > at && !cell.Contains(' ');
    }

    public static string OneLine(string cell)
    {
        if (cell.AsSpan().ContainsAny('\n', '\t', '\u00A0'))
        {
            return Break().Replace(cell, " ");
        }

        return cell;
    }

    [GeneratedRegex("^[1-9][0-9]{0,2},[0-9]{3}$")]
    private static partial Regex Thousands();

    [GeneratedRegex(@"(?<!\s)\s*[\n\t\u00A0]\s*")]
    private static partial Regex Break();
}
