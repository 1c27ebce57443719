using NodaTime;
using TopicBot.Calendar.Dates;
using TopicBot.Files.Tables;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files.Topics;

/// <summary>Finds the class dates in an outline: in its headings, on lines of their own, or beside most of its topics.</summary>
internal sealed class OutlineDates
{
    private readonly Dictionary<int, (ParseOutcome<LocalDate> Date, string Remainder)> byLine = [];

    public OutlineDates(IReadOnlyList<(LineRole Role, TextLine Line)> lines, DateListReader reader)
    {
        foreach (var (role, line) in lines)
        {
            var readings = Candidates(role, line).Select(each => (Date: reader.TryRead(each.Date), each.Remainder));
            if (readings.FirstOrDefault(each => each.Date is not null) is ({ } date, var rest))
            {
                byLine[line.Number] = (date, rest);
            }
        }

        // A date in one title among many is part of that title.
        var topics = lines.Where(each => !IsHeading(each.Role)).Select(each => each.Line.Number).ToList();
        var dated = topics.Where(byLine.ContainsKey).ToLookup(number => byLine[number].Remainder.Length == 0);
        var besideTitles = dated[false].Count();
        Forget(besideTitles < 2 || 2 * besideTitles < topics.Count ? dated[false] : []);
        Forget(dated[true].Count() < 2 || dated[true].Count() == topics.Count ? dated[true] : []);

        var read = byLine.Values.Select(each => each.Date).OfType<ParseSuccess<LocalDate>>().Select(date => date.Value).ToList();
        if ((read.Count == 0 && byLine.Count < 2) || !DateListReader.AreOneTerm(read))
        {
            byLine.Clear();
        }
    }

    public static bool IsHeading(LineRole role) =>
        role is LineRole.Theme or LineRole.LikelyTheme or LineRole.RequiredTheme or LineRole.ThemeWithTopics;

    public static IEnumerable<DatedLine> Candidates(LineRole role, TextLine line) => role switch
    {
        LineRole.Detail or LineRole.Divider or LineRole.Topics or LineRole.SoleLine => [],
        LineRole.ThemeWithTopics => DatedLine.Candidates(line.Text.Split(':')[0]),
        _ => DatedLine.Candidates(line.Text),
    };

    /// <summary>The line's date, which may have a mistake, and the rest of it.</summary>
    public (ParseOutcome<LocalDate> Date, string Remainder)? Of(TextLine line) =>
        byLine.TryGetValue(line.Number, out var found) ? found : null;

    private void Forget(IEnumerable<int> lineNumbers)
    {
        foreach (var number in lineNumbers)
        {
            byLine.Remove(number);
        }
    }
}
