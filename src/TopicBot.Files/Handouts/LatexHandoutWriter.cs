using System.Globalization;
using static TopicBot.Files.Handouts.LatexText;

namespace TopicBot.Files.Handouts;

/// <summary>A document that one run of pdflatex sets, with the packages of the smallest TeX installations.</summary>
internal static class LatexHandoutWriter
{
    private const string Preamble = """
        \documentclass[10pt,a4paper]{article}
        \usepackage[T1]{fontenc}
        \usepackage{lmodern,array,longtable,booktabs,xcolor}
        \usepackage[margin=22mm]{geometry}
        \definecolor{accent}{HTML}{2F5FB3}
        \definecolor{faint}{HTML}{5F6B7A}
        \newcolumntype{L}[1]{>{\raggedright\arraybackslash\hspace{0pt}}p{\dimexpr#1\linewidth-2\tabcolsep}}
        \newcommand{\aside}[1]{\textcolor{faint}{\footnotesize #1}}
        \newcommand{\quiet}[1]{\textcolor{faint}{\itshape #1}}
        \newcommand{\rankbar}[1]{\textcolor{accent}{\rule[-1pt]{#1\linewidth}{8pt}}}
        % Starts a new page when a heading would stand alone at the foot of this one.
        \newcommand{\heading}[1]{\par\ifdim\dimexpr\pagegoal-\pagetotal\relax<10\baselineskip\newpage\fi\section*{#1}}
        \setlength{\parindent}{0pt}
        \setlength{\parskip}{5pt}
        \setlength{\LTpre}{4pt}
        \renewcommand{\arraystretch}{1.12}
        \raggedright
        """;

    public static string Write(HandoutContent handout)
    {
        string?[] blocks =
        [
            Preamble,
            @"\begin{document}",
            $@"{{\LARGE\bfseries {Escape(handout.Title)}\par}}",
            $@"\textcolor{{faint}}{{{Escape(handout.Subtitle)}}}",
            handout.Warning is { } warning ? $@"\textbf{{{Escape(warning)}}}" : null,
            Escape(handout.Report.Claim),
            .. handout.Tables.Select(Write),
            handout.ShowsCharts ? Bars(handout) : null,
            handout.LotNote is { } lot ? $@"\aside{{{Escape(lot)}}}" : null,
            @"\end{document}",
        ];
        return string.Join("\n\n", blocks.Where(block => !string.IsNullOrEmpty(block))) + "\n";
    }

    private static string Write(HandoutTable table)
    {
        var whole = table.Columns.Sum(column => column.Share);
        var widths = table.Columns.Select(column => $"L{{{Fraction((double)column.Share / whole)}}}");
        var headers = table.Columns.Select(column => $@"\textbf{{{column.Name}}}");
        var rows = table.Rows.Select((row, index) => Write(row, table.Rows.ElementAtOrDefault(index + 1)));
        return $$"""
            \heading{{{table.Heading}}}
            {{Escape(table.Note)}}
            \begin{longtable}{{{string.Concat(widths)}}}
            \toprule
            {{string.Join(" & ", headers)}} \\
            \midrule
            \endhead
            \bottomrule
            \endfoot
            {{string.Join('\n', rows)}}
            \end{longtable}
            """;
    }

    private static string Write(HandoutRow row, HandoutRow? next)
    {
        var cells = string.Join(" & ", row.Cells.Select(cell => Write(cell, row.IsQuiet)));
        var endsGroup = next is { Continues: false };
        if (endsGroup)
        {
            return $@"{cells} \\ \addlinespace[3pt]";
        }

        return $@"{cells} \\";
    }

    private static string Write(HandoutCell cell, bool isQuiet)
    {
        var text = Escape(cell.Text);
        if (cell.Aside is not null)
        {
            text += $@" \aside{{{Escape(cell.Aside)}}}";
        }

        return isQuiet && text is not "" ? $@"\quiet{{{text}}}" : text;
    }

    private static string Bars(HandoutContent handout)
    {
        var rows = handout.Bars.Select(bar =>
            $@"{Escape(bar.Label)} & {bar.Count} & {Escape(handout.Percent(bar))} & "
            + $@"\rankbar{{{Fraction(0.5 * bar.Count / handout.LongestBar)}}} \\");
        return $$"""
            \heading{{{HandoutContent.BarsHeading}}}
            \begin{tabular}{lrrl}
            {{string.Join('\n', rows)}}
            \end{tabular}
            """;
    }

    // Rounded down, so that the columns never add up to more than the line.
    private static string Fraction(double share) =>
        Math.Round(share, 3, MidpointRounding.ToZero).ToString("0.000", CultureInfo.InvariantCulture);
}
