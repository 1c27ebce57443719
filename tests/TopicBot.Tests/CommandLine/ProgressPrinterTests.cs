using Microsoft.Extensions.Time.Testing;
using TopicBot.Terminal;

namespace TopicBot.Tests.CommandLine;

public sealed class ProgressPrinterTests
{
    [Fact]
    public void Report_OverALongSearch_PrintsEachPieceOfNewsOnceAndRepeatsTheLastNowAndThen()
    {
        var clock = new FakeTimeProvider();
        using var error = new StringWriter { NewLine = "\n" };
        using var printer = new ProgressPrinter(error, clock);

        printer.Report(new(HasAssignment: false, Gap: null));
        clock.Advance(TimeSpan.FromSeconds(3));
        printer.Report(new(HasAssignment: true, Gap: 0.5));
        printer.Report(new(HasAssignment: true, Gap: 0.00001));
        clock.Advance(TimeSpan.FromSeconds(12));

        Assert.Equal(
            """
            1 s: Searching for an assignment. Ctrl+C stops.
            4 s: Found an assignment within 0.1% of the best; searching on. Ctrl+C takes it.
            14 s: Found an assignment within 0.1% of the best; searching on. Ctrl+C takes it.

            """,
            $"{error}");
    }
}
