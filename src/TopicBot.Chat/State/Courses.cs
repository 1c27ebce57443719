namespace TopicBot.Chat;

/// <summary>A round as the solver sees it.</summary>
internal static class Courses
{
    /// <summary>The marks of <see cref="Ask.Rate"/>, best first.</summary>
    public static IReadOnlyList<string> Marks { get; } = ["love it", "fine"];

    public static Course Course(this Round round) =>
        round.Course(round.People.Values.Where(person => round.TakesPart(person) && !round.LeavesOut(person)));

    /// <summary>The course of just these students, such as those who hold a topic.</summary>
    public static Course Course(this Round round, IEnumerable<string> ids) =>
        round.Course(ids.Order(StringComparer.Ordinal).Select(id => round.People[id]));

    /// <summary>However the round asks, the answer becomes tiers.</summary>
    public static Ranking RankingOf(this Round round, Participant person)
    {
        var lists = person.Lists.Select(list => list.Where(code => round.Menu.Find(code) is not null));
        return new(round.Settings.Ask != Ask.Criteria ? lists : lists
            .Zip(round.Settings.Criteria, (codes, criterion) => codes.Select(code => (Code: code, criterion.Weight)))
            .SelectMany(marks => marks)
            .AggregateBy(mark => mark.Code, 0, (score, mark) => score + mark.Weight)
            .GroupBy(topic => topic.Value, topic => topic.Key)
            .OrderByDescending(tier => tier.Key));
    }

    /// <summary>How many topics a student is asked for. A short menu cannot ask for more than it has.</summary>
    public static int PicksAsked(this Round round) => Math.Clamp(round.Offered().Count, 1, round.Settings.Policy.MinPicks);

    public static int PicksMissing(this Round round, Participant person)
    {
        var ranked = round.RankingOf(person).Count;
        return ranked >= round.Settings.Policy.MinPicks
            ? 0
            : Math.Max(0, Math.Min(round.PicksAsked(), round.Offered().Count - person.Vetoes.Count) - ranked);
    }

    /// <summary>The words to use in place of 1st and 2nd, if any.</summary>
    public static IReadOnlyList<string>? RankNames(this Round round) => round.Settings.Ask == Ask.Rate ? Marks : null;

    /// <summary>
    /// The rank as people are told it. A topic marked "fine" stays so, though it is the top tier of one who loved none.
    /// </summary>
    public static int? RankShown(this Round round, Participant person, string code) => round.Settings.Ask == Ask.Rate
        ? person.Lists.Index().Where(mark => mark.Item.Contains(code)).Select(mark => (int?)mark.Index + 1).FirstOrDefault()
        : round.RankingOf(person).RankOf(code);

    /// <summary>Topics by student as an assignment to show, which claims no proof.</summary>
    public static Assignment Shown(this Round round, IReadOnlyDictionary<string, string> topics) => new(
        [
            .. topics.OrderBy(held => held.Key, StringComparer.Ordinal)
                .Select(held => new RankedPlace(new(held.Key, held.Value), round.RankShown(round.People[held.Key], held.Value))),
        ],
        IsProven: false);

    /// <summary>Changes with anything that could change the assignment, and not with a name, a title or a link.</summary>
    public static string Fingerprint(this Course course) => CourseFingerprint.Of(course).Hash;

    public static Allocation ToAllocation(this IReadOnlyDictionary<string, string> topics) =>
        new(topics.Select(held => new Place(held.Key, held.Value)));

    private static Course Course(this Round round, IEnumerable<Participant> people)
    {
        Student[] students = [.. people.Select(person => new Student(person.Id, person.Name, round.RankingOf(person))
        {
            Vetoes = [.. person.Vetoes.Where(code => round.Menu.Find(code) is not null)],
        })];
        return new(round.Menu, students)
        {
            Policy = round.Settings.Policy with { MinPicks = round.PicksAsked() },
            Rules = RulesInForce(round, [.. students.Select(student => student.Id)]),
            Seed = round.Seed,
        };
    }

    /// <summary>A rule rests while its topic is withdrawn or its students are gone.</summary>
    private static PersonalRule[] RulesInForce(Round round, HashSet<string> students) =>
    [
        .. round.Rules
            .Select(rule => rule with { Students = [.. rule.Students.Where(students.Contains)] })
            .Where(rule => rule.Topic is null
                ? rule.Students.Count > 1
                : rule.Students.Count > 0 && round.Menu.Find(rule.Topic) is not null),
    ];
}
