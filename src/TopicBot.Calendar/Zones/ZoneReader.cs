using System.Globalization;
using System.Text.RegularExpressions;
using NodaTime;
using NodaTime.TimeZones;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;

namespace TopicBot.Calendar.Zones;

/// <summary>Reads a time zone: "Europe/Berlin", "Ann Arbor", "Cambridge, MA", "Japan", "CET", "UTC+5:30".</summary>
internal static partial class ZoneReader
{
    public const int MostAlternatives = 6;

    private const int MostWords = 5;

    // An abbreviation stands for its region all year, since people write EST in July too.
    private static readonly (string Id, string Names)[] Abbreviations =
    [
        ("UTC", "utc gmt z"),
        ("UTC-12", "aoe"),
        ("America/New_York", "et est edt eastern useastern eastcoast newengland"),
        ("America/Chicago", "ct cst cdt central uscentral"),
        ("America/Denver", "mt mst mdt mountain usmountain"),
        ("America/Phoenix", "mst"),
        ("America/Los_Angeles", "pt pst pdt pacific uspacific westcoast"),
        ("America/Anchorage", "akst akdt"),
        ("America/Halifax", "ast adt"),
        ("America/Puerto_Rico", "ast"),
        ("Asia/Riyadh", "ast"),
        ("America/Sao_Paulo", "brt"),
        ("Europe/London", "bst uk british"),
        ("Europe/Berlin", "cet cest mez mesz germany german"),
        ("Europe/Athens", "eet eest"),
        ("Europe/Moscow", "msk"),
        ("Africa/Johannesburg", "sast"),
        ("Africa/Lagos", "wat"),
        ("Africa/Nairobi", "eat"),
        ("Asia/Karachi", "pkt"),
        ("Asia/Kolkata", "ist"),
        ("Europe/Dublin", "ist"),
        ("Asia/Jerusalem", "ist"),
        ("Asia/Shanghai", "cst china beijing"),
        ("Asia/Singapore", "sgt"),
        ("Asia/Hong_Kong", "hkt"),
        ("Asia/Tokyo", "jst"),
        ("Asia/Seoul", "kst"),
        ("Australia/Sydney", "aest aedt"),
        ("Australia/Brisbane", "aest"),
        ("Australia/Adelaide", "acst acdt"),
        ("Australia/Darwin", "acst"),
        ("Australia/Perth", "awst"),
        ("Pacific/Auckland", "nzst nzdt"),
    ];

    private static readonly TzdbDateTimeZoneSource Source = TzdbDateTimeZoneSource.Default;

    private static readonly ILookup<string, TzdbZoneLocation> CitiesByName =
        Source.ZoneLocations!.ToLookup(place => PlaceKey.Of(City(place.ZoneId)));

    private static readonly Lazy<ILookup<char, string>> NamesByInitial = new(() => Source.ZoneLocations!
        .Select(place => City(place.ZoneId).Replace('_', ' '))
        .Concat(PlaceTable.Default.Names)
        .ToLookup(Initial));

    /// <summary>The zones for a <see cref="PlaceKey"/>. The first list that knows it decides.</summary>
    private static readonly Func<string, IEnumerable<NamedZone>>[] Lists =
    [
        Index(Abbreviations.SelectMany(zone => zone.Names.Split(' ').Select(name => (name, zone.Id)))),
        Index(Source.GetIds().Select(id => (id, id))),
        key => PlaceTable.Default.Find(key),
        key => CitiesByName[key].Select(place => ById(place.ZoneId)),
        Index(Source.ZoneLocations!.Select(place => (place.CountryName, place.ZoneId))),
        Index(Source.ZoneLocations!.Where(place => place.CountryCode == "US").Select(place => ("USA", place.ZoneId))),
        Index(Source.CanonicalIdMap.Select(alias => (City(alias.Key), alias.Value))),
        Index(Source.WindowsToTzdbIds.Select(windows => (windows.Key, windows.Value))),
    ];

    public static ParseOutcome<DateTimeZone> Read(string text)
    {
        var zones = Find(text);
        if (zones.Length == 0)
        {
            zones = FindByRegion(text);
        }

        if (zones.Length == 0)
        {
            return Unknown(text);
        }

        if (zones.Length > MostAlternatives)
        {
            return ParseOutcomes.Refuse<DateTimeZone>(
                $"\"{text}\" has several time zones. Name a large city in yours, like Berlin or America/New_York.");
        }

        return ParseOutcomes.OneOrAsk(text, zones.Select(ToAlternative));
    }

    /// <summary>Each run of the words that names a zone, the last and longest first.</summary>
    public static IEnumerable<(NamedZone[] Zones, string[] OtherWords)> FindAmong(string[] words)
    {
        for (var end = words.Length; end > 0; end--)
        {
            for (var start = Math.Max(0, end - MostWords); start < end; start++)
            {
                // Beside a date, these two are feasts and not islands.
                var name = string.Join(' ', words[start..end]);
                if (PlaceKey.Of(name) is not ("christmas" or "easter") && Find(name) is [_, ..] zones)
                {
                    yield return (zones, [.. words[..start], .. words[end..]]);
                }
            }
        }
    }

    /// <summary>The name of the place that is a slip of the keys away, if any is.</summary>
    public static string? Mistyped(string text) => Spelling.Mistyped(text.Replace('_', ' '), NamesByInitial.Value[Initial(text)]);

    private static NamedZone[] Find(string text)
    {
        var offset = FromUtc().Match(text);
        if (offset.Success)
        {
            return [new(DateTimeZone.ForOffset(ToOffset(offset.Groups)))];
        }

        var key = PlaceKey.Of(text);
        var zones = Lists.Select(list => list(key)).FirstOrDefault(found => found.Any()) ?? FindQualified(text);
        return [.. zones.GroupBy(named => named.Zone.Id).Select(NamedZone.Merge)];
    }

    /// <summary>A place and then where it is: "Cambridge, MA", "Portland Oregon USA", "Berlin, Germany".</summary>
    private static NamedZone[] FindQualified(string text)
    {
        var words = text.Split([' ', ',', '(', ')'], StringSplitOptions.RemoveEmptyEntries);
        if (text.Any(char.IsAsciiDigit))
        {
            return [];
        }

        for (var count = words.Length - 1; count > 0; count--)
        {
            var key = PlaceKey.Of(string.Join(' ', words[..count]));
            var zones = FindWithin(key, words[count..]);
            if (zones.Length > 0)
            {
                return zones;
            }
        }

        return [];
    }

    private static NamedZone[] FindWithin(string key, string[] where)
    {
        NamedZone[] Within(string[] words) => [.. PlaceTable.Default.FindWithin(key, PlaceKey.Of(string.Join(' ', words)))];

        var inStateAndCountry = Enumerable.Range(1, where.Length - 1)
            .SelectMany(count => Within(where[..count]).Intersect(Within(where[count..])));
        var country = PlaceKey.Of(string.Join(' ', where));
        var cities = CitiesByName[key].Where(place => PlaceKey.Of(place.CountryName) == country);
        return [.. Within(where), .. inStateAndCountry, .. cities.Select(place => ById(place.ZoneId))];
    }

    /// <summary>A town that is not known, in a state or country that is: "Yellow Springs, Ohio".</summary>
    private static NamedZone[] FindByRegion(string text)
    {
        if (text.Split(',', StringSplitOptions.TrimEntries) is not [_, var region, ..])
        {
            return [];
        }

        NamedZone[] zones = [.. PlaceTable.Default.FindRegion(PlaceKey.Of(region)).DistinctBy(named => named.Zone.Id)];
        return zones.Length > 0 ? zones : Find(region);
    }

    private static ParseFailure<DateTimeZone> Unknown(string text)
    {
        var problem = $"\"{text}\" is not a time zone that I know.";

        // In "Europe/Munich", the city is right and the form is not.
        var city = City(text);
        var meant = city != text && Find(city).Length > 0 ? city : Mistyped(city);
        if (meant is null)
        {
            return new([$"{problem} Name a large city near you, like Berlin, or add the state or country after a comma."]);
        }

        if (Find(meant) is [var only] && PlaceKey.Of(City(only.Zone.Id)) == PlaceKey.Of(meant))
        {
            meant = only.Zone.Id;
        }

        return new([$"{problem} Did you mean {meant}?"]) { Correction = meant };
    }

    private static Offset ToOffset(GroupCollection parts)
    {
        var hours = int.Parse(parts["hours"].ValueSpan, CultureInfo.InvariantCulture);
        var minutes = parts["minutes"].Success ? int.Parse(parts["minutes"].ValueSpan, CultureInfo.InvariantCulture) : 0;
        var offset = Offset.FromHoursAndMinutes(hours, minutes);
        return parts["sign"].Value is "+" ? offset : -offset;
    }

    private static ParseAlternative<DateTimeZone> ToAlternative(NamedZone named)
    {
        var zone = named.Zone;
        List<string> warnings = [];
        if (FromUtc().IsMatch(zone.Id))
        {
            warnings.Add($"{zone.Id} never changes its clocks. If yours change, name a city instead.");
        }

        return new(zone.Id, named.Label, new(zone, warnings));
    }

    private static Func<string, IEnumerable<NamedZone>> Index(IEnumerable<(string Name, string Id)> zones)
    {
        var ids = zones.ToLookup(zone => PlaceKey.Of(zone.Name), zone => zone.Id);
        return key => ids[key].Select(ById);
    }

    private static NamedZone ById(string id) => new(DateTimeZoneProviders.Tzdb[id]);

    private static char Initial(string name) => Spelling.Fold(name).FirstOrDefault();

    private static string City(string id) => id[(id.LastIndexOf('/') + 1)..];

    [GeneratedRegex("""
        ^((utc|gmt)\ ?(?<sign>[-+−])\ ? | (?<sign>[-+−])) (?<hours>0?[0-9]|1[0-4]) (:?(?<minutes>[0-5][0-9]))?$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase)]
    private static partial Regex FromUtc();
}
