using NodaTime;
using NodaTime.TimeZones;

namespace TopicBot.Calendar.Dates;

/// <summary>One moment that a text may mean.</summary>
internal sealed record MomentReading(ZonedDateTime Moment, params IReadOnlyList<string> Warnings)
{
    private static readonly ZoneLocalMappingResolver LaterOfTwo =
        Resolvers.CreateMappingResolver(Resolvers.ReturnLater, Resolvers.ReturnForwardShifted);

    /// <summary>What tells it from the other readings, where its date and time do not.</summary>
    public string? Note { get; init; }

    public string Label => DateText.Write(Moment.LocalDateTime) + (Note is null ? "" : $" ({Note})");

    public static MomentReading At(LocalDateTime local, DateTimeZone zone)
    {
        var mapping = zone.MapLocal(local);
        var moment = LaterOfTwo(mapping);
        return mapping.Count switch
        {
            0 => new(
                moment, $"The clocks skip {DateText.Write(local)} in {zone.Id}, so I took {DateText.Write(moment.TimeOfDay)}."),
            1 => new(moment),
            _ => new(moment, $"The clocks go back in {zone.Id}, so {DateText.Write(local)} comes twice. I took the second."),
        };
    }

    /// <summary>Days keep the time on the wall across a clock change; hours are hours that pass.</summary>
    public static MomentReading After(Period period, ZonedDateTime now)
    {
        var local = now.LocalDateTime.PlusMonths(period.Months).PlusDays(period.Days);
        var day = period.HasDateComponent ? At(local, now.Zone) : new(now);
        return day with { Moment = day.Moment + Duration.FromMinutes(period.Minutes) };
    }
}
