using System.Text;
using System.Text.Json.Nodes;

namespace TopicBot.Tests.CommandLine;

/// <summary>One class, saved the ways that instructors save it.</summary>
public sealed class SampleFileTests
{
    private static readonly Dictionary<string, Func<string, byte[]>> OtherSavings = new()
    {
        ["UTF-16 with CRLF"] = text =>
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text.ReplaceLineEndings("\r\n"))],
        ["Windows-1252"] = text => CodePagesEncodingProvider.Instance.GetEncoding(1252).GetBytes(text),
        ["CR"] = text => Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r")),
        ["a title and empty rows"] = text => Encoding.UTF8.GetBytes($"Spring term\n\n{text}\n\n"),
        ["upper case"] = text => Encoding.UTF8.GetBytes(text.ToUpperInvariant()),
        ["decomposed accents"] = text => Encoding.UTF8.GetBytes(text.Normalize(NormalizationForm.FormD)),
    };

    public static TheoryData<string> Rankings { get; } =
    [
        "clean.csv", "google-forms-choices-resubmitted.csv", "google-forms-grid.csv",
        "moodle-fair-allocation.csv", "qualtrics.csv",
        "typed-in-one-cell.csv",
    ];

    [Theory]
    [InlineData("excel-semicolons-cp1252.csv", "code title theme required weight")]
    [InlineData("merged-theme-cells.xlsx", "code title theme required weight")]
    [InlineData("pasted-from-a-sheet-utf16.txt", "code title theme required weight")]
    [InlineData("pasted-list.txt", "title theme required")]
    [InlineData("moodle-choices.csv", "title")]
    public async Task Check_ATopicsFile_ReadsAsTheCleanOne(string name, string fields)
    {
        var (clean, other) = (await Check(Sample("topics/clean.csv")), await Check(Sample($"topics/{name}")));

        Assert.Equal(10, other["topics"].AsArray().Count);
        Assert.Equal(Fields(clean["topics"], fields), Fields(other["topics"], fields));
        Assert.Equal(
            fields.Contains("theme") ? Fields(clean["themes"], "name required") : [], Fields(other["themes"], "name required"));
    }

    [Theory]
    [MemberData(nameof(Rankings))]
    [InlineData("microsoft-forms.xlsx")]
    public async Task Check_ARankingsFile_ReadsAsTheCleanOne(string name)
    {
        var expected = File.ReadLines(Sample("rankings/clean.csv")).Skip(1).Select(line => line.Replace(',', ' '));

        var read = await Check(Sample("topics/clean.csv"), Sample($"rankings/{name}"));

        Assert.Equal(expected, Students(read));
        Assert.Equal(name.Contains("resubmitted"), $"{read["warnings"]}".Contains("answered 2 times"));
    }

    [Theory]
    [MemberData(nameof(Rankings))]
    public async Task Check_ARankingsFileSavedInOtherWays_ReadsTheSame(string name)
    {
        using var folder = new ScratchFolder();
        var expected = Students(await Check(Sample("topics/clean.csv"), Sample($"rankings/{name}")));
        foreach (var (way, save) in OtherSavings)
        {
            await File.WriteAllBytesAsync(folder[way], save(await File.ReadAllTextAsync(Sample($"rankings/{name}"))));

            var read = await Check(Sample("topics/clean.csv"), folder[way]);

            Assert.Equal(expected, Students(read).Select(line => line.Normalize()), StringComparer.OrdinalIgnoreCase);
        }
    }

    [Fact]
    public async Task Check_CanvasGradebook_GivesEightNamesAndNoGrades()
    {
        var read = await Check(Sample("topics/clean.csv"), Sample("rosters/canvas-gradebook.csv"));

        Assert.Equal(
            ["Ada Quill", "Bo Nyström", "Chidi O'Hare", "Dana van Oss", "Émile Roux", "Farah Zed", "Gus Tamm", "Hana Ito"],
            Students(read));
        Assert.DoesNotContain(".00", $"{read}");
    }

    private static string Sample(string path) => Needs.Shared($"files/{path}");

    private static async Task<JsonNode> Check(params string[] files) =>
        (await Run.Of(["check", .. files, "--format", "json"])).Json;

    private static IEnumerable<string> Fields(JsonNode items, string fields) => items.AsArray().Select(item =>
        string.Join('|', fields.Split(' ').Select(field => item[field])).Replace('’', '\'').Replace('“', '"').Replace('”', '"'));

    private static List<string> Students(JsonNode read) => [.. read["students"].AsArray().Select(student => string.Join(
        ' ', student["ranking"].AsArray().Select(tier => string.Join('=', tier.AsArray())).Prepend((string)student["student"])))];
}
