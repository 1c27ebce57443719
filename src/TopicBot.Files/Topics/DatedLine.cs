using System.Text.RegularExpressions;

namespace TopicBot.Files.Topics;

/// <summary>A line of a syllabus, taken apart into what may be its date and the rest: "Week 2 (Tue 19 Jan): Memory".</summary>
internal sealed partial record DatedLine(string Date, string Remainder)
{
    private const int MostParts = 6;

    /// <summary>Each way to take it apart, the whole line first.</summary>
    public static IEnumerable<DatedLine> Candidates(string line)
    {
        var text = line.Replace("**", "").Trim().TrimEnd(':');
        if (!text.Any(char.IsDigit))
        {
            return [];
        }

        var marks = Separator().Matches(text).Take(MostParts).ToList();
        int[] starts = [0, .. marks.Select(mark => mark.Index + mark.Length)];
        int[] ends = [.. marks.Select(mark => mark.Index), text.Length];
        var spans = starts.SelectMany(_ => ends, (start, end) => (Start: start, End: end)).Where(span => span.Start < span.End);
        return spans.OrderByDescending(span => span.End - span.Start)
            .Select(span => new DatedLine(text[span.Start..span.End], Without(text, span.Start, span.End)))
            .Where(candidate => CouldBeDate().IsMatch(candidate.Date));
    }

    /// <summary>The brackets around a date, or else one of the marks beside it, go with it.</summary>
    private static string Without(string text, int start, int end)
    {
        var (before, after) = (text[..start].TrimEnd(), text[end..].TrimStart());
        if (before.EndsWith('(') && after.StartsWith(')'))
        {
            (before, after) = (before[..^1].TrimEnd(), after[1..]);
            return Trimmed(before + after);
        }

        return Trimmed($"{Trimmed(before)}{(before.Length > 0 ? ": " : "")}{Trimmed(after)}");
    }

    private static string Trimmed(string text) => text.Trim(' ', '\t', ':', ',', '-', '–', '—', '|', '·');

    [GeneratedRegex(@"\s*(?::\s|[,()|·\t—]|\s[-–]\s)\s*")]
    private static partial Regex Separator();

    // "2.1", "1.2.10" and "3-4" number sections far more often than days.
    [GeneratedRegex(@"^(?![0-9]{1,2}(?:[-.][0-9]{1,2}){1,2}$)(?=.*[0-9]).{3,45}$")]
    private static partial Regex CouldBeDate();
}
