using TopicBot.Assigning.Wording;
using TopicBot.Files.IO;
using TopicBot.Files.Reports;
using TopicBot.Files.Sheets;

namespace TopicBot.Files.Exports;

/// <summary>A report as tables of plain values.</summary>
internal static class ReportSheets
{
    public static IEnumerable<OutputSheet> All(ResolvedReport resolved)
    {
        yield return Assignments(resolved);
        if (resolved.HasGroups)
        {
            yield return Groups(resolved);
        }

        if (resolved.Report.Schedule is not null)
        {
            yield return Schedule(resolved);
        }

        if (resolved.Report.ShowsRanks)
        {
            yield return Demand(resolved.Report);
        }

        if (resolved.Report.ShowsRanks && resolved.Waiting.Count > 0)
        {
            var rows = resolved.Waiting.Select(object?[] (student, index) => [index + 1, student.Name, student.Id]);
            yield return new("Waiting", ["position", "student", "id"], [.. rows]);
        }
    }

    /// <summary>A row for each place.</summary>
    public static OutputSheet Assignments(ResolvedReport resolved)
    {
        List<string> header = ["student", "id", "topic", "title", "theme", "date"];
        if (resolved.Roles.Count > 0)
        {
            header.Add("role");
        }

        if (resolved.HasGroups)
        {
            header.Add("group");
        }

        if (resolved.Report.ShowsRanks)
        {
            header.Add("rank");
        }

        return new("Assignments", header, [.. resolved.Places.Select(place => AssignmentRow(place, resolved))]);
    }

    private static List<object?> AssignmentRow(ReportPlace place, ResolvedReport resolved)
    {
        var topic = place.Topic;
        List<object?> row = [place.Student.Name, place.Student.Id, topic.Code, topic.Title, topic.Theme, place.Date];
        if (resolved.Roles.Count > 0)
        {
            row.Add(place.Role);
        }

        if (resolved.HasGroups)
        {
            row.Add(place.Group);
        }

        if (resolved.Report.ShowsRanks)
        {
            var isNumber = place.Rank is not null && resolved.Report.RankNames is null;
            row.Add(isNumber ? place.Rank : resolved.RankName(place));
        }

        return row;
    }

    private static OutputSheet Groups(ResolvedReport resolved)
    {
        var rows = resolved.Talks.Select(talk => new object?[]
        {
            talk.Topic.Code, talk.Topic.Title, talk.Group, talk.Date, talk.Students.Count, Members(talk),
        });
        return new("Groups", ["topic", "title", "group", "date", "size", "members"], [.. rows]);
    }

    private static string Members(ReportTalk talk) =>
        English.Clip(string.Join("; ", talk.Students.Select(student => student.Name)), InputLimits.CellLength);

    private static OutputSheet Schedule(ResolvedReport resolved)
    {
        List<object?[]> rows = [];
        foreach (var day in resolved.Agenda())
        {
            if (day.Talks.Count == 0)
            {
                rows.Add([day.Date, null, day.WhyEmpty]);
            }

            foreach (var talk in day.Talks)
            {
                var topic = talk.Topic;
                rows.AddRange(
                    Who(talk, resolved).Select(object?[] (who) => [day.Date, topic.Code, talk.Title, topic.Theme, .. who]));
            }
        }

        string[] role = resolved.Roles.Count > 0 ? ["role"] : [];
        return new("Schedule", ["date", "topic", "title", "theme", "student", .. role], rows);
    }

    /// <summary>The last cells of each of a talk's rows in the schedule.</summary>
    private static IEnumerable<string?[]> Who(ReportTalk talk, ResolvedReport resolved)
    {
        if (resolved.Roles.Count > 0)
        {
            return talk.Places.Select(string?[] (place) => [place.Student.Name, place.Role]);
        }

        return resolved.HasGroups ? [[Members(talk)]] : talk.Places.Select(string?[] (place) => [place.Student.Name]);
    }

    private static OutputSheet Demand(AssignmentReport report)
    {
        var ranks = Enumerable.Range(1, TopicPopularity.Ranks).Select(rank => RankBars.Name(rank, report.RankNames));
        return new("Demand", ["topic", "title", .. ranks], [.. TopicPopularity.Of(report.Course).Select(DemandRow)]);
    }

    private static object?[] DemandRow(TopicPopularity demand) =>
        [demand.Topic.Code, demand.Topic.Title, .. demand.ByRank.Cast<object>()];
}
