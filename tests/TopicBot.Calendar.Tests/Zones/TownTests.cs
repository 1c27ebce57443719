using NodaTime;
using TopicBot.Calendar.Dates;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Calendar.Tests.Zones;

public sealed class TownTests
{
    [Theory]
    [InlineData("America/New_York", "Boston", "pittsburgh", "Cambridge, MA", "Athens Georgia", "Atlanta, GA, USA", "Ohio")]
    [InlineData("America/New_York", "Georgia, US", "Washington, D.C.", "Yellow Springs, Ohio", "Portland Maine", "New York, NY")]
    [InlineData("America/Detroit", "Ann Arbor", "University of Michigan")]
    [InlineData("America/Chicago", "Urbana-Champaign", "Saint Louis", "st louis", "Oxford, Mississippi")]
    [InlineData("America/Toronto", "London, Ontario", "Waterloo", "Montreal", "Kingston, Canada")]
    [InlineData("Europe/Berlin", "Munich", "München", "Muenchen", "Uni Giessen", "Tübingen, Germany", "Furtwangen, Germany")]
    [InlineData("Europe/London", "Edinburgh", "London", "Oxford", "Cambridge UK", "St. Andrews", "Scotland")]
    [InlineData("Europe/Oslo", "Tromsø", "Tromso")]
    [InlineData("Europe/Warsaw", "Łódź", "Wroclaw")]
    [InlineData("Asia/Kolkata", "Bangalore", "Bengaluru", "New Delhi")]
    [InlineData("Asia/Tokyo", "Kyoto", "Kyoto, Japan")]
    [InlineData("Asia/Kathmandu", "Kathmandu Nepal")]
    public void ReadZone_ATown_GivesItsZone(string expected, params string[] names) =>
        Assert.All(names, name => Assert.Equal(expected, DateText.ReadZone(name).IsUnderstood().Value.Id));

    [Theory]
    [InlineData("Georgia", "Georgia in the US: America/New_York", "Georgia the country: Asia/Tbilisi")]
    [InlineData("Cambridge", "Cambridge, Massachusetts: America/New_York", "Cambridge, England: Europe/London")]
    [InlineData("Portland, USA", "Portland, Maine: America/New_York", "Portland, Oregon: America/Los_Angeles")]
    [InlineData(
        "Durham", "Durham, New Hampshire or Durham, North Carolina: America/New_York", "Durham, England: Europe/London")]
    [InlineData("Texas", "Texas: America/Chicago", "Far West Texas: America/Denver")]
    public void ReadZone_ANameInSeveralZones_Asks(string name, params string[] expected) =>
        Assert.Equal(expected, DateText.ReadZone(name).IsAmbiguous());

    [Theory]
    [InlineData("Bostn", "Boston")]
    [InlineData("Edinbrugh", "Edinburgh")]
    [InlineData("Europe/Munich", "Munich")]
    [InlineData("America/New_Yrok", "America/New_York")]
    [InlineData("Rostov", null)]
    [InlineData("Weston", null)]
    [InlineData("Hogwarts", null)]
    public void ReadZone_AnUnknownName_SuggestsOnlyWhatIsASlipAway(string name, string? meant) =>
        Assert.Equal(meant, Assert.IsType<ParseFailure<DateTimeZone>>(DateText.ReadZone(name)).Correction);

    [Fact]
    public void ReadZone_EveryNameInTheTable_OffersTheZoneOfItsRow()
    {
        using var reader = new StreamReader(typeof(DateText).Assembly.GetManifestResourceStream("Places.txt"));
        var rows = reader.ReadToEnd().Replace("\n  ", " ").Split('\n').Select(row => row.Split('|'));
        var towns = rows.Where(row => row.Length == 3 && row[0][0] != '#')
            .SelectMany(row => row[2].Split(',', StringSplitOptions.TrimEntries), (row, town) => (Zone: row[0].Trim(), town))
            .Where(each => each.town[0] != '(')
            .ToList();

        Assert.True(towns.Count > 1000);
        Assert.All(towns, each => Assert.Contains(each.Zone, DateText.ReadZone(each.town).Readings().Select(zone => zone.Id)));
    }
}
