using System.Text;
using NodaTime;
using TopicBot.Files.Exports;
using TopicBot.Files.Reports;
using TopicBot.Files.Tests.Support;

namespace TopicBot.Files.Tests.Exports;

public sealed class CalendarTests
{
    [Fact]
    public void Ics_AcrossAClockChange_KeepsTheLocalTime()
    {
        Assert.Equal([":20270323T130000Z", ":20270330T120000Z", ":20270413T120000Z"], Values(Samples.Small, "DTSTART"));
        Assert.Equal([":20270323T143000Z", ":20270330T133000Z", ":20270413T133000Z"], Values(Samples.Small, "DTEND"));
    }

    [Fact]
    public void Ics_NoTime_HasWholeDays()
    {
        var schedule = Samples.Small.Schedule!;
        var report = Samples.Small with { Schedule = schedule with { Plan = schedule.Plan with { Time = null } } };

        Assert.Equal(";VALUE=DATE:20270323", Values(report, "DTSTART")[0]);
        Assert.Equal(";VALUE=DATE:20270324", Values(report, "DTEND")[0]);
    }

    [Fact]
    public void Ics_ExportedAgainWithOtherDates_UpdatesTheSameEvents()
    {
        var (before, schedule) = (Samples.Small, Samples.Small.Schedule!);
        var after = before with
        {
            Created = before.Created + Duration.FromSeconds(5),
            Schedule = schedule with { Dates = schedule.Dates.ToDictionary(date => date.Key, date => date.Value.PlusWeeks(4)) },
        };

        Assert.Equal(3, Values(before, "UID").Distinct().Count());
        Assert.Equal(Values(before, "UID"), Values(after, "UID"));
        Assert.True(string.CompareOrdinal(Values(after, "SEQUENCE")[0], Values(before, "SEQUENCE")[0]) > 0);
        Assert.Empty(Values(before, "UID").Intersect(Values(before with { Title = "Another course" }, "UID")));
    }

    [Theory]
    [InlineData(@"C:\new\Name, b; c \\", @"C:\\new\\Name\, b\; c \\\\")]
    [InlineData("a\r\nEND:VEVENT", "a END:VEVENT")]
    [InlineData("<b>x</b>", "<\u2060b>x<\u2060/b>")]
    public void Ics_TextWithTheFormatsSigns_IsEscaped(string text, string expected) =>
        Assert.Equal([$":{expected} ({expected})"], Values(Samples.Of(text), "SUMMARY"));

    [Fact]
    public void Ics_LongText_IsFoldedBetweenCharacters()
    {
        var report = Samples.Of(Samples.Awkward);

        Assert.All(report.Text(ExportFormat.Ics).Split("\r\n"), line => Assert.InRange(Encoding.UTF8.GetByteCount(line), 0, 75));
        Assert.StartsWith($":{Samples.Awkward[^1]} (", Values(report, "SUMMARY")[^1]);
    }

    [Fact]
    public void Ics_NoSchedule_Throws() =>
        Assert.Throws<ArgumentException>(() => ReportExporter.Write(Samples.Small with { Schedule = null }, ExportFormat.Ics));

    // By the standard's own rules, so that a fault shared by the library's writer and reader cannot hide.
    private static string[] Values(AssignmentReport report, string property) =>
    [
        .. report.Text(ExportFormat.Ics).Replace("\r\n ", "").Split("\r\n")
            .Where(line => line.StartsWith(property, StringComparison.Ordinal))
            .Select(line => line[property.Length..]),
    ];
}
