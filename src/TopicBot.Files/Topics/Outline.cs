using System.Text.RegularExpressions;
using TopicBot.Assigning.Courses;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files;

/// <summary>Reads topics from lines of text: the paper's notation, or a list under headings as people paste it.</summary>
internal sealed partial class Outline(string name, ParseDiagnostics notes)
{
    private readonly MenuBuilder menu = new(name, "line", notes);
    private readonly List<(int Line, Topic Topic)> topics = [];
    private string? theme;

    public static bool OpensStudents(Line line) => StudentsLabel().IsMatch(line.Text);

    public static ParseOutcome<Course> Read(string name, List<Line> lines, Menu? earlier, ParseDiagnostics notes)
    {
        var topicLines = lines.TakeWhile(line => !OpensStudents(line)).ToList();
        var shape = new OutlineShape(topicLines);
        return !shape.IsNested || shape.NestsTopics ? ReadAs(shape.NestsTopics) : ParseOutcomes.Offer<Course>(
            $"{ParseDiagnostics.Capital(name)} has items indented under others.",
            [
                new("inner-topics", "The indented items are topics", () => ReadAs(nestsTopics: true)),
                new("inner-notes", "They describe the topic above", () => ReadAs(nestsTopics: false)),
            ]);

        ParseOutcome<Course> ReadAs(bool nestsTopics)
        {
            var own = notes.Fork();
            var menu = new Outline(name, own).Read(shape.Read(nestsTopics), earlier);
            var students = own.HasErrors ? [] : StudentLines.Read(name, lines[topicLines.Count..], new(menu), own);
            return own.Result(new Course(menu, students));
        }
    }

    private Menu Read(IEnumerable<(LineRole Role, Line Line)> lines, Menu? earlier)
    {
        foreach (var (role, line) in lines)
        {
            Read(role, line);
            if (Doubt(role) is { } doubt)
            {
                notes.Warn($"{name}, line {line.Number}", $"{ParseDiagnostics.Quote(line.Text)} {doubt}");
            }
        }

        // "B1: Calm technology" has a code only if every line has, or else "IPv6: an introduction" would lose its start.
        var allHaveCodes = topics.Count > 1 && topics.TrueForAll(each => TopicLine.TakeLeadingCode(each.Topic) is not null);
        topics.ForEach(each => menu.Add(each.Line, allHaveCodes ? TopicLine.TakeLeadingCode(each.Topic)! : each.Topic));
        return menu.Build(earlier);
    }

    private static string? Doubt(LineRole role) => role switch
    {
        LineRole.LikelyTheme => "stands over a list, so it was read as a theme. A bullet makes it a topic.",
        LineRole.LikelyTopic => "has no bullet, but was read as a topic. Remove it if it is none.",
        LineRole.SoleLine or LineRole.ThemeWithTopics => "was read as several topics. A bullet makes it one.",
        LineRole.Detail => "is indented, so it was read as describing the topic above.",
        _ => null,
    };

    private void Read(LineRole role, Line line)
    {
        switch (role)
        {
            case LineRole.Theme or LineRole.LikelyTheme or LineRole.RequiredTheme:
                OpenTheme(line, role == LineRole.RequiredTheme);
                break;
            case LineRole.ThemeWithTopics:
                var parts = line.Text.Split(':');
                OpenTheme(line with { Text = parts[0] }, isRequired: false);
                AddAll(line with { Text = parts[1] });
                break;
            case LineRole.Topics or LineRole.SoleLine:
                AddAll(line);
                break;
            case LineRole.Detail when topics is [.., var (number, topic)]:
                topics[^1] = (number, topic with { Description = $"{topic.Description} {line.Text}".TrimStart() });
                break;
            case not LineRole.Divider:
                theme = role == LineRole.LoneTopic ? null : theme;
                topics.Add((line.Number, TopicLine.Read(line.Text) with { Theme = theme }));
                break;
        }
    }

    private void OpenTheme(Line line, bool isRequired)
    {
        var marked = line.Text.Trim().TrimEnd(':').Replace("**", "").TrimEnd();
        var unmarked = TopicLine.WithoutRequired(marked);
        theme = (unmarked ?? marked).TrimEnd(':', ' ') is { Length: > 0 } bare
            ? menu.Theme(line.Number, bare, isRequired || unmarked is not null ? true : null, max: null)
            : null;
    }

    /// <summary>As in the paper, an item of one word is its own code.</summary>
    private void AddAll(Line line)
    {
        const StringSplitOptions Tidily = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        foreach (var topic in line.Text.Split(line.Text.Contains(';') ? ';' : ',', Tidily).Select(TopicLine.Read))
        {
            var code = topic.Code.Length > 0 || topic.Title.Contains(' ') ? topic.Code : topic.Title;
            topics.Add((line.Number, topic with { Code = code, Theme = theme }));
        }
    }

    [GeneratedRegex(@"^students\s?:(?:$|.*\]$)", RegexOptions.IgnoreCase)]
    private static partial Regex StudentsLabel();
}
