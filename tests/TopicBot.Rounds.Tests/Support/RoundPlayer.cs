using NodaTime;
using TopicBot.Assigning;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Rounds.Answers;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Tests.Support;

/// <summary>An open round of eight topics, A to H, with two seats each, and the means to change it.</summary>
internal sealed class RoundPlayer
{
    public static readonly Instant Now = Instant.FromUtc(2027, 1, 11, 9, 0);
    public static readonly UserAccount Teacher = new("teacher", "Dr. Rivera");

    public RoundPlayer()
    {
        Round = new("r", new("chat", "w", "c"), "Seminar", Teacher, Now, MenuOf("ABCDEFGH"), "draft seed");
        Apply(LifecycleChanges.Open(Round, "seed", Now));
        Apply(SettingChanges.SetSwaps(Round, SwapMode.Free));
        Apply(SettingChanges.SetVetoes(Round, 1));
    }

    public Round Round { get; private set; }

    public Instant Clock { get; private set; } = Now;

    public static Menu MenuOf(string codes, string title = "Topic") =>
        new([.. codes.Select(code => new Topic($"{code}", $"{title} {code}") { Seats = 2 })], [], []);

    public static UserAccount Account(string name) => new($"account of {name}", name);

    public static Student Row(string name, string ranking = "") => new(name, name, RankingOf(ranking));

    public Participant Student(string name) => Round.People.SingleOrDefault(person => person.Name == name) ?? Blank(name);

    public Participant Blank(string name) => Round.People.FindOrCreate(Account(name));

    public string Picks(string name) => string.Concat(Round.RankingOf(Student(name)).Codes);

    public void Apply(ChangeOutcome outcome, UserAccount by = null) =>
        Round = RoundJournal.Record(Round, Assert.IsType<RoundChange>(outcome), by ?? Teacher, Clock).AsOf(Clock);

    public void Wait(Duration time)
    {
        Clock += time;
        Round = Round.AsOf(Clock);
        Apply(ClockChanges.Advance(Round, new(Keep: null), Clock));
    }

    public void Rank(string name, string ranking) =>
        Apply(AnswerChanges.Replace(Round, Blank(name), RankingOf(ranking), Now), Account(name));

    public void Veto(string name, string code) =>
        Apply(AnswerChanges.Pick(Round, Blank(name), new VetoList(Round), [Round.Menu.Find(code)], Now), Account(name));

    public void Edit(Menu menu)
    {
        Apply(MenuChanges.Propose(Round, new("edit", menu, [])));
        Apply(MenuChanges.Confirm(Round, Clock));
    }

    /// <param name="withAccounts">Each row is found in the chat.</param>
    public void Import(bool withAccounts, params Student[] rows)
    {
        var matches = rows.Select(row => new AccountMatch(withAccounts ? Account(row.Name) : null, []));
        Apply(ImportChanges.Propose(Round, new("import", [new("", rows, [])], null) { Matches = [.. matches] }));
        Apply(ImportChanges.Confirm(Round, replacesOwnRankings: true));
    }

    /// <summary>Or repairs. Null if no assignment exists.</summary>
    public ChangeOutcome Solve()
    {
        if (SolveOutcome() is not Assignment found)
        {
            return null;
        }

        var kept = Round.Result is null ? null : Round.StandingPlaces();
        var proof = new SolveProof(CourseFingerprint.Of(Round.ToCourse()), true, null, false, kept);
        return ResultChanges.Announce(Round, Round.WithGivenPlaces(found.Allocation), proof, Clock, found.Waiting);
    }

    public SolveOutcome SolveOutcome() => CourseSolver.Solve(Round.ToRemainingCourse(), new() { Keep = Round.RemainingPlaces() });

    public void Undo() => Apply(UndoChanges.Undo(Round, Round.History[^1].Id, Round.Seed, Clock));

    private static Ranking RankingOf(string codes) => Ranking.InOrder(codes.Select(code => $"{code}"));
}
