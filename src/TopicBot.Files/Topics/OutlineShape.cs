using System.Text.RegularExpressions;
using TopicBot.Files.Tables;
using TopicBot.Parsing.Text;

namespace TopicBot.Files.Topics;

/// <summary>Tells what each line of an outline is, from its own marks and from the lines around it.</summary>
internal sealed partial class OutlineShape
{
    private readonly List<TextLine> lines;
    private readonly int margin;
    private readonly bool hasHeadings;
    private readonly bool isBulleted;
    private readonly bool hasThemeOnEachLine;

    public OutlineShape(IEnumerable<TextLine> text)
    {
        lines = [.. WithSubNumbersIndented(text)];
        var items = lines.FindAll(line => ListMarks.Has(line.Text));
        margin = items.Select(item => item.Indent).DefaultIfEmpty().Min();
        hasHeadings = lines.Exists(line => !ListMarks.Has(line.Text) && Heading().IsMatch(line.Text));
        isBulleted = items.Count >= Math.Max(1, lines.Count(line => !IsIndented(line) && !IsMarked(line)));
        hasThemeOnEachLine = lines.Count > 1 && lines.TrueForAll(line => !IsMarked(line) && ThemeWithTopics().IsMatch(line.Text));

        // A chat trims the first line alone, so one item at the margin does not make the rest its own.
        var outer = items.Count(item => !IsIndented(item));
        var parents = Enumerable.Range(0, lines.Count).Count(IsParent);
        IsNested = outer > 1 && parents > 0;
        NestsTopics = IsNested && !hasHeadings && parents == outer && items.Count > 2 * outer;
    }

    /// <summary>Some items have items under them.</summary>
    public bool IsNested { get; }

    /// <summary>The inner items are surely topics, and not notes on the outer ones.</summary>
    public bool NestsTopics { get; }

    /// <summary>It has a heading's marks or a bullet, which a table's row does not.</summary>
    public static bool IsMarked(TextLine line) => ListMarks.Has(line.Text) || Heading().IsMatch(line.Text);

    /// <summary>Each line with its role, and without the marks that told the role.</summary>
    public IEnumerable<(LineRole Role, TextLine Line)> Classify(bool nestsTopics)
    {
        foreach (var (index, line) in lines.Index())
        {
            var (role, text) = ClassifyLine(index, nestsTopics);
            yield return (role, line with { Text = text });
        }
    }

    /// <summary>
    /// "2.1 Locks" under "2. Concurrency" is an inner item. Elsewhere its number may be a title's, as in "802.11".
    /// </summary>
    private static IEnumerable<TextLine> WithSubNumbersIndented(IEnumerable<TextLine> lines)
    {
        var sectionNumber = "";
        var sectionIndent = 0;
        foreach (var line in lines)
        {
            var mark = SectionNumber().Match(line.Text);
            var isInner = mark.Groups["inner"].Success;
            if (isInner && mark.Groups["outer"].Value == sectionNumber)
            {
                yield return new(line.Number, $"- {line.Text[mark.Length..]}", sectionIndent + 2);
                continue;
            }

            if (mark.Success && !isInner)
            {
                sectionNumber = mark.Groups["outer"].Value;
                sectionIndent = line.Indent;
            }

            yield return line;
        }
    }

    private (LineRole Role, string Text) ClassifyLine(int index, bool nestsTopics)
    {
        var text = lines[index].Text;
        if (ListMarks.Has(text))
        {
            return (RoleOfItem(index, nestsTopics), ListMarks.Strip(text));
        }

        if (TopicsLabel().Match(text) is { Success: true } label)
        {
            return (LineRole.Topics, text[label.Length..]);
        }

        if (Heading().Match(text) is { Success: true } heading)
        {
            var role = heading.Groups["star"].Success ? LineRole.RequiredTheme : LineRole.Theme;
            return (role, heading.Groups["name"].Value);
        }

        return (RoleOfPlainLine(index), text);
    }

    private LineRole RoleOfItem(int index, bool nestsTopics)
    {
        if (!IsNested)
        {
            return LineRole.Topic;
        }

        if (IsIndented(lines[index]))
        {
            return nestsTopics ? LineRole.Topic : LineRole.Detail;
        }

        if (!nestsTopics)
        {
            return LineRole.Topic;
        }

        return IsParent(index) ? LineRole.Theme : LineRole.LoneTopic;
    }

    private LineRole RoleOfPlainLine(int index)
    {
        var text = lines[index].Text;
        if (Divider().IsMatch(text))
        {
            return LineRole.Divider;
        }

        if (hasThemeOnEachLine)
        {
            return LineRole.ThemeWithTopics;
        }

        if (lines.Count == 1 && InlineTopics.AreListed(text))
        {
            return LineRole.SoleLine;
        }

        return isBulleted ? RoleAmongBullets(index) : LineRole.Topic;
    }

    private LineRole RoleAmongBullets(int index)
    {
        var followsOn = index > 0
            && lines[index - 1].Number == lines[index].Number - 1
            && !Divider().IsMatch(lines[index - 1].Text);
        if (followsOn && IsIndented(lines[index]) && !Heading().IsMatch(lines[index - 1].Text))
        {
            return LineRole.Detail;
        }

        var opensList = IsItem(index + 1) && !(followsOn && hasHeadings);
        return opensList ? LineRole.LikelyTheme : LineRole.LikelyTopic;
    }

    private bool IsItem(int index) => index < lines.Count && ListMarks.Has(lines[index].Text);

    /// <summary>One space is too little: numbers that are set flush right differ by that.</summary>
    private bool IsIndented(TextLine line) => line.Indent > margin + 1;

    private bool IsParent(int index) =>
        IsItem(index) && IsItem(index + 1) && !IsIndented(lines[index]) && IsIndented(lines[index + 1]);

    [GeneratedRegex("""
        ^( (?<star>\*)? theme \s?[0-9]*\s? : (?<name>.*)
         | \#{1,6} \s (?<name>.+)
         | \*\* (?<name>[^*]+) \*\* :?
         | (?<name>.+) :
         | (?<name>.+ : \s? \(required\))
        )$
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Heading();

    [GeneratedRegex(@"^(?:topics?\s?:|#+\s?topics:?$|topics$)", RegexOptions.IgnoreCase)]
    private static partial Regex TopicsLabel();

    [GeneratedRegex("^(?!topics? ?:)[^:,]+: [^:,]+,[^:]+$", RegexOptions.IgnoreCase)]
    private static partial Regex ThemeWithTopics();

    [GeneratedRegex(@"^(?<outer>[0-9]{1,3})(?:(?<inner>\.[0-9]{1,3})[.)]?|[.)])\s+(?=\S)")]
    private static partial Regex SectionNumber();

    [GeneratedRegex("^[-=_*]{3,}$")]
    private static partial Regex Divider();
}
