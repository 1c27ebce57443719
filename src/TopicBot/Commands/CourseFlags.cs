using System.CommandLine;
using TopicBot.Assigning.Courses;
using TopicBot.Files;
using TopicBot.Files.Results;
using TopicBot.Parsing.Text;

namespace TopicBot.Commands;

/// <summary>The files and flags that make up a course, the same for <c>solve</c> and <c>check</c>.</summary>
internal sealed class CourseFlags
{
    private readonly Argument<string> topics = new("TOPICS")
    {
        Description = "The topics as a table, an outline or a list; or the workbook from /topics export",
    };

    private readonly Argument<string?> rankings = new("RANKINGS")
    {
        Description = "The students' rankings, unless TOPICS has them",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<int?> maxPerTheme = Flag.Number(
        "--max-per-theme", "At most this many topics of a theme run", least: 1);
    private readonly Option<Objective?> objective = Flag.Word<Objective>("--objective", "What counts as best [default: sum]");

    private readonly Option<UnrankedPolicy?> unranked = Flag.Word<UnrankedPolicy>(
        "--unranked", "Avoid topics that a student did not rank, or count them as the next rank [default: avoid]");

    private readonly Option<int?> minPicks = Flag.Number(
        "--min-picks", "Unranked topics are avoided only for those who ranked this many [default: 1]", least: 0);

    private readonly Option<string> rules = Flag.Text(
        "--rules", "FILE", "A table of pins, forbids, and who is together or apart");
    private readonly Option<string[]> readAs = Flag.Repeated(
        Intake.ChoiceFlag, "NAME", "Chooses a reading, when a message offers several");

    public void AddTo(Command command)
    {
        command.Arguments.Add(topics);
        command.Arguments.Add(rankings);
        command.AddAll(maxPerTheme, objective, unranked, minPicks, rules, readAs);

        // The parser takes a mistyped flag for the name of a file.
        command.Validators.Add(given =>
        {
            var names = new[] { given.GetResult(topics), given.GetResult(rankings) }.SelectMany(argument =>
                argument?.Tokens ?? []);
            foreach (var name in names.Select(token => token.Value)
                .Where(name => name.StartsWith("--", StringComparison.Ordinal)))
            {
                var near = Spelling.Nearest(name, command.Options.Select(option => option.Name));
                given.AddError($"There is no flag {name}.{(near is null ? "" : $" Did you mean {near}?")}");
            }
        });
    }

    public Intake NewIntake(ParseResult parsed) => new(parsed.GetValue(readAs) ?? [], parsed.InvocationConfiguration.Error);

    public IEnumerable<string> Paths(ParseResult parsed) =>
        new[] { parsed.GetValue(topics), parsed.GetValue(rankings), parsed.GetValue(rules) }.OfType<string>();

    /// <returns>
    /// The course, and what else the file held if it is the instructor's export. Flags override what that says.
    /// </returns>
    public (Course Course, WorkbookExtras? Export) Read(ParseResult parsed, Intake intake)
    {
        var source = Intake.Open(parsed.GetRequiredValue(topics));
        var course = intake.Take(CourseReader.ReadTopics(source));
        if (parsed.GetValue(rankings) is { } rankingsPath)
        {
            if (course.Students.Count > 0)
            {
                intake.Warn($"{source.Name}: its students were left out, and those of {rankingsPath} count.");
            }

            course = course with { Students = intake.Take(CourseReader.ReadStudents(Intake.Open(rankingsPath), course.Menu)) };
        }

        if (parsed.GetValue(rules) is { } rulesPath)
        {
            course = course with
            {
                Rules = [.. course.Rules, .. intake.Take(CourseReader.ReadRules(Intake.Open(rulesPath), course))],
            };
        }

        return (course with { Policy = Override(course.Policy, parsed) }, intake.Take(CourseWorkbook.ReadExtras(source)));
    }

    private CoursePolicy Override(CoursePolicy policy, ParseResult parsed) => new()
    {
        MaxPerTheme = parsed.GetValue(maxPerTheme) ?? policy.MaxPerTheme,
        Objective = parsed.GetValue(objective) ?? policy.Objective,
        Unranked = parsed.GetValue(unranked) ?? policy.Unranked,
        MinPicks = parsed.GetValue(minPicks) ?? policy.MinPicks,
    };
}
