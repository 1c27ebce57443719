using System.Globalization;
using TopicBot.Assigning.Wording;
using TopicBot.Files.Reports;

namespace TopicBot.Files.Handouts;

/// <summary>What the Markdown, LaTeX and HTML handouts say. They differ only in how they set it.</summary>
internal sealed class HandoutContent(ResolvedReport resolved)
{
    public const string BarsHeading = "Which choice students got";

    public AssignmentReport Report { get; } = resolved.Report;

    public string Title => string.IsNullOrWhiteSpace(Report.Title) ? "Topic assignments" : Report.Title;

    public string Subtitle => string.Join(
        " · ",
        English.Count(resolved.StudentCount, "student")
            + (resolved.Waiting.Count > 0 ? $", and {resolved.Waiting.Count} waiting" : ""),
        English.Count(resolved.Talks.Count, resolved.HasGroups ? "group" : "topic"),
        Report.Created.InZone(Report.Zone).Date.ToString("d MMMM uuuu", CultureInfo.InvariantCulture));

    public string? Warning => Report.ShowsRanks ? "Instructor’s copy: it shows each student’s rank." : null;

    public bool ShowsCharts { get; } = resolved.Report.ShowsFigures();

    public IReadOnlyList<RankBar> Bars { get; } = RankBars.Build(resolved.Spread, resolved.Report.RankNames);

    /// <summary>At least 1, so that it can divide.</summary>
    public int LongestBar => Bars.Select(bar => bar.Count).Append(1).Max();

    public string? LotNote => Report.Course.Seed is "" ? null : $"Ties went by lot, with the seed {Report.Course.Seed}.";

    public IReadOnlyList<HandoutTable> Tables { get; } = new HandoutTableBuilder(resolved).Build();

    /// <summary>A bar's share of all places.</summary>
    public string Percent(RankBar bar) =>
        $"{Math.Round(100.0 * bar.Count / resolved.Places.Count, MidpointRounding.AwayFromZero)}%";
}
