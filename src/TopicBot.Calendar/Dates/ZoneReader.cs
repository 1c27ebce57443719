using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using NodaTime;
using NodaTime.TimeZones;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;

namespace TopicBot.Calendar.Dates;

/// <summary>Reads a time zone: "Europe/Berlin", "new york", "Japan", "Eastern Time", "CET", "UTC+5:30".</summary>
internal static partial class ZoneReader
{
    private const int MostWords = 4;
    private const int MostAlternatives = 4;

    // An abbreviation stands for its region all year, since people write EST in July too.
    private static readonly (string Id, string Names)[] Abbreviations =
    [
        ("UTC", "utc gmt z"),
        ("UTC-12", "aoe"),
        ("America/New_York", "et est edt eastern"),
        ("America/Chicago", "ct cst cdt central"),
        ("America/Denver", "mt mst mdt mountain"),
        ("America/Phoenix", "mst"),
        ("America/Los_Angeles", "pt pst pdt pacific"),
        ("Europe/London", "bst uk"),
        ("Europe/Berlin", "cet cest mez mesz germany"),
        ("Europe/Athens", "eet eest"),
        ("Asia/Kolkata", "ist"),
        ("Europe/Dublin", "ist"),
        ("Asia/Jerusalem", "ist"),
        ("Asia/Shanghai", "cst china beijing"),
        ("Asia/Singapore", "sgt"),
        ("Asia/Tokyo", "jst"),
        ("Asia/Seoul", "kst"),
        ("Australia/Sydney", "aest aedt"),
        ("Australia/Brisbane", "aest"),
        ("Pacific/Auckland", "nzst nzdt"),
    ];

    private static readonly TzdbDateTimeZoneSource Source = TzdbDateTimeZoneSource.Default;

    /// <summary>Zone ids by name. The first list that knows a name decides.</summary>
    private static readonly ILookup<string, string>[] Names =
    [
        Index(Abbreviations.SelectMany(zone => zone.Names.Split(' ').Select(name => (name, zone.Id)))),
        Index(Source.GetIds().Select(id => (id, id))),
        Index(Source.ZoneLocations!.Select(place => (City(place.ZoneId), place.ZoneId))),
        Index(Source.ZoneLocations!.Select(place => (place.CountryName, place.ZoneId))),
        Index(Source.CanonicalIdMap.Select(alias => (City(alias.Key), alias.Value))),
        Index(Source.WindowsToTzdbIds.Select(windows => (windows.Key, windows.Value))),
    ];

    public static ParseOutcome<DateTimeZone> Read(string text)
    {
        var zones = Find(text);
        if (zones.Length == 0)
        {
            return ParseOutcomes.Refuse<DateTimeZone>($"\"{text}\" is not a time zone that I know. {Hint(text)}");
        }

        if (zones.Length > MostAlternatives)
        {
            return ParseOutcomes.Refuse<DateTimeZone>(
                $"\"{text}\" has several time zones. Name a large city in yours, like Berlin or America/New_York.");
        }

        return DateOutcomes.OneOrAsk(text, zones.Select(ToAlternative));
    }

    /// <summary>The words before a closing zone, and the zones that it may mean: none when the words end in no zone.</summary>
    public static (string[] Before, DateTimeZone[] Zones) TakeFromEnd(string[] words)
    {
        for (var count = Math.Min(MostWords, words.Length - 1); count > 0; count--)
        {
            // After a date, these two are feasts and not islands.
            var name = string.Join(' ', words[^count..]);
            if (Key(name) is not ("christmas" or "easter") && Find(name) is [_, ..] zones)
            {
                return (words[..^count], zones);
            }
        }

        return (words, []);
    }

    private static DateTimeZone[] Find(string text)
    {
        var offset = FromUtc().Match(text);
        if (offset.Success)
        {
            return [DateTimeZone.ForOffset(ToOffset(offset.Groups))];
        }

        var key = Key(text);
        var ids = Array.Find(Names, names => names.Contains(key))?[key] ?? [];
        return [.. ids.Distinct().Select(id => DateTimeZoneProviders.Tzdb[id])];
    }

    private static string Hint(string text)
    {
        var cities = Source.ZoneLocations!.Select(place => City(place.ZoneId));
        if (Spelling.Nearest(City(text), cities) is { } city)
        {
            return $"Did you mean {Find(city)[0].Id}?";
        }

        return "Name a large city in it, like Berlin or America/New_York.";
    }

    private static Offset ToOffset(GroupCollection parts)
    {
        var hours = int.Parse(parts["hours"].ValueSpan, CultureInfo.InvariantCulture);
        var minutes = parts["minutes"].Success ? int.Parse(parts["minutes"].ValueSpan, CultureInfo.InvariantCulture) : 0;
        var offset = Offset.FromHoursAndMinutes(hours, minutes);
        return parts["sign"].Value is "+" ? offset : -offset;
    }

    private static ParseAlternative<DateTimeZone> ToAlternative(DateTimeZone zone)
    {
        List<string> warnings = [];
        if (FromUtc().IsMatch(zone.Id))
        {
            warnings.Add($"{zone.Id} never changes its clocks. If yours change, name a city instead.");
        }

        return new(zone.Id, zone.Id, new(zone, warnings));
    }

    private static ILookup<string, string> Index(IEnumerable<(string Name, string Id)> zones) =>
        zones.ToLookup(zone => Key(zone.Name), zone => zone.Id);

    private static string City(string id) => id[(id.LastIndexOf('/') + 1)..];

    private static string Key(string name) => Noise().Replace(name.Normalize(NormalizationForm.FormD).ToLowerInvariant(), "");

    [GeneratedRegex(@"^in |( standard| daylight)? time$|[ _\p{Mn}]")]
    private static partial Regex Noise();

    [GeneratedRegex("""
        ^((utc|gmt)\ ?(?<sign>[-+−])\ ? | (?<sign>[-+−])) (?<hours>0?[0-9]|1[0-4]) (:?(?<minutes>[0-5][0-9]))?$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase)]
    private static partial Regex FromUtc();
}
