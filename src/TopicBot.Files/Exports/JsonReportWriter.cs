using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;
using NodaTime.Text;
using TopicBot.Assigning.Scoring;
using TopicBot.Files.Reports;

namespace TopicBot.Files.Exports;

/// <summary>A report as JSON, for scripts.</summary>
internal static class JsonReportWriter
{
    private static readonly JsonSerializerOptions Options = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    public static string Write(ResolvedReport resolved)
    {
        var assignment = resolved.Report.Assignment;
        var json = new JsonObject
        {
            ["status"] = assignment.IsProven ? "optimal" : "feasible",
            ["gap"] = assignment.Gap is { } gap && double.IsFinite(gap) ? gap : null,
            ["seed"] = resolved.Report.Course.Seed,
            ["spread"] = resolved.Report.ShowsFigures() ? Write(resolved.Spread) : null,
            ["assignments"] = new JsonArray([.. resolved.Places.Select(place => Write(place, resolved.Report.ShowsRanks))]),
        };
        return json.ToJsonString(Options) + "\n";
    }

    private static JsonObject Write(RankSpread spread) => new()
    {
        ["byRank"] = new JsonArray([.. spread.ByRank.Select(count => (JsonNode)count)]),
        ["notRanked"] = spread.NotRanked,
        ["noRanking"] = spread.NoRanking,
    };

    private static JsonObject Write(ReportPlace place, bool showsRank)
    {
        var json = new JsonObject
        {
            ["student"] = place.Student.Name,
            ["id"] = place.Student.Id,
            ["topic"] = place.Topic.Code,
            ["title"] = place.Topic.Title,
            ["theme"] = place.Topic.Theme,
            ["date"] = place.Date is { } date ? LocalDatePattern.Iso.Format(date) : null,
        };
        if (showsRank)
        {
            json["rank"] = place.Rank;
        }

        return json;
    }
}
