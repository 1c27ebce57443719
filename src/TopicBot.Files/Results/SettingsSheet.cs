using TopicBot.Assigning.Courses;
using TopicBot.Files.Sheets;
using TopicBot.Files.Tables;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;
using TopicBot.Parsing.Topics;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Results;

/// <summary>The first sheet of the instructor's export: its format, title, policy and seed, named as the flags are.</summary>
internal sealed class SettingsSheet(TextTable table, ParseDiagnostics diagnostics)
{
    public const string Name = "Settings";

    private const string Product = "TopicBot course";
    private const string Format = $"{Product} 1";

    /// <summary>Release 1.0.0 refuses it, where it would otherwise solve the course without its later rules.</summary>
    private const string LaterFormat = $"{Product} 2";

    private const string SolvesTheSame = "\"topicbot solve\" on this file gives the same assignment again.";
    private const string SeedIsSecret = "The seed is left out until the result is announced.";

    public string Title => Find("title")?[1] ?? "";

    public string Seed => Find("seed")?[1] ?? "";

    public static OutputSheet Of(Course course, string title) => new(Name, ["setting", "value"],
    [
        ["format", HasLaterRules(course) ? LaterFormat : Format],
        ["note", $"Private: this holds every ranking. {(course.Seed is "" ? SeedIsSecret : SolvesTheSame)}"],
        ["title", title],
        ["max-per-theme", course.Policy.MaxPerTheme],
        ["objective", Word(course.Policy.Objective)],
        ["unranked", Word(course.Policy.Unranked)],
        ["min-picks", course.Policy.MinPicks],
        .. PlaceRows(course.Policy),
        .. OverflowRows(course.Policy),
        ["seed", course.Seed],
    ]);

    public static bool IsOurs(TextTable table)
    {
        var format = table.Rows.FirstOrDefault(row => row[0] == "format")?[1] ?? "";
        var isKnown = format is Format or LaterFormat;
        if (!isKnown && format.StartsWith(Product, StringComparison.Ordinal))
        {
            throw ParseDiagnostics.Refusal($"{table.Place}: this was exported by a later TopicBot. Update TopicBot to read it.");
        }

        return isKnown;
    }

    public CoursePolicy ReadPolicy() => new()
    {
        MaxPerTheme = ReadCount("max-per-theme"),
        Objective = ReadWord<Objective>("objective"),
        Unranked = ReadWord<UnrankedPolicy>("unranked"),
        MinPicks = ReadCount("min-picks") ?? 1,
        TopicsEach = ReadTopicsEach(),
        GapDays = ReadCount("gap") ?? 1,
        Overflow = ReadWord<Overflow>("overflow"),
    };

    private static bool HasLaterRules(Course course) => course.HasGroups()
        || course.HasSeveralPlaces()
        || course.Menu.HasDates()
        || course.HasTagRules()
        || course.HasPriorities()
        || course.HasWaitingList();

    private static object?[][] OverflowRows(CoursePolicy policy) =>
        policy.Overflow == Overflow.Wait ? [["overflow", Word(policy.Overflow)]] : [];

    private static object?[][] PlaceRows(CoursePolicy policy) =>
        policy.HasSeveralPlaces() ? [["topics-each", policy.TopicsEach?.ToString()], ["gap", policy.GapDays]] : [];

    private static string Word<T>(T value)
        where T : struct, Enum => value.ToString().ToLowerInvariant();

    private TableRow? Find(string setting) =>
        table.Rows.FirstOrDefault(row => HeaderText.Key(row[0]) == HeaderText.Key(setting) && row[1].Length > 0);

    private int? ReadCount(string setting)
    {
        if (Find(setting) is not { } row)
        {
            return null;
        }

        var count = CellValues.Count(row[1]);
        if (count is null)
        {
            Fail(row, "a whole number");
        }

        return count;
    }

    private PlaceCount? ReadTopicsEach()
    {
        if (Find("topics-each") is not { } row)
        {
            return null;
        }

        if (PlaceCountReader.ReadTotal(row[1]) is ParseSuccess<PlaceCount> read)
        {
            return read.Value;
        }

        Fail(row, $"a number up to {PlaceCount.Largest}, or a range such as 1-2");
        return null;
    }

    private T ReadWord<T>(string setting)
        where T : struct, Enum
    {
        if (Find(setting) is not { } row)
        {
            return default;
        }

        var valueByWord = Enum.GetValues<T>().ToDictionary(Word);
        if (!valueByWord.TryGetValue(Spelling.Fold(row[1]), out var value))
        {
            Fail(row, string.Join(" or ", valueByWord.Keys));
        }

        return value;
    }

    private void Fail(TableRow row, string wanted) =>
        diagnostics.Fail(table.At(row), $"{row[0]} is {Quote(row[1])}. Write {wanted}.");
}
