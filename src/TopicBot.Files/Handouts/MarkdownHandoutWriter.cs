using System.Text.RegularExpressions;
using TopicBot.Parsing.Text;

namespace TopicBot.Files.Handouts;

/// <summary>A handout in Markdown with tables, as GitHub and most course sites show it.</summary>
internal static partial class MarkdownHandoutWriter
{
    public static string Write(HandoutContent handout)
    {
        string?[] blocks =
        [
            $"# {Escape(handout.Title)}",
            handout.Subtitle,
            handout.Warning is { } warning ? $"**{warning}**" : null,
            Escape(handout.Report.Claim),
            .. handout.Tables.SelectMany(Blocks),
            handout.ShowsCharts ? Bars(handout) : null,
            Escape(handout.LotNote),
        ];
        return string.Join("\n\n", blocks.Where(block => !string.IsNullOrEmpty(block))) + "\n";
    }

    private static string Bars(HandoutContent handout)
    {
        var rows = handout.Bars.Select(bar => new[] { Escape(bar.Label), $"{bar.Count}", handout.Percent(bar) });
        return $"## {HandoutContent.BarsHeading}\n\n{Table(["Choice", "Students", "Share"], rows)}";
    }

    private static string[] Blocks(HandoutTable table) =>
    [
        $"## {table.Heading}",
        Escape(table.Note),
        Table(
            [.. table.Columns.Select(column => column.Name)],
            table.Rows.Select(row => row.Cells.Select(cell => Write(cell, row.IsQuiet)))),
    ];

    private static string Table(string[] header, IEnumerable<IEnumerable<string>> rows)
    {
        IEnumerable<string>[] lines = [header, header.Select(_ => "---"), .. rows];
        return string.Join('\n', lines.Select(cells => $"| {string.Join(" | ", cells)} |"));
    }

    private static string Write(HandoutCell cell, bool isQuiet)
    {
        var text = Escape(cell.Text);
        if (cell.Link is not null)
        {
            text = $"[{text}](<{cell.Link.AbsoluteUri.Replace("|", "%7C", StringComparison.Ordinal)}>)";
        }

        if (cell.Aside is not null)
        {
            text += $" ({Escape(cell.Aside)})";
        }

        return isQuiet && text is not "" ? $"*{text}*" : text;
    }

    // No backslash stops a mention or an address from becoming a link, but an invisible word joiner does.
    private static string Escape(string? text) =>
        Markup().Replace(TypedText.Tidy(text ?? ""), @"\$0").Replace("@", "@&#8288;", StringComparison.Ordinal);

    [GeneratedRegex(@"[\\`*_\[\]<>|#~&$^{}]|:(?=[^ 0-9])|(?<=www)\.|^[-+]|(?<=^[0-9]+)[.)]", RegexOptions.IgnoreCase)]
    private static partial Regex Markup();
}
