using System.Globalization;
using System.Text.RegularExpressions;
using TopicBot.Files.Exports;

namespace TopicBot.Files;

/// <summary>The column that says when each answer was sent. It only has to put one student's answers in order.</summary>
internal sealed partial class Timestamps(int column, IReadOnlyList<Row> rows)
{
    private readonly Lazy<bool?> isDayFirst = new(() =>
        rows.Select(row => ShowsDayFirst(Stamp().Match(row[column]))).FirstOrDefault(shown => shown is not null));

    public int Column => column;

    public static Timestamps? Find(Responses form) => form.Known[StudentColumn.Time]
        .Concat(form.Columns.Where(column => form.HoldsOnly(column, cell => Stamp().Match(cell).Groups["hour"].Success)))
        .Select(column => new Timestamps(column, form.Rows))
        .FirstOrDefault();

    /// <summary>
    /// The answer that was sent last. Where the dates leave that open, it is the lowest, as forms add rows below.
    /// </summary>
    public Row Latest(IReadOnlyList<Row> answers)
    {
        if (!answers.All(row => Stamp().IsMatch(row[column])))
        {
            return answers[^1];
        }

        var (dayFirst, monthFirst) = (Latest(answers, isDayFirst.Value ?? true), Latest(answers, isDayFirst.Value ?? false));
        return dayFirst == monthFirst ? dayFirst : answers[^1];
    }

    private static bool? ShowsDayFirst(Match stamp) =>
        !stamp.Success || Part(stamp, "a") > 31 ? null
            : Part(stamp, "a") > 12 || stamp.Groups["mark"].Value == "." ? true : Part(stamp, "b") > 12 ? false : null;

    private static (int Year, int Month, int Day, int Second) Moment(Match stamp, bool dayFirst)
    {
        var (a, b, c) = (Part(stamp, "a"), Part(stamp, "b"), Part(stamp, "c"));
        var half = stamp.Groups["half"].Value.ToUpperInvariant();
        var hour = half.Length == 0 ? Part(stamp, "hour") : (Part(stamp, "hour") % 12) + (half == "P" ? 12 : 0);
        var second = (hour * 3600) + (Part(stamp, "minute") * 60) + Part(stamp, "second");
        return a > 31 ? (a % 100, b, c, second) : dayFirst ? (c % 100, b, a, second) : (c % 100, a, b, second);
    }

    private static int Part(Match stamp, string name) => stamp.Groups[name] is { Success: true } part
        ? int.Parse(part.Value, CultureInfo.InvariantCulture)
        : 0;

    private Row Latest(IReadOnlyList<Row> answers, bool dayFirst) =>
        answers.MaxBy(row => (Moment(Stamp().Match(row[column]), dayFirst), row.Number))!;

    [GeneratedRegex(
        @"^(?<a>[0-9]{1,4})(?<mark>[-/.])(?<b>[0-9]{1,2})[-/.](?<c>[0-9]{1,4})"
        + @"(?:[ T,]+(?<hour>[0-9]{1,2})[:.](?<minute>[0-9]{2})(?:[:.](?<second>[0-9]{2}))?\s?(?:(?<half>[AP])\.?\s?M)?)?",
        RegexOptions.IgnoreCase)]
    private static partial Regex Stamp();
}
