using System.Text.RegularExpressions;
using TopicBot.Assigning;

namespace TopicBot.Files;

/// <summary>Reads topics from lines of text: the paper's notation, or a list under headings as people paste it.</summary>
internal sealed partial class Outline(string name, Notes notes)
{
    private readonly MenuBuilder menu = new(name, "line", notes);
    private readonly List<(int Line, Topic Topic)> topics = [];
    private string? theme;

    /// <summary>Whether the lines have an outline's headings or bullets, which a table's rows do not.</summary>
    public static bool IsMarked(IEnumerable<Line> lines) => lines.Any(line => ListMarks.Has(line.Text) || Heading().IsMatch(line.Text));

    public static bool OpensStudents(Line line) => StudentsLabel().IsMatch(line.Text);

    public Course Read(List<Line> lines, Menu? earlier)
    {
        var topicLines = lines.TakeWhile(line => !OpensStudents(line)).ToList();
        var bulletsDominate = topicLines.Count(line => ListMarks.Has(line.Text)) * 2 >= topicLines.Count;
        foreach (var (index, line) in topicLines.Index())
        {
            Read(line, standsOverBullets: bulletsDominate && index + 1 < topicLines.Count && ListMarks.Has(topicLines[index + 1].Text));
        }

        // "B1: Calm technology" has a code only if every line has, or else "IPv6: an introduction" would lose its start.
        var allHaveCodes = topics.Count > 1 && topics.TrueForAll(each => each.Topic.Code.Length == 0 && LeadingCode().IsMatch(each.Topic.Title));
        topics.ForEach(each => menu.Add(each.Line, allHaveCodes ? WithCode(each.Topic, LeadingCode()) : each.Topic));
        var built = menu.Build(earlier);
        var studentLines = lines.Skip(topicLines.Count).ToList();
        return new(built, studentLines.Count == 0 || notes.HasErrors ? [] : StudentLines.Read(name, studentLines, new(built), notes));
    }

    private static Topic WithCode(Topic topic, Regex pattern) => pattern.Match(topic.Title) is { Success: true } match
        ? topic with { Code = match.Groups["code"].Value, Title = topic.Title[match.Length..] }
        : topic;

    /// <summary>Takes off a star that touches the name, or a "(required)" after it.</summary>
    private static (string Name, bool Required) Unmark(string text)
    {
        var unstarred = Star().Replace(text, "${name}");
        var bare = RequiredMark().Replace(unstarred, "").TrimEnd();
        return (bare, bare != text);
    }

    private void Read(Line line, bool standsOverBullets)
    {
        if (TopicsLabel().Match(line.Text) is { Success: true } label)
        {
            AddAll(line, line.Text[label.Length..]);
        }
        else if (ListMarks.Has(line.Text))
        {
            Add(line, ListMarks.Strip(line.Text));
        }
        else if (Heading().Match(line.Text) is { Success: true } heading)
        {
            OpenTheme(line, heading.Groups["name"].Value, heading.Groups["star"].Success);
        }
        else if (standsOverBullets)
        {
            notes.Warn($"{name}, line {line.Number}", $"{Notes.Quote(line.Text)} stands over a list, so it was read as a theme. A bullet makes it a topic.");
            OpenTheme(line, line.Text, starred: false);
        }
        else if (!Rule().IsMatch(line.Text))
        {
            Add(line, line.Text);
        }
    }

    private void OpenTheme(Line line, string text, bool starred)
    {
        var (bare, required) = Unmark(text.Trim().TrimEnd(':').Replace("**", "").TrimEnd());
        bare = bare.TrimEnd(':', ' ');
        theme = menu.Theme(line.Number, bare.Length > 0 ? bare : null, bare.Length > 0 && (required || starred) ? true : null, null);
    }

    private void AddAll(Line line, string list)
    {
        foreach (var item in list.Split(list.Contains(';') ? ';' : ',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            Add(line, item, wordIsCode: true);
        }
    }

    private void Add(Line line, string text, bool wordIsCode = false)
    {
        var (title, required) = Unmark(text);
        var address = TrailingLink().Match(title);
        var link = address.Success ? Links.Read(address.Groups["link"].Value) : null;
        var (bare, requiredBeforeLink) = link is null ? (title, false) : Unmark(title[..address.Index].TrimEnd(' ', '-', '–', '—', ':', ','));
        bare = bare.Length > 0 ? bare : text;
        var topic = new Topic(wordIsCode && !bare.Contains(' ') ? bare : "", bare) { Theme = theme, Required = required || requiredBeforeLink, Link = link };
        topics.Add((line.Number, WithCode(topic, BracketedCode())));
    }

    [GeneratedRegex(@"^(?:(?<star>\*)?theme\s?[0-9]*\s?:(?<name>.*)|#{1,6}\s(?<name>.+)|\*\*(?<name>[^*]+)\*\*:?|(?<name>.+):|(?<name>.+:\s?\(required\)))$", RegexOptions.IgnoreCase)]
    private static partial Regex Heading();

    [GeneratedRegex(@"^(?:topics?\s?:|#+\s?topics:?$|topics$)", RegexOptions.IgnoreCase)]
    private static partial Regex TopicsLabel();

    [GeneratedRegex(@"^students\s?:(?:$|.*\]$)", RegexOptions.IgnoreCase)]
    private static partial Regex StudentsLabel();

    [GeneratedRegex(@"^(?:\*(?<name>[^*\s][^*]*)|(?<name>[^*]*[^*\s]{2})\*)$")]
    private static partial Regex Star();

    [GeneratedRegex(@"(?<=.)[(\[](?:required|mandatory)[)\]]$", RegexOptions.IgnoreCase)]
    private static partial Regex RequiredMark();

    [GeneratedRegex(@"^\[(?<code>[^\s\[\]]{1,32})\]\s+(?=\S)")]
    private static partial Regex BracketedCode();

    [GeneratedRegex(@"^(?<code>\p{L}{1,8}-?[0-9]{1,4}[a-z]?)(?:[:.)]|\s[-–—])\s+(?=\S)")]
    private static partial Regex LeadingCode();

    [GeneratedRegex(@"\s(?:(?<link>https?://\S+)|[(<](?<link>https?://\S+)[)>])$")]
    private static partial Regex TrailingLink();

    [GeneratedRegex("^[-=_*]{3,}$")]
    private static partial Regex Rule();
}
