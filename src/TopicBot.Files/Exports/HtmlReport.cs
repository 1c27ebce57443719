using System.Net;
using TopicBot.Parsing.Text;

namespace TopicBot.Files.Exports;

/// <summary>One page with no scripts and nothing to fetch, for the screen and for paper.</summary>
internal static class HtmlReport
{
    private static readonly string Style = ReadStyle();

    public static string Write(Handout handout) => $"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <title>{Escape(handout.Title)}</title>
        <style>
        {Style}</style>
        </head>
        <body>
        <header>
        <h1>{Text(handout.Title)}</h1>
        {Paragraph("note", handout.Subtitle)}{Paragraph("warning", handout.Warning)}{Paragraph("claim", handout.Report.Claim)}
        </header>
        <main>
        <div class="charts">
        {HtmlCharts.Ranks(handout)}
        {HtmlCharts.MostWanted(handout.Report)}
        </div>
        {string.Join('\n', handout.Listings.Select(Write))}
        </main>
        <footer>{Paragraph("note", handout.Lot)}</footer>
        </body>
        </html>

        """;

    /// <summary>Isolated, so that a name written from right to left does not reorder what stands beside it.</summary>
    public static string Text(string text) => $"<bdi>{Escape(text)}</bdi>";

    public static string Paragraph(string kind, string? text) => text is null ? "" : $"<p class=\"{kind}\">{Escape(text)}</p>";

    private static string Escape(string text) => WebUtility.HtmlEncode(TypedText.Tidy(text));

    private static string Write(Listing table)
    {
        var whole = table.Columns.Sum(column => column.Share);
        var header = table.Columns.Select(column => $"<th style=\"width:{100 * column.Share / whole}%\">{column.Name}</th>");
        return $"""
            <section>
            <h2>{table.Heading}</h2>{Paragraph("note", table.Note)}
            <table class="list">
            <thead><tr>{string.Concat(header)}</tr></thead>
            <tbody>
            {string.Join('\n', table.Rows.Select(Write))}
            </tbody>
            </table>
            </section>
            """;
    }

    private static string Write(Entry row)
    {
        var kind = row.IsQuiet ? " class=\"quiet\"" : row.Continues ? " class=\"continues\"" : "";
        return $"<tr{kind}>{string.Concat(row.Cells.Select(Write))}</tr>";
    }

    private static string Write(Cell cell)
    {
        var text = cell.Text is "" ? "" : Text(cell.Text);
        var linked = cell.Link is { } link ? $"<a href=\"{Escape(link.AbsoluteUri)}\" rel=\"noreferrer\">{text}</a>" : text;
        return cell.Aside is null ? $"<td>{linked}</td>" : $"<td>{linked} <small>{Text(cell.Aside)}</small></td>";
    }

    private static string ReadStyle()
    {
        using var reader = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream("report.css")!);
        return reader.ReadToEnd();
    }
}
