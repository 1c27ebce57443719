using System.CommandLine;
using System.CommandLine.Parsing;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Wording;
using TopicBot.Files;
using TopicBot.Files.Results;
using TopicBot.Hosting;
using TopicBot.Parsing.Tags;
using TopicBot.Parsing.Text;
using TopicBot.Parsing.Topics;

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

    private readonly Option<GroupSize?> groupSize = FlagFactory.Parsed(
        "--group-size", "SIZE", "Like 3 or 3-4, for topics that state no seats", SizeReader.ReadGroupSize);

    private readonly Option<int?> maxGroups = FlagFactory.Number(
        "--max-groups", "Groups on a topic that states no number [default: 1]", least: 1, GroupSize.MostGroupsPerTopic);

    private readonly Option<PlaceCount?> topicsEach = FlagFactory.Parsed(
        "--topics-each", "N", "Like 2 or 1-2 [default: what the roles add up to, or 1]", PlaceCountReader.ReadTotal);

    private readonly Option<string> roles = FlagFactory.Text("--roles", "FILE", "A table of roles: role, each, seats, min seats");

    private readonly Option<int?> gap = FlagFactory.Number(
        "--gap", "Least days between one student's topics [default: 1]", least: 0, CoursePolicy.LongestGap);

    private readonly Option<string> students = FlagFactory.Text(
        "--students", "FILE", "A table of students with their team, days away, tags or priority");

    private readonly Option<Overflow?> overflow = FlagFactory.Word<Overflow>(
        "--overflow", "With too few seats, refuse the course or let some wait [default: refuse]");

    private readonly Option<string> rules = FlagFactory.Text(
        "--rules", "FILE", "A table of pins, forbids, who is together or apart, and quotas");

    private readonly Option<string[]> readAs = FlagFactory.Repeated(
        CommandInput.ChoiceFlag, "NAME", "Chooses a reading, when a message offers several");

    public void AddTo(Command command)
    {
        command.Arguments.Add(topics);
        command.Arguments.Add(rankings);
        command.AddAll(maxPerTheme, objective, unranked, minPicks, groupSize, maxGroups);
        command.AddAll(topicsEach, roles, gap, students, rules, overflow, readAs);
        command.Validators.Add(RefuseMistypedFlags);
    }

    public CommandInput CreateInput(ParseResult parsed) =>
        new(parsed.GetValue(readAs) ?? [], parsed.InvocationConfiguration.Error);

    public IEnumerable<string> Paths(ParseResult parsed)
    {
        string?[] paths =
            [parsed.GetValue(topics), parsed.GetValue(rankings), .. new[] { roles, students, rules }.Select(parsed.GetValue)];
        return paths.OfType<string>();
    }

    /// <returns>
    /// The course, and what else the file held if it is the instructor's export. Flags override what that says.
    /// </returns>
    public (Course Course, WorkbookExtras? Export) Read(ParseResult parsed, CommandInput input)
    {
        var source = CommandInput.Open(parsed.GetRequiredValue(topics));
        var today = LocalMachine.Clock.GetCurrentInstant().InUtc().Date;
        var course = input.Accept(CourseReader.ReadTopics(source, today));
        course = course with { Policy = Override(course.Policy, parsed, input) };
        if (parsed.GetValue(rankings) is { } rankingsPath)
        {
            if (course.Students.Count > 0)
            {
                input.Warn($"{source.Name}: its students were left out, and those of {rankingsPath} count.");
            }

            var ranked = input.Accept(CourseReader.ReadStudents(CommandInput.Open(rankingsPath), course.Menu));
            course = course with { Students = ranked };
        }

        if (parsed.GetValue(students) is { } studentsPath)
        {
            var detailed = input.Accept(CourseReader.ReadStudentDetails(CommandInput.Open(studentsPath), course, today));
            course = course with { Students = detailed };
        }

        if (parsed.GetValue(rules) is { } rulesPath)
        {
            course = input.Accept(CourseReader.ReadRules(CommandInput.Open(rulesPath), course)).AddTo(course);
        }

        var export = input.Accept(CourseWorkbook.ReadExtras(source));
        WarnOfSizes(course.Menu, course.Policy, source.Name, input);
        WarnOfTags(course, input);
        WarnOfClosedPicks(course, input);
        if ((PlaceSettings.WhyNot(course.Policy, course.Menu) ?? QuotaReader.WhyNot(course.Policy.Quotas)) is { } problem)
        {
            throw new BadInputException(problem);
        }

        return (course with { Menu = course.Menu.SizedBy(course.Policy) }, export);
    }

    private static void WarnOfTags(Course course, CommandInput input)
    {
        var ruleTags = course.Students.Count > 0 ? course.Menu.RuleTags(course.Policy) : [];
        foreach (var warning in TagWarnings.Of(ruleTags, course.Students.SelectMany(student => student.Tags)))
        {
            input.Warn(warning);
        }
    }

    /// <summary>A form lets anyone pick anything. This also shows up a student whose tag is missing or misspelt.</summary>
    private static void WarnOfClosedPicks(Course course, CommandInput input)
    {
        var restricted = course.Menu.Topics.Where(topic => topic.OnlyFor.Count > 0).ToDictionary(topic => topic.Code);
        if (restricted.Count == 0)
        {
            return;
        }

        bool HasClosedPick(Student student) =>
            student.Ranking.Codes.Any(code => restricted.GetValueOrDefault(code)?.IsOpenTo(student.Tags) is false);

        var names = course.Students.Where(HasClosedPick).Select(student => student.Name).ToList();
        if (names.Count > 0)
        {
            input.Warn(
                $"{English.ShortList(names)} ranked a topic that is only for others, and cannot get it. "
                + "Check their tags in --students.");
        }
    }

    private static void WarnOfSizes(Menu menu, CoursePolicy policy, string source, CommandInput input)
    {
        var readAsAtMost = menu.Topics.FirstOrDefault(topic => topic is { SizeSource: SizeSource.Ambiguous, MinSeats: 1 });
        if (readAsAtMost is { Seats: var most })
        {
            input.Warn($"{source}: a size of {most} was read as at most {most}. For exactly {most}, write {most}-{most}.");
        }

        if (policy.GroupSize is not null && menu.Topics.All(topic => topic.StatesSize()))
        {
            input.Warn($"{source}: every topic states its own seats, so --group-size changes nothing.");
        }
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

    private CoursePolicy Override(CoursePolicy policy, ParseResult parsed, CommandInput input) => new()
    {
        MaxPerTheme = parsed.GetValue(maxPerTheme) ?? policy.MaxPerTheme,
        GroupSize = parsed.GetValue(groupSize),
        MaxGroups = parsed.GetValue(maxGroups) ?? 1,
        TopicsEach = parsed.GetValue(topicsEach) ?? policy.TopicsEach,
        Roles = parsed.GetValue(roles) is { } path ? input.Accept(CourseReader.ReadRoles(CommandInput.Open(path))) : policy.Roles,
        GapDays = parsed.GetValue(gap) ?? policy.GapDays,
        Quotas = policy.Quotas,
        Overflow = parsed.GetValue(overflow) ?? policy.Overflow,
        Objective = parsed.GetValue(objective) ?? policy.Objective,
        Unranked = parsed.GetValue(unranked) ?? policy.Unranked,
        MinPicks = parsed.GetValue(minPicks) ?? policy.MinPicks,
    };
}
