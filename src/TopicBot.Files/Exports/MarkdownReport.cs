using System.Text.RegularExpressions;
using TopicBot.Parsing.Text;

namespace TopicBot.Files.Exports;

internal static partial class MarkdownReport
{
    public static string Write(Handout handout)
    {
        string?[] blocks =
        [
            $"# {Escape(handout.Title)}",
            handout.Subtitle,
            handout.Warning is { } warning ? $"**{warning}**" : null,
            Escape(handout.Report.Claim),
            .. handout.Listings.SelectMany(Blocks),
            $"## {handout.BarsHeading}",
            Grid(
                ["Choice", "Students", "Share"],
                handout.Bars.Select(bar => new[] { Escape(bar.Label), $"{bar.Count}", handout.Percent(bar.Count) })),
            Escape(handout.Lot),
        ];
        return string.Join("\n\n", blocks.Where(block => !string.IsNullOrEmpty(block))) + "\n";
    }

    private static string[] Blocks(Listing table) =>
    [
        $"## {table.Heading}",
        Escape(table.Note),
        Grid(
            [.. table.Columns.Select(column => column.Name)],
            table.Rows.Select(row => row.Cells.Select(cell => Write(cell, row.IsQuiet)))),
    ];

    private static string Grid(string[] header, IEnumerable<IEnumerable<string>> rows) =>
        string.Join(
            '\n', rows.Prepend(header.Select(_ => "---")).Prepend(header).Select(row => $"| {string.Join(" | ", row)} |"));

    private static string Write(Cell cell, bool isQuiet)
    {
        var text = Escape(cell.Text);
        var linked = cell.Link is { } link
            ? $"[{text}](<{link.AbsoluteUri.Replace("|", "%7C", StringComparison.Ordinal)}>)"
            : text;
        var whole = cell.Aside is null ? linked : $"{linked} ({Escape(cell.Aside)})";
        return isQuiet && whole is not "" ? $"*{whole}*" : whole;
    }

    // No backslash stops a mention or an address from becoming a link, but an invisible word joiner does.
    private static string Escape(string? text) =>
        Markup().Replace(TypedText.Tidy(text ?? ""), @"\$0").Replace("@", "@&#8288;", StringComparison.Ordinal);

    [GeneratedRegex(@"[\\`*_\[\]<>|#~&$^{}]|:(?=[^ 0-9])|(?<=www)\.|^[-+]|(?<=^[0-9]+)[.)]", RegexOptions.IgnoreCase)]
    private static partial Regex Markup();
}
