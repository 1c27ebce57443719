using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using NodaTime.Text;
using TopicBot.Assigning.Scoring;
using TopicBot.Files.Reports;

namespace TopicBot.Files.Exports;

/// <summary>A report as JSON, for scripts.</summary>
internal static class JsonReportWriter
{
    private static readonly JsonWriterOptions Options = new()
    {
        Indented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    public static ReadOnlyMemory<byte> Write(ResolvedReport resolved)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, Options))
        {
            WriteReport(json, resolved);
        }

        buffer.Write("\n"u8);
        return buffer.WrittenMemory;
    }

    private static void WriteReport(Utf8JsonWriter json, ResolvedReport resolved)
    {
        var report = resolved.Report;
        json.WriteStartObject();
        json.WriteString("status", report.Assignment.IsProven ? "optimal" : "feasible");
        WriteNumber(json, "gap", report.Assignment.Gap);
        json.WriteString("seed", report.Course.Seed);
        WriteSpread(json, report.ShowsFigures() ? resolved.Spread : null);
        json.WriteStartArray("assignments");
        foreach (var place in resolved.Places)
        {
            WritePlace(json, place, report.ShowsRanks);
        }

        json.WriteEndArray();
        WriteWaiting(json, resolved);
        json.WriteEndObject();
    }

    /// <summary>A file for the class counts those who wait, and does not name them.</summary>
    private static void WriteWaiting(Utf8JsonWriter json, ResolvedReport resolved)
    {
        json.WriteNumber("waitingCount", resolved.Waiting.Count);
        if (!resolved.Report.ShowsRanks && resolved.Waiting.Count > 0)
        {
            json.WriteNull("waiting");
            return;
        }

        json.WriteStartArray("waiting");
        foreach (var student in resolved.Waiting)
        {
            json.WriteStringValue(student.Name);
        }

        json.WriteEndArray();
    }

    private static void WriteSpread(Utf8JsonWriter json, RankSpread? spread)
    {
        if (spread is null)
        {
            json.WriteNull("spread");
            return;
        }

        json.WriteStartObject("spread");
        json.WriteStartArray("byRank");
        foreach (var count in spread.ByRank)
        {
            json.WriteNumberValue(count);
        }

        json.WriteEndArray();
        json.WriteNumber("notRanked", spread.NotRanked);
        json.WriteNumber("noRanking", spread.NoRanking);
        json.WriteEndObject();
    }

    private static void WritePlace(Utf8JsonWriter json, ReportPlace place, bool showsRank)
    {
        json.WriteStartObject();
        json.WriteString("student", place.Student.Name);
        json.WriteString("id", place.Student.Id);
        json.WriteString("topic", place.Topic.Code);
        json.WriteString("title", place.Topic.Title);
        json.WriteString("theme", place.Topic.Theme);
        json.WriteString("role", place.Role);
        json.WriteNumber("group", place.Group);
        json.WriteString("date", place.Date is { } date ? LocalDatePattern.Iso.Format(date) : null);
        if (showsRank)
        {
            WriteNumber(json, "rank", place.Rank);
        }

        json.WriteEndObject();
    }

    private static void WriteNumber(Utf8JsonWriter json, string name, double? number)
    {
        if (number is { } value && double.IsFinite(value))
        {
            json.WriteNumber(name, value);
        }
        else
        {
            json.WriteNull(name);
        }
    }
}
