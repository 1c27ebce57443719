using System.Globalization;
using static TopicBot.Files.Exports.LatexText;

namespace TopicBot.Files.Exports;

/// <summary>A document that one run of pdflatex sets, with the packages of the smallest TeX installations.</summary>
internal static class LatexReport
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

    public static string Write(Handout handout)
    {
        string?[] blocks =
        [
            Preamble,
            @"\begin{document}",
            $@"{{\LARGE\bfseries {Escape(handout.Title)}\par}}",
            $@"\textcolor{{faint}}{{{Escape(handout.Subtitle)}}}",
            handout.Warning is { } warning ? $@"\textbf{{{Escape(warning)}}}" : null,
            Escape(handout.Report.Claim),
            .. handout.Listings.Select(Write),
            Bars(handout),
            handout.Lot is { } lot ? $@"\aside{{{Escape(lot)}}}" : null,
            @"\end{document}",
        ];
        return string.Join("\n\n", blocks.Where(block => !string.IsNullOrEmpty(block))) + "\n";
    }

    private static string Write(Listing table)
    {
        var whole = table.Columns.Sum(column => column.Share);
        var widths = table.Columns.Select(column => $"L{{{Fraction((double)column.Share / whole)}}}");
        return $$"""
            \heading{{{table.Heading}}}
            {{Escape(table.Note)}}
            \begin{longtable}{{{string.Concat(widths)}}}
            \toprule
            {{string.Join(" & ", table.Columns.Select(column => $@"\textbf{{{column.Name}}}"))}} \\
            \midrule
            \endhead
            \bottomrule
            \endfoot
            {{string.Join('\n', table.Rows.Select((row, place) => Write(row, table.Rows.ElementAtOrDefault(place + 1))))}}
            \end{longtable}
            """;
    }

    private static string Write(Entry row, Entry? next) =>
        string.Join(" & ", row.Cells.Select(cell => Write(cell, row.IsQuiet)))
        + (next is { Continues: false } ? @" \\ \addlinespace[3pt]" : @" \\");

    private static string Write(Cell cell, bool isQuiet)
    {
        var text = cell.Aside is null ? Escape(cell.Text) : $@"{Escape(cell.Text)} \aside{{{Escape(cell.Aside)}}}";
        return isQuiet && text is not "" ? $@"\quiet{{{text}}}" : text;
    }

    private static string Bars(Handout handout)
    {
        var most = handout.Bars.Select(bar => bar.Count).Append(1).Max();
        var rows = handout.Bars.Select(bar => $@"{Escape(bar.Label)} & {bar.Count} & {Escape(handout.Percent(bar.Count))} & "
            + $@"\rankbar{{{Fraction(0.5 * bar.Count / most)}}} \\");
        return $$"""
            \heading{{{handout.BarsHeading}}}
            \begin{tabular}{lrrl}
            {{string.Join('\n', rows)}}
            \end{tabular}
            """;
    }

    // Rounded down, so that the columns never add up to more than the line.
    private static string Fraction(double share) =>
        Math.Round(share, 3, MidpointRounding.ToZero).ToString("0.000", CultureInfo.InvariantCulture);
}
