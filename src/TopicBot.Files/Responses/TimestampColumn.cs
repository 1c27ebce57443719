using System.Globalization;
using System.Text.RegularExpressions;
using TopicBot.Files.Tables;

namespace TopicBot.Files.Responses;

/// <summary>The column that says when each answer was sent. It only has to put one student's answers in order.</summary>
internal sealed partial class TimestampColumn(int column, IReadOnlyList<TableRow> rows)
{
    private const int MostDays = 31;
    private const int MostMonths = 12;

    /// <summary>Null if no row tells.</summary>
    private readonly Lazy<bool?> isDayFirst = new(() =>
        rows.Select(row => ShowsDayFirst(Stamp().Match(row[column]))).FirstOrDefault(shown => shown is not null));

    public int Column => column;

    public static TimestampColumn? Find(ResponseTable responses)
    {
        var withTimes = responses.Columns.Where(column => responses.HoldsOnly(column, HasTime));
        return responses.KnownColumns[StudentColumn.Time].Concat(withTimes)
            .Select(column => new TimestampColumn(column, responses.Rows))
            .FirstOrDefault();
    }

    /// <summary>
    /// The answer that was sent last. Where the dates leave that open, it is the lowest, as forms add rows below.
    /// </summary>
    public TableRow Latest(IReadOnlyList<TableRow> answers)
    {
        if (!answers.All(row => Stamp().IsMatch(row[column])))
        {
            return answers[^1];
        }

        if (isDayFirst.Value is { } dayFirst)
        {
            return Latest(answers, dayFirst);
        }

        var ifDayFirst = Latest(answers, dayFirst: true);
        if (ifDayFirst == Latest(answers, dayFirst: false))
        {
            return ifDayFirst;
        }

        return answers[^1];
    }

    private static bool HasTime(string cell) => Stamp().Match(cell).Groups["hour"].Success;

    private static bool? ShowsDayFirst(Match stamp)
    {
        var startsWithYear = Number(stamp, "start") > MostDays;
        if (!stamp.Success || startsWithYear)
        {
            return null;
        }

        if (Number(stamp, "start") > MostMonths || stamp.Groups["mark"].Value == ".")
        {
            return true;
        }

        return Number(stamp, "middle") > MostMonths ? false : null;
    }

    /// <summary>Years count by their last two digits, as some forms write no more.</summary>
    private static (int Year, int Month, int Day) Date(Match stamp, bool dayFirst)
    {
        var start = Number(stamp, "start");
        var middle = Number(stamp, "middle");
        var end = Number(stamp, "end");
        if (start > MostDays)
        {
            return (start % 100, middle, end);
        }

        if (dayFirst)
        {
            return (end % 100, middle, start);
        }

        return (end % 100, start, middle);
    }

    private static int SecondOfDay(Match stamp)
    {
        var hour = stamp.Groups["half"].Value.ToUpperInvariant() switch
        {
            "A" => Number(stamp, "hour") % 12,
            "P" => (Number(stamp, "hour") % 12) + 12,
            _ => Number(stamp, "hour"),
        };
        return (hour * 3600) + (Number(stamp, "minute") * 60) + Number(stamp, "second");
    }

    private static int Number(Match stamp, string name)
    {
        var group = stamp.Groups[name];
        if (group.Success)
        {
            return int.Parse(group.Value, CultureInfo.InvariantCulture);
        }

        return 0;
    }

    private TableRow Latest(IReadOnlyList<TableRow> answers, bool dayFirst) => answers.MaxBy(row =>
    {
        var stamp = Stamp().Match(row[column]);
        return (Date(stamp, dayFirst), SecondOfDay(stamp), row.Number);
    })!;

    [GeneratedRegex(
        @"^(?<start>[0-9]{1,4})(?<mark>[-/.])(?<middle>[0-9]{1,2})[-/.](?<end>[0-9]{1,4})"
        + @"(?:[ T,]+(?<hour>[0-9]{1,2})[:.](?<minute>[0-9]{2})(?:[:.](?<second>[0-9]{2}))?\s?(?:(?<half>[AP])\.?\s?M)?)?",
        RegexOptions.IgnoreCase)]
    private static partial Regex Stamp();
}
