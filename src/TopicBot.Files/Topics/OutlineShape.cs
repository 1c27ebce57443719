using System.Text.RegularExpressions;
using TopicBot.Assigning.Courses;
using TopicBot.Parsing.Text;

namespace TopicBot.Files;

/// <summary>Tells what each line of an outline is, from its own marks and from the lines around it.</summary>
internal sealed partial class OutlineShape
{
    private readonly List<Line> lines;
    private readonly int margin;
    private readonly bool hasHeadings;
    private readonly bool isBulleted;
    private readonly bool isRunIn;

    public OutlineShape(IEnumerable<Line> text)
    {
        lines = [.. WithSubNumbersIndented(text)];
        var items = lines.FindAll(line => ListMarks.Has(line.Text));
        margin = items.Select(item => item.Indent).DefaultIfEmpty().Min();
        hasHeadings = lines.Exists(line => !ListMarks.Has(line.Text) && Heading().IsMatch(line.Text));
        isBulleted = items.Count >= Math.Max(1, lines.Count(line => !IsIndented(line) && !IsMarked(line)));
        isRunIn = lines.Count > 1 && lines.TrueForAll(line => !IsMarked(line) && RunInTheme().IsMatch(line.Text));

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
    public static bool IsMarked(Line line) => ListMarks.Has(line.Text) || Heading().IsMatch(line.Text);

    /// <summary>Each line with its role, and without the marks that told the role.</summary>
    public IEnumerable<(LineRole Role, Line Line)> Read(bool nestsTopics) => lines.Select((line, index) =>
    {
        var (role, text) = ListMarks.Has(line.Text) ? (OfItem(index, nestsTopics), ListMarks.Strip(line.Text)) : OfOther(index);
        return (role, line with { Text = text });
    });

    /// <summary>
    /// "2.1 Locks" under "2. Concurrency" is an inner item. Elsewhere its number may be a title's, as in "802.11".
    /// </summary>
    private static IEnumerable<Line> WithSubNumbersIndented(IEnumerable<Line> lines)
    {
        var (number, indent) = ("", 0);
        foreach (var line in lines)
        {
            var mark = SectionNumber().Match(line.Text);
            var isInner = mark.Groups["inner"].Success;
            if (mark.Success && !isInner)
            {
                (number, indent) = (mark.Groups["outer"].Value, line.Indent);
            }

            yield return isInner && mark.Groups["outer"].Value == number
                ? new(line.Number, $"- {line.Text[mark.Length..]}", indent + 2)
                : line;
        }
    }

    private LineRole OfItem(int index, bool nestsTopics) =>
        !IsNested ? LineRole.Topic
        : IsIndented(lines[index]) ? nestsTopics ? LineRole.Topic : LineRole.Detail
        : !nestsTopics ? LineRole.Topic
        : IsParent(index) ? LineRole.Theme
        : LineRole.LoneTopic;

    private (LineRole, string) OfOther(int index)
    {
        var text = lines[index].Text;
        return text switch
        {
            _ when TopicsLabel().Match(text) is { Success: true } label => (LineRole.Topics, text[label.Length..]),
            _ when Heading().Match(text) is { Success: true } heading => (
                heading.Groups["star"].Success ? LineRole.RequiredTheme : LineRole.Theme, heading.Groups["name"].Value),
            _ when Divider().IsMatch(text) => (LineRole.Divider, text),
            _ when isRunIn => (LineRole.ThemeWithTopics, text),
            _ when lines.Count == 1 && text.AsSpan().ContainsAny(',', ';') => (LineRole.SoleLine, text),
            _ => (isBulleted ? AmongBullets(index) : LineRole.Topic, text),
        };
    }

    private LineRole AmongBullets(int index)
    {
        var followsOn = index > 0 && lines[index - 1].Number == lines[index].Number - 1
            && !Divider().IsMatch(lines[index - 1].Text);
        return followsOn && IsIndented(lines[index]) && !Heading().IsMatch(lines[index - 1].Text) ? LineRole.Detail
            : IsItem(index + 1) && !(followsOn && hasHeadings) ? LineRole.LikelyTheme
            : LineRole.LikelyTopic;
    }

    private bool IsItem(int index) => index < lines.Count && ListMarks.Has(lines[index].Text);

    /// <summary>One space is too little: numbers that are set flush right differ by that.</summary>
    private bool IsIndented(Line line) => line.Indent > margin + 1;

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
    private static partial Regex RunInTheme();

    [GeneratedRegex(@"^(?<outer>[0-9]{1,3})(?:(?<inner>\.[0-9]{1,3})[.)]?|[.)])\s+(?=\S)")]
    private static partial Regex SectionNumber();

    [GeneratedRegex("^[-=_*]{3,}$")]
    private static partial Regex Divider();
}

internal enum LineRole
{
    Topic,

    /// <summary>It has no bullet, where other topics have.</summary>
    LikelyTopic,

    /// <summary>An outer item with none under it, where the others are themes.</summary>
    LoneTopic,

    /// <summary>The paper's "Topics: Lep04, Hwa03".</summary>
    Topics,

    /// <summary>The whole text is one line with commas.</summary>
    SoleLine,

    /// <summary>More about the topic above.</summary>
    Detail,

    Theme,
    RequiredTheme,

    /// <summary>It has no mark, but stands over bullets.</summary>
    LikelyTheme,

    /// <summary>"Memory: Caching, Paging".</summary>
    ThemeWithTopics,

    Divider,
}
