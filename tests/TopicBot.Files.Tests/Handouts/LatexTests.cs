using System.Diagnostics;
using System.Globalization;
using TopicBot.Files.Exports;
using TopicBot.Files.Handouts;
using TopicBot.Files.Reports;
using TopicBot.Files.Tests.Support;

namespace TopicBot.Files.Tests.Handouts;

public sealed class LatexTests
{
    [Theory]
    [InlineData(@"5% & a_b \ {c} $#", @"5\% \& a\_b \textbackslash{} \{c\} \$\#")]
    [InlineData("Zoe\u0308 Łukasz", "Zoë Łukasz")]
    [InlineData("Nguyễn", @"Nguy\~{\^{e}}n")]
    [InlineData("λ ≤ 1", @"$\lambda$ $\leq$ 1")]
    [InlineData("Иван, 李明 🚀", "Ivan, LiMing :rocket:")]
    [InlineData("a--b, self-made", "a-{}-b, self-made")]
    public void Escape_AnyText_PrintsItOrSpellsItOut(string text, string expected) =>
        Assert.Equal(expected, LatexText.Escape(text));

    [Fact]
    public async Task Latex_AwkwardText_CompilesWithinTheMargins()
    {
        var report = Samples.Of([string.Join(' ', Samples.Awkward[12..17]), .. Samples.Awkward, "two\n\nlines\0"]);

        // The names of ranks are the bot's own, and short.
        var log = await Compile(report with { RankNames = ["love it"] });

        Assert.DoesNotContain("Overfull", log);
    }

    [Fact]
    public async Task Latex_WholeAlphabetsWithNoSchedule_CompilesWithNoGlyphMissing()
    {
        var letters = Enumerable.Range(0x21, 0x700).Concat(Enumerable.Range(0x1E00, 0x600)).Select(code => (char)code)
            .Where(letter => char.GetUnicodeCategory(letter) != UnicodeCategory.OtherNotAssigned);

        var log = await Compile(
            Samples.Of([.. letters.Chunk(40).Select(some => string.Join(' ', some))]) with { Schedule = null });

        Assert.DoesNotContain("Missing character", log);
    }

    private static async Task<string> Compile(AssignmentReport report)
    {
        var pdflatex = Needs.Program("pdflatex");
        using var folder = new ScratchFolder();
        await File.WriteAllBytesAsync(folder["report.tex"], report.Bytes(ExportFormat.Latex));
        using var run = Process.Start(new ProcessStartInfo(pdflatex, "-interaction=batchmode -halt-on-error report.tex")
        {
            WorkingDirectory = folder.Root,
            RedirectStandardOutput = true,
        })!;
        await run.WaitForExitAsync();

        var log = await File.ReadAllTextAsync(folder["report.log"]);
        Assert.True(run.ExitCode == 0 && File.Exists(folder["report.pdf"]), log[^Math.Min(log.Length, 1500)..]);
        return log;
    }
}
