using static TopicBot.Files.Handouts.HtmlText;

namespace TopicBot.Files.Handouts;

/// <summary>One page with no scripts and nothing to fetch, for the screen and for paper.</summary>
internal static class HtmlHandoutWriter
{
    private static readonly string Style = ReadStyle();

    public static string Write(HandoutContent handout) => $"""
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
        <h1>{Isolate(handout.Title)}</h1>
        {Paragraph("note", handout.Subtitle)}{Paragraph("warning", handout.Warning)}{Paragraph("claim", handout.Report.Claim)}
        </header>
        <main>
        {(handout.ShowsCharts ? Charts(handout) : "")}
        {string.Join('\n', handout.Tables.Select(Write))}
        </main>
        <footer>{Paragraph("note", handout.LotNote)}</footer>
        </body>
        </html>

        """;

    private static string Charts(HandoutContent handout) => $"""
        <div class="charts">
        {HtmlCharts.Ranks(handout)}
        {HtmlCharts.MostWanted(handout.Report)}
        </div>
        """;

    private static string Write(HandoutTable table)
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

    private static string Write(HandoutRow row)
    {
        var cssClass = row switch
        {
            { IsQuiet: true } => " class=\"quiet\"",
            { Continues: true } => " class=\"continues\"",
            _ => "",
        };
        return $"<tr{cssClass}>{string.Concat(row.Cells.Select(Write))}</tr>";
    }

    private static string Write(HandoutCell cell)
    {
        var html = cell.Text is "" ? "" : Isolate(cell.Text);
        if (cell.Link is not null)
        {
            html = $"<a href=\"{Escape(cell.Link.AbsoluteUri)}\" rel=\"noreferrer\">{html}</a>";
        }

        if (cell.Aside is not null)
        {
            html += $" <small>{Isolate(cell.Aside)}</small>";
        }

        return $"<td>{html}</td>";
    }

    private static string ReadStyle()
    {
        using var reader = new StreamReader(typeof(HtmlHandoutWriter).Assembly.GetManifestResourceStream("report.css")!);
        return reader.ReadToEnd();
    }
}
