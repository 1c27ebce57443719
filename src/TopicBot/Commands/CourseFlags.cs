using System.CommandLine;
using System.CommandLine.Parsing;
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

    private readonly Option<int?> maxPerTheme = FlagFactory.Number(
        "--max-per-theme", "At most this many topics of a theme run", least: 1);

    private readonly Option<Objective?> objective = FlagFactory.Word<Objective>(
        "--objective", "What counts as best [default: sum]");

    private readonly Option<UnrankedPolicy?> unranked = FlagFactory.Word<UnrankedPolicy>(
        "--unranked",
        "Avoid topics that a student did not rank, count them as the next rank, or avoid all beyond their first --min-picks "
        + "picks [default: avoid]");

    private readonly Option<int?> minPicks = FlagFactory.Number(
        "--min-picks", "Topics are avoided only for those who ranked this many [default: 1]", least: 0);

    private readonly Option<string> rules = FlagFactory.Text(
        "--rules", "FILE", "A table of pins, forbids, and who is together or apart");

    private readonly Option<string[]> readAs = FlagFactory.Repeated(
        CommandInput.ChoiceFlag, "NAME", "Chooses a reading, when a message offers several");

    public void AddTo(Command command)
    {
        command.Arguments.Add(topics);
        command.Arguments.Add(rankings);
        command.AddAll(maxPerTheme, objective, unranked, minPicks, rules, readAs);
        command.Validators.Add(RefuseMistypedFlags);
    }

    public CommandInput CreateInput(ParseResult parsed) =>
        new(parsed.GetValue(readAs) ?? [], parsed.InvocationConfiguration.Error);

    public IEnumerable<string> Paths(ParseResult parsed) =>
        new[] { parsed.GetValue(topics), parsed.GetValue(rankings), parsed.GetValue(rules) }.OfType<string>();

    /// <returns>
    /// The course, and what else the file held if it is the instructor's export. Flags override what that says.
    /// </returns>
    public (Course Course, WorkbookExtras? Export) Read(ParseResult parsed, CommandInput input)
    {
        var source = CommandInput.Open(parsed.GetRequiredValue(topics));
        var course = input.Accept(CourseReader.ReadTopics(source));
        if (parsed.GetValue(rankings) is { } rankingsPath)
        {
            if (course.Students.Count > 0)
            {
                input.Warn($"{source.Name}: its students were left out, and those of {rankingsPath} count.");
            }

            var students = input.Accept(CourseReader.ReadStudents(CommandInput.Open(rankingsPath), course.Menu));
            course = course with { Students = students };
        }

        if (parsed.GetValue(rules) is { } rulesPath)
        {
            var moreRules = input.Accept(CourseReader.ReadRules(CommandInput.Open(rulesPath), course));
            course = course with { Rules = [.. course.Rules, .. moreRules] };
        }

        var export = input.Accept(CourseWorkbook.ReadExtras(source));
        return (course with { Policy = Override(course.Policy, parsed) }, export);
    }

    /// <summary>The parser takes a mistyped flag for the name of a file.</summary>
    private void RefuseMistypedFlags(CommandResult given)
    {
        Token[] files = [.. given.GetResult(topics)?.Tokens ?? [], .. given.GetResult(rankings)?.Tokens ?? []];
        foreach (var file in files.Where(file => file.Value.StartsWith("--", StringComparison.Ordinal)))
        {
            var nearest = Spelling.Nearest(file.Value, given.Command.Options.Select(option => option.Name));
            var suggestion = nearest is null ? "" : $" Did you mean {nearest}?";
            given.AddError($"There is no flag {file.Value}.{suggestion}");
        }
    }

    private CoursePolicy Override(CoursePolicy policy, ParseResult parsed) => new()
    {
        MaxPerTheme = parsed.GetValue(maxPerTheme) ?? policy.MaxPerTheme,
        Objective = parsed.GetValue(objective) ?? policy.Objective,
        Unranked = parsed.GetValue(unranked) ?? policy.Unranked,
        MinPicks = parsed.GetValue(minPicks) ?? policy.MinPicks,
    };
}
