namespace TopicBot.Files.Exports;

/// <summary>A report as tables of plain values.</summary>
internal static class ReportSheets
{
    public static IEnumerable<Sheet> All(Roll roll)
    {
        yield return Assignments(roll);
        if (roll.Report.Schedule is not null)
        {
            yield return new("Schedule", ["date", "topic", "title", "theme", "student"], [.. roll.Agenda().SelectMany(Rows)]);
        }

        if (roll.Report.ShowsRanks)
        {
            yield return new(
                "Demand",
                [
                    "topic",
                    "title",
                    .. Enumerable.Range(1, Demand.Ranks).Select(rank => RankBars.Name(rank, roll.Report.RankNames)),
                ],
                [.. Demand.Of(roll.Report.Course).Select(Row)]);
        }
    }

    public static Sheet Assignments(Roll roll)
    {
        string[] header = ["student", "id", "topic", "title", "theme", "date"];
        return new("Assignments", roll.Report.ShowsRanks ? [.. header, "rank"] : header, [.. roll.Seats.Select(Row)]);

        object?[] Row(Seat seat)
        {
            object?[] row = [seat.Student.Name, seat.Student.Id, seat.Topic.Code, seat.Topic.Title, seat.Topic.Theme, seat.Date];
            object rank = seat.Rank is { } number && roll.Report.RankNames is null ? number : roll.RankName(seat);
            return roll.Report.ShowsRanks ? [.. row, rank] : row;
        }
    }

    private static IEnumerable<object?[]> Rows(ClassDay day) => day.Talks.SelectMany(talk => talk.Seats)
        .Select(seat => new object?[] { day.Date, seat.Topic.Code, seat.Topic.Title, seat.Topic.Theme, seat.Student.Name })
        .DefaultIfEmpty([day.Date, null, day.WhyEmpty]);

    private static object?[] Row(Demand demand) => [demand.Topic.Code, demand.Topic.Title, .. demand.ByRank.Cast<object>()];
}
