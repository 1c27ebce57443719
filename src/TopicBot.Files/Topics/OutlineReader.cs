using TopicBot.Assigning.Courses;
using TopicBot.Files.Students;
using TopicBot.Files.Tables;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Topics;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Topics;

/// <summary>Reads topics from lines of text: the paper's notation, or a list under headings as people paste it.</summary>
internal sealed class OutlineReader(string name, ParseDiagnostics diagnostics)
{
    private readonly MenuBuilder menu = new(name, "line", diagnostics);
    private readonly List<(int Line, Topic Topic)> topics = [];
    private string? theme;

    public static ParseOutcome<Course> Read(string name, List<TextLine> lines, Menu? earlier, ParseDiagnostics diagnostics)
    {
        var topicLines = lines.TakeWhile(line => !StudentLineReader.OpensStudents(line)).ToList();
        var studentLines = lines[topicLines.Count..];
        var shape = new OutlineShape(topicLines);
        if (!shape.IsNested || shape.NestsTopics)
        {
            return ReadAs(shape.NestsTopics);
        }

        return ParseOutcomes.Offer<Course>(
            $"{Capital(name)} has items indented under others.",
            [
                new("inner-topics", "The indented items are topics", () => ReadAs(nestsTopics: true)),
                new("inner-notes", "They describe the topic above", () => ReadAs(nestsTopics: false)),
            ]);

        ParseOutcome<Course> ReadAs(bool nestsTopics)
        {
            var fork = diagnostics.Fork();
            var menu = new OutlineReader(name, fork).ReadMenu(shape.Classify(nestsTopics), earlier);
            var students = fork.HasErrors ? [] : StudentLineReader.Read(name, studentLines, new TopicFinder(menu), fork);
            return fork.Result(new Course(menu, students));
        }
    }

    private Menu ReadMenu(IEnumerable<(LineRole Role, TextLine Line)> lines, Menu? earlier)
    {
        foreach (var (role, line) in lines)
        {
            ReadLine(role, line);
            if (WarningFor(role) is { } warning)
            {
                diagnostics.Warn($"{name}, line {line.Number}", $"{Quote(line.Text)} {warning}");
            }
        }

        // "B1: Calm technology" has a code only if every line has, or else "IPv6: an introduction" would lose its start.
        var allHaveCodes = topics.Count > 1 && topics.All(each => TopicLineReader.TakeLeadingCode(each.Topic) is not null);
        foreach (var (number, topic) in topics)
        {
            if (SizeMarks.Problem(topic.Title) is { } problem)
            {
                diagnostics.Fail($"{name}, line {number}", problem);
            }

            menu.AddTopic(number, allHaveCodes ? TopicLineReader.TakeLeadingCode(topic)! : topic);
        }

        return menu.Build(earlier);
    }

    private static string? WarningFor(LineRole role) => role switch
    {
        LineRole.LikelyTheme => "stands over a list, so it was read as a theme. A bullet makes it a topic.",
        LineRole.LikelyTopic => "has no bullet, but was read as a topic. Remove it if it is none.",
        LineRole.SoleLine or LineRole.ThemeWithTopics => "was read as several topics. A bullet makes it one.",
        LineRole.Detail => "is indented, so it was read as describing the topic above.",
        _ => null,
    };

    private void ReadLine(LineRole role, TextLine line)
    {
        switch (role)
        {
            case LineRole.Divider:
                break;
            case LineRole.Theme or LineRole.LikelyTheme or LineRole.RequiredTheme:
                OpenTheme(line, role == LineRole.RequiredTheme);
                break;
            case LineRole.ThemeWithTopics:
                var parts = line.Text.Split(':');
                OpenTheme(line with { Text = parts[0] }, isRequired: false);
                AddTopics(line with { Text = parts[1] });
                break;
            case LineRole.Topics or LineRole.SoleLine:
                AddTopics(line);
                break;
            case LineRole.Detail when topics.Count > 0:
                DescribeLastTopic(line.Text);
                break;
            case LineRole.LoneTopic:
                theme = null;
                AddTopic(line);
                break;
            default:
                AddTopic(line);
                break;
        }
    }

    private void OpenTheme(TextLine line, bool isRequired)
    {
        var heading = line.Text.Trim().TrimEnd(':').Replace("**", "").TrimEnd();
        if (TopicLineReader.WithoutRequired(heading) is { } unmarked)
        {
            heading = unmarked;
            isRequired = true;
        }

        heading = heading.TrimEnd(':', ' ');
        if (heading.Length == 0)
        {
            theme = null;
            return;
        }

        // A heading without the mark does not contradict an earlier one with it.
        theme = menu.AddTheme(line.Number, heading, isRequired ? true : null, max: null);
    }

    private void DescribeLastTopic(string text)
    {
        var (number, topic) = topics[^1];
        topics[^1] = (number, topic with { Description = $"{topic.Description} {text}".TrimStart() });
    }

    private void AddTopic(TextLine line) => topics.Add((line.Number, TopicLineReader.Read(line.Text) with { Theme = theme }));

    /// <summary>As in the paper, an item of one word is its own code.</summary>
    private void AddTopics(TextLine line)
    {
        var separator = line.Text.Contains(';') ? ';' : ',';
        var items = line.Text.Split(separator, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        foreach (var topic in items.Select(TopicLineReader.Read))
        {
            var isOwnCode = topic.Code.Length == 0 && !topic.Title.Contains(' ');
            topics.Add((line.Number, topic with { Code = isOwnCode ? topic.Title : topic.Code, Theme = theme }));
        }
    }
}
