using NodaTime;
using TopicBot.Assigning.Courses;
using TopicBot.Calendar.Dates;
using TopicBot.Files.Students;
using TopicBot.Files.Tables;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Topics;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Topics;

/// <summary>Reads topics from lines of text: the paper's notation, or a list under headings as people paste it.</summary>
internal sealed class OutlineReader(string name, OutlineDates dates, ParseDiagnostics diagnostics)
{
    private readonly MenuBuilder menu = new(name, "line", diagnostics);
    private readonly List<(int Line, Topic Topic)> topics = [];
    private readonly OutlineHeadings headings = new();

    public static ParseOutcome<Course> Read(string name, List<TextLine> lines, TopicContext context, ParseDiagnostics diagnostics)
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
            var classified = shape.Classify(nestsTopics).ToList();
            var maybeDates = classified.SelectMany(each => OutlineDates.Candidates(each.Role, each.Line))
                .Select(each => each.Date);
            return DateListReader.ReadWith(name, maybeDates, context.Today, reader =>
            {
                var fork = diagnostics.Fork();
                var menu = new OutlineReader(name, new(classified, reader), fork).ReadMenu(classified, context.Earlier);
                var students = fork.HasErrors ? [] : StudentLineReader.Read(name, studentLines, new TopicFinder(menu), fork);
                return fork.Result(new Course(menu, students));
            });
        }
    }

    private Menu ReadMenu(IEnumerable<(LineRole Role, TextLine Line)> lines, Menu? earlier)
    {
        foreach (var (role, line) in lines)
        {
            if (dates.Of(line) is var (date, rest))
            {
                ReadDatedLine(role, line, Accept(date, line), rest);
                continue;
            }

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
            if ((SizeMarks.Problem(topic.Title) ?? OnlyForMarks.Problem(topic.Title)) is { } problem)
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
                headings.OpenTheme(ReadTheme(line, role == LineRole.RequiredTheme));
                break;
            case LineRole.ThemeWithTopics:
                var parts = line.Text.Split(':');
                headings.OpenTheme(ReadTheme(line with { Text = parts[0] }, isRequired: false));
                AddTopics(line with { Text = parts[1] });
                break;
            case LineRole.Topics or LineRole.SoleLine:
                AddTopics(line);
                break;
            case LineRole.Detail when topics.Count > 0:
                DescribeLastTopic(line.Text);
                break;
            case LineRole.LoneTopic:
                headings.OpenBoth(theme: null, date: null);
                AddTopic(line);
                break;
            default:
                AddTopic(line);
                break;
        }
    }

    /// <param name="rest">What the line says besides: a theme in a heading, and otherwise a topic.</param>
    private void ReadDatedLine(LineRole role, TextLine line, DateOnly? date, string rest)
    {
        if (rest.Length == 0)
        {
            headings.OpenDate(date);
        }
        else if (OutlineDates.IsHeading(role))
        {
            headings.OpenBoth(ReadTheme(line with { Text = rest }, role == LineRole.RequiredTheme), date);
        }
        else
        {
            Add(line, TopicLineReader.Read(rest) with { Date = date });
        }

        if (role == LineRole.ThemeWithTopics)
        {
            AddTopics(line with { Text = line.Text.Split(':')[1] });
            diagnostics.Warn($"{name}, line {line.Number}", $"{Quote(line.Text)} {WarningFor(role)}");
        }
    }

    private DateOnly? Accept(ParseOutcome<LocalDate> date, TextLine line)
    {
        if (date is ParseFailure<LocalDate> failure)
        {
            diagnostics.Fail($"{name}, line {line.Number}", failure.Errors[0]);
        }

        return (date as ParseSuccess<LocalDate>)?.Value.ToDateOnly();
    }

    private string? ReadTheme(TextLine line, bool isRequired)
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
            return null;
        }

        // A heading without the mark does not contradict an earlier one with it.
        return menu.AddTheme(line.Number, heading, isRequired ? true : null, max: null);
    }

    private void DescribeLastTopic(string text)
    {
        var (number, topic) = topics[^1];
        topics[^1] = (number, topic with { Description = $"{topic.Description} {text}".TrimStart() });
    }

    private void AddTopic(TextLine line) => Add(line, TopicLineReader.Read(line.Text));

    private void Add(TextLine line, Topic topic)
    {
        headings.NoteTopic();
        topics.Add((line.Number, topic with { Theme = headings.Theme, Date = topic.Date ?? headings.Date }));
    }

    /// <summary>As in the paper, an item of one word is its own code.</summary>
    private void AddTopics(TextLine line)
    {
        foreach (var topic in InlineTopics.Split(line.Text).Select(TopicLineReader.Read))
        {
            var isOwnCode = topic.Code.Length == 0 && !topic.Title.Contains(' ');
            Add(line, topic with { Code = isOwnCode ? topic.Title : topic.Code });
        }
    }
}
