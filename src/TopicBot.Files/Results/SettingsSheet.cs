using TopicBot.Assigning.Courses;
using TopicBot.Files.Exports;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;

namespace TopicBot.Files;

/// <summary>The first sheet of the instructor's export: its format, title, policy and seed, named as the flags are.</summary>
internal sealed class SettingsSheet(Table table, ParseDiagnostics notes)
{
    public const string Name = "Settings";

    private const string Product = "TopicBot course";
    private const string Format = $"{Product} 1";

    public string Title => Find("title")?[1] ?? "";

    public string Seed => Find("seed")?[1] ?? "";

    public CoursePolicy Policy => new()
    {
        MaxPerTheme = Count("max-per-theme"),
        Objective = Word<Objective>("objective"),
        Unranked = Word<UnrankedPolicy>("unranked"),
        MinPicks = Count("min-picks") ?? 1,
    };

    public static Sheet Write(Course course, string title) => new(Name, ["setting", "value"],
    [
        ["format", Format],
        ["note", "Private: this holds every ranking. \"topicbot solve\" on this file gives the same assignment again."],
        ["title", title],
        ["max-per-theme", course.Policy.MaxPerTheme],
        ["objective", Word(course.Policy.Objective)],
        ["unranked", Word(course.Policy.Unranked)],
        ["min-picks", course.Policy.MinPicks],
        ["seed", course.Seed],
    ]);

    public static bool IsOurs(Table table) => table.Rows.FirstOrDefault(row => row[0] == "format")?[1] switch
    {
        Format => true,
        { } later when later.StartsWith(Product, StringComparison.Ordinal) =>
            throw ParseDiagnostics.Refusal($"{table.Place}: this was exported by a later TopicBot. Update TopicBot to read it."),
        _ => false,
    };

    private static string Word<T>(T value)
        where T : struct, Enum => value.ToString().ToLowerInvariant();

    private Row? Find(string setting) =>
        table.Rows.FirstOrDefault(row => Headers.Key(row[0]) == Headers.Key(setting) && row[1].Length > 0);

    private int? Count(string setting) => Find(setting) is { } row
        ? Cells.Count(row[1]) ?? Refuse<int>(row, "a whole number")
        : null;

    private T Word<T>(string setting)
        where T : struct, Enum
    {
        var words = Enum.GetValues<T>().ToDictionary(Word);
        return Find(setting) is not { } row ? default
            : words.TryGetValue(Spelling.Fold(row[1]), out var value) ? value
            : Refuse<T>(row, string.Join(" or ", words.Keys));
    }

    private T Refuse<T>(Row row, string wanted)
        where T : struct
    {
        notes.Fail(table.At(row), $"{row[0]} is {ParseDiagnostics.Quote(row[1])}. Write {wanted}.");
        return default;
    }
}
