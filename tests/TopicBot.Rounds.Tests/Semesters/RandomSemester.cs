using NodaTime;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Calendar.Scheduling;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using TopicBot.Rounds.Tests.Support;
using static TopicBot.Rounds.Tests.Support.RoundPlayer;

namespace TopicBot.Rounds.Tests.Semesters;

/// <summary>Thinks of the next thing that an instructor or a student might try. It may well be refused.</summary>
internal sealed class RandomSemester(RoundPlayer play, Random random, SemesterKind kind)
{
    public const string Codes = "ABCDEFGHIJ";
    public const string Senior = "senior";

    public static readonly string[] Names = ["Ada", "Ben", "Cleo", "Dev", "Eli", "Fay", "Gus", "Hana", "Ivo"];

    private Round Round => play.Round;

    private Instant Now => play.Clock;

    public Attempt Next()
    {
        var person = play.Blank(Any(Names));
        var student = Account(person.Name);
        var topic = Any([.. Round.Menu.Topics]);
        if (kind is SemesterKind.Syllabus or SemesterKind.TwoEach && random.Next(5) == 0)
        {
            return WithPlaces(person, topic);
        }

        if (kind == SemesterKind.Groups && random.Next(5) == 0)
        {
            return WithTeams(person, play.Blank(Any(Names)));
        }

        if (kind == SemesterKind.Workshops && random.Next(3) == 0)
        {
            return WithWaiting(person);
        }

        return random.Next(20) switch
        {
            0 or 1 => new("edit", Edit()),
            2 => new("drop", RosterChanges.Remove(Round, [person])),
            3 => new("add", RosterChanges.Add(Round, [student], new Dictionary<string, StudentId>())),
            4 => new("rank", AnswerChanges.Replace(Round, person, AnyRanking(), Now), student),
            5 => new("move", SwapChanges.Move(Round, person.Id, topic, "move", Now), student),
            6 or 7 => Trade(person),
            8 or 9 or 10 => new("solve", play.Solve()),
            11 or 12 => new("schedule", ScheduleChanges.Set(Round, AnyPlan(topic), isAfresh: random.Next(4) == 0, Now)),
            13 or 14 => new("undo", UndoChanges.Undo(Round, LastEntry(), "new seed", Now)),
            15 => new("rule", RuleChanges.Add(Round, Any(PersonalRuleKind.Pin, PersonalRuleKind.Forbid), [person], topic)),
            16 => new("deadline", SettingChanges.SetDeadline(Round, SomeDaysOn().InZone(Round.Zone), Now)),
            17 => new("import", Import(person)),
            _ => Rare(person),
        };
    }

    /// <summary>Two topics a week, from the week after the deadline.</summary>
    public static DateOnly DayOf(char code) => new DateOnly(2027, 1, 19).AddDays((code - 'A') / 2 * 7);

    private Attempt WithPlaces(Participant person, Topic topic)
    {
        var (policy, student) = (Round.Settings.Policy, Account(person.Name));
        var own = Round.PlacesAheadOf(person.Id) is [_, ..] ahead ? Any([.. ahead]) : null;
        var free = own is not null && Round.FreeTopicsFor(own) is [_, ..] topics ? Any([.. topics]) : topic;
        var role = policy.Roles.Count > 0 ? Any([.. policy.Roles]).Name : null;
        return random.Next(6) switch
        {
            0 => new("gap", SettingChanges.SetPolicy(Round, policy with { GapDays = Any(0, 1, 7, 14) })),
            1 => new("away", AnswerChanges.MarkAway(Round, person, [DayOf(topic.Code[0])], Now), student),
            2 => new("rule", RuleChanges.Add(Round, PersonalRuleKind.Pin, [person], topic, role)),
            _ => new("move", SwapChanges.Move(Round, person.Id, free, "move", Now, own), student),
        };
    }

    private Attempt WithTeams(Participant person, Participant other)
    {
        string NewId() => $"{random.Next()}";
        var policy = Round.Settings.Policy with { GroupSize = new(random.Next(1, 3), 3), MaxGroups = random.Next(1, 4) };
        var invited = TeamChanges.Invite(Round, person, [other], () => "invitation", Now) as RoundChange;
        return random.Next(6) switch
        {
            0 => new("size", SettingChanges.SetPolicy(Round, policy)),
            1 when person.Id != other.Id => new("team", TeamChanges.Make(Round, [[person, other]], NewId)),
            2 when Round.Teams().FirstOrDefault() is { } team => new("split", TeamChanges.Split(Round, team)),
            3 when person.Team is not null => new("leave", TeamChanges.Leave(Round, person, Now), Account(person.Name)),
            _ when invited is null => new("join", Outcome: null),
            _ => new("join", TeamChanges.Accept(invited.Round, "invitation", other, NewId(), Now), Account(other.Name)),
        };
    }

    private Attempt WithWaiting(Participant person)
    {
        if (Round.WaitingList().FirstOrDefault(each => Round.SeatOfferedTo(each, Now) is not null) is { } next)
        {
            var code = next.Waiting.Offer.Group.Topic;
            return random.Next(3) == 0
                ? new("decline", WaitingChanges.Decline(Round, next, code, Now), Account(next.Name))
                : new("accept", WaitingChanges.Accept(Round, next, code, Now), Account(next.Name));
        }

        return random.Next(2) == 0
            ? new("tag", TagChanges.Give(Round, Senior, [person], fromOthers: false))
            : new("tag", TagChanges.TakeAway(Round, Senior, [person]));
    }

    private Attempt Rare(Participant person) => random.Next(8) switch
    {
        0 => new("unschedule", ScheduleChanges.Remove(Round, Now)),
        1 => new("retract", ResultChanges.Retract(Round, LastEntry(), "new seed")),
        2 => new("forget", StudentIdentities.Erase(Round, person.AccountId), Account(person.Name)),
        3 => new("zone", SettingChanges.SetTimeZone(Round, DateTimeZone.ForOffset(Offset.FromHours(Any(-10, 0, 9))), Now)),
        4 => new("extend", RosterChanges.Extend(Round, [person], SomeDaysOn(), Now)),
        5 => new("close", LifecycleChanges.Close(Round, Now)),
        _ => new("cure", play.SolveOutcome() is Clash { Cures: [var cure, ..] } ? RuleChanges.Ease(Round, cure) : null),
    };

    private T Any<T>(params T[] items) => items[random.Next(items.Length)];

    private string LastEntry() => Round.History is [.., var last] ? last.Id : "";

    private Instant SomeDaysOn() => Now + Duration.FromHours(random.Next(1, 200));

    private Ranking AnyRanking() =>
        Ranking.InOrder(Round.Menu.Topics.Select(topic => topic.Code).OrderBy(_ => random.Next()).Take(random.Next(1, 7)));

    private ChangeOutcome Edit()
    {
        var codes = kind == SemesterKind.Workshops ? "ABCF" : Codes;
        var topics = codes.Where(_ => random.Next(8) > 0).Select(code => new Topic($"{code}", $"Topic {code}")
        {
            Theme = code < 'F' ? "Early" : "Late",
            Supervisor = "Dr. Okoye",
            Seats = kind switch { SemesterKind.Groups => 1, SemesterKind.TwoEach => 3, _ => code % 2 + 1 },
            Date = kind == SemesterKind.Syllabus ? DayOf(code).AddDays(random.Next(12) == 0 ? random.Next(-9, 9) : 0) : null,
            Required = random.Next(10) == 0,
            OnlyFor = kind == SemesterKind.Workshops && code == 'B' ? new(Senior) : TagSet.None,
        });
        Theme[] themes = [new("Early", Required: true), new("Late", Max: random.Next(2, 6))];
        var menu =
            new Menu([.. topics], themes, [new("Dr. Okoye", random.Next(6, 12) * Round.Settings.Policy.PlacesEach().Most)]);
        return MenuChanges.Confirm(MenuChanges.Propose(Round, new("edit", menu, [])).Round, Now);
    }

    private Attempt Trade(Participant person)
    {
        var other = play.Blank(Any(Names));
        if (SwapChanges.Propose(Round, person.Id, other, "trade") is not RoundChange offered)
        {
            return new("trade", Outcome: null);
        }

        // All but the last answer, so that the step is the one that makes the swap.
        var round = offered.Round;
        while (round.FindOffer("trade") is { YetToAnswer: [var next, _, ..] })
        {
            round = ((RoundChange)SwapChanges.Accept(round, "trade", next, Now)).Round;
        }

        if (round.FindOffer("trade") is not { YetToAnswer: [var last] })
        {
            return new("trade", Outcome: null);
        }

        return new("trade", SwapChanges.Accept(round, "trade", last, Now), Account(round.People[last].Name));
    }

    private SchedulePlan AnyPlan(Topic topic)
    {
        var first = new LocalDate(2027, 1, 11);
        var plan = Round.Plan ?? new(first, [IsoDayOfWeek.Monday]);
        return random.Next(5) switch
        {
            0 => plan with { Time = new(random.Next(24), 0) },
            1 => plan with { Weekdays = [(IsoDayOfWeek)random.Next(1, 6)] },
            2 => plan with { PerClass = random.Next(1, 3) },
            3 => plan with { Holidays = [.. new DateInterval(first, first.PlusDays(90)).Where(_ => random.Next(4) == 0)] },
            _ => plan with { FixedDates = new Dictionary<string, LocalDate> { [topic.Code] = first.PlusDays(random.Next(90)) } },
        };
    }

    private ChangeOutcome Import(Participant person)
    {
        PendingImport import = new("import", [new("", [new(person.Name, person.Name, AnyRanking())], [])], Question: null)
        {
            Matches = [new(Account(person.Name), [])],
        };
        return ImportChanges.Confirm(ImportChanges.Propose(Round, import).Round, replacesOwnRankings: true);
    }
}

/// <param name="By">Null for the instructor.</param>
internal sealed record Attempt(string Kind, ChangeOutcome Outcome, UserAccount By = null);

public enum SemesterKind
{
    OneEach,
    Groups,

    /// <summary>Presenters and discussants, on the menu's dates.</summary>
    Syllabus,

    /// <summary>On the dates that a schedule gives.</summary>
    TwoEach,

    /// <summary>With too few seats, a waiting list, and a topic for seniors.</summary>
    Workshops,
}
