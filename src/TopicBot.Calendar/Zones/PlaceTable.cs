using NodaTime;
using NodaTime.TimeZones;

namespace TopicBot.Calendar.Zones;

/// <summary>The towns and regions of <c>Places.txt</c>. The time zone database names only one city a zone.</summary>
internal sealed class PlaceTable
{
    private const StringSplitOptions Trimmed = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;

    private static readonly Lazy<PlaceTable> Loaded = new(() => new());

    private readonly ILookup<string, (Region Region, string? Town)> byName;
    private readonly Region[] regions;

    private PlaceTable()
    {
        using var reader = new StreamReader(typeof(PlaceTable).Assembly.GetManifestResourceStream("Places.txt")!);
        var lines = reader.ReadToEnd().ReplaceLineEndings("\n").Replace("\n  ", " ").Split('\n', Trimmed);
        var countries = TzdbDateTimeZoneSource.Default.ZoneLocations!.ToDictionary(place => place.ZoneId);
        regions = [.. lines.Where(line => line[0] != '#').Select(line => ReadRegion(line, countries))];

        var named = regions.SelectMany(region => region.Names.Select(name => (name, region, town: (string?)null)));
        var towns = regions.SelectMany(region => region.Towns.Select(town => (name: town, region, town: (string?)town)));
        byName = towns.Concat(named)
            .SelectMany(place => PlaceKey.Spellings(place.name), (place, key) => (key, place))
            .ToLookup(each => each.key, each => (each.place.region, each.place.town));
    }

    public static PlaceTable Default => Loaded.Value;

    public IEnumerable<string> Names => regions.SelectMany(region => region.Towns.Where(StandsAlone).Concat(region.Names));

    /// <summary>The places with this <see cref="PlaceKey"/>.</summary>
    public IEnumerable<NamedZone> Find(string key) =>
        byName[key].Where(place => StandsAlone(place.Town ?? "")).Select(place => place.Region.ToZone(place.Town));

    /// <summary>As in "Cambridge, MA" or "Georgia, USA".</summary>
    public IEnumerable<NamedZone> FindWithin(string key, string regionKey) => byName[key]
        .Where(place => place.Region.Qualifiers.Contains(regionKey))
        .Select(place => place.Region.ToZone(place.Town));

    /// <summary>The regions that this name or postal code stands for after a town's.</summary>
    public IEnumerable<NamedZone> FindRegion(string regionKey) =>
        regions.Where(region => region.OwnKeys.Contains(regionKey)).Select(region => region.ToZone(town: null));

    private static bool StandsAlone(string name) => !name.StartsWith('(');

    private static Region ReadRegion(string line, Dictionary<string, TzdbZoneLocation> countries)
    {
        var cells = line.Split('|', StringSplitOptions.TrimEntries);
        var country = countries[cells[0]];
        var names = cells[1].Split(',', Trimmed);
        string[] wider = country.CountryCode switch
        {
            "US" => ["US", "USA", "United States", "America"],
            "GB" => ["UK", "GB", "United Kingdom", "Britain"],
            _ => [country.CountryName, country.CountryCode],
        };
        HashSet<string> ownKeys = [.. names.SelectMany(PlaceKey.Spellings)];
        string[] standAlone = [.. names.Where(StandsAlone)];
        var label = names[0].Trim('(', ')');
        var towns = cells[2].Split(',', Trimmed);
        return new(cells[0], label, standAlone, towns, ownKeys, [.. ownKeys, .. wider.Select(PlaceKey.Of)]);
    }

    /// <param name="Qualifiers">What may follow one of its towns: its own keys, and those of its country.</param>
    private sealed record Region(
        string ZoneId, string Label, string[] Names, string[] Towns, HashSet<string> OwnKeys, HashSet<string> Qualifiers)
    {
        public NamedZone ToZone(string? town) =>
            new(DateTimeZoneProviders.Tzdb[ZoneId], town is null ? Label : $"{town.Trim('(', ')')}, {Label}");
    }
}
