using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;
using NodaTime.Text;

namespace TopicBot.Files.Exports;

internal static class JsonReport
{
    private static readonly JsonSerializerOptions Options = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    public static string Write(Roll roll)
    {
        var (assignment, spread) = (roll.Report.Assignment, roll.Spread);
        var json = new JsonObject
        {
            ["status"] = assignment.IsProven ? "optimal" : "feasible",
            ["gap"] = assignment.Gap is { } gap && double.IsFinite(gap) ? gap : null,
            ["seed"] = roll.Report.Course.Seed,
            ["spread"] = new JsonObject
            {
                ["byRank"] = new JsonArray([.. spread.ByRank.Select(count => (JsonNode)count)]),
                ["notRanked"] = spread.NotRanked,
                ["noRanking"] = spread.NoRanking,
            },
            ["assignments"] = new JsonArray([.. roll.Seats.Select(seat => Write(seat, roll.Report.ShowsRanks))]),
        };
        return json.ToJsonString(Options) + "\n";
    }

    private static JsonObject Write(Seat seat, bool showsRank)
    {
        var json = new JsonObject
        {
            ["student"] = seat.Student.Name,
            ["id"] = seat.Student.Id,
            ["topic"] = seat.Topic.Code,
            ["title"] = seat.Topic.Title,
            ["theme"] = seat.Topic.Theme,
            ["date"] = seat.Date is { } date ? LocalDatePattern.Iso.Format(date) : null,
        };
        if (showsRank)
        {
            json["rank"] = seat.Rank;
        }

        return json;
    }
}
