using NodaTime;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.Outbox;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using TopicBot.Rounds.Tests.Support;
using static TopicBot.Rounds.Tests.Support.RoundPlayer;

namespace TopicBot.Rounds.Tests.Semesters;

/// <summary>Plays random semesters, and keeps its own books on what was presented and on what each student knows.</summary>
public sealed class SemesterTests
{
    private const int Steps = 60;

    private static readonly int Effort = int.TryParse(Environment.GetEnvironmentVariable("TOPICBOT_TEST_EFFORT"), out var n)
        ? n
        : 1;

    [Theory]
    [InlineData(SemesterKind.OneEach, 120)]
    [InlineData(SemesterKind.Groups, 60)]
    [InlineData(SemesterKind.Syllabus, 40)]
    [InlineData(SemesterKind.TwoEach, 40)]
    public void AnyStep_LeavesThePastAloneAndTellsExactlyThoseAffectedOnce(SemesterKind kind, int semesters)
    {
        HashSet<string> madeAfterATalk = [];
        for (var seed = 0; seed < semesters * Effort; seed++)
        {
            madeAfterATalk.UnionWith(Play(seed, kind));
        }

        string[] expected =
            ["edit", "drop", "add", "rank", "move", "trade", "solve", "schedule", "unschedule", "undo", "rule", "forget", "cure"];
        Assert.Superset(expected.ToHashSet(), madeAfterATalk);
        Assert.DoesNotContain("retract", madeAfterATalk);
    }

    /// <summary>Gives the kinds of change that went through once some talk had been given.</summary>
    private static HashSet<string> Play(int seed, SemesterKind kind)
    {
        var random = new Random(seed);
        var play = Start(random, kind);
        var semester = new RandomSemester(play, random, kind);
        HashSet<Talk> given = [];
        HashSet<string> kinds = [];
        for (var step = 0; step < Steps; step++)
        {
            if (random.Next(4) == 0)
            {
                play.Wait(Duration.FromHours(random.Next(1, 120)));
            }

            NoteGivenTalks(play, given);
            var (before, attempt) = (play.Round, semester.Next());
            if (attempt.Outcome is not RoundChange)
            {
                continue;
            }

            play.Apply(attempt.Outcome, attempt.By);
            if (attempt.Kind == "forget")
            {
                given.RemoveWhere(talk => talk.Name == attempt.By.Name);
            }

            var where = $"Semester {seed}, step {step}, {attempt.Kind}";
            AssertThePastStands(before, play, given, where);

            // Teammates see each other's picks on the ranking screen, and are not written to for each.
            if (attempt.Kind != "rank" || play.Student(attempt.By.Name).Team is null)
            {
                AssertToldOnce(before, play, attempt.By, where);
            }

            Assert.True(attempt.Kind != "solve" || !play.Round.NeedsRepair(), $"{where}: the result breaks a rule.");
            kinds.UnionWith(given.Count > 0 ? [attempt.Kind] : []);
        }

        return kinds;
    }

    private static RoundPlayer Start(Random random, SemesterKind kind)
    {
        var play = new RoundPlayer();
        play.Apply(SettingChanges.SetDeadline(play.Round, (Now + Duration.FromDays(2)).InUtc(), Now));
        var hasGroups = kind == SemesterKind.Groups;
        if (kind == SemesterKind.Syllabus)
        {
            var roles = new RoleList(new("presenter", PlaceCount.One), new("discussant", PlaceCount.One));
            play.Edit(MenuOf("ABCDEFGHIJ").WithTopics(topic => topic with { Date = RandomSemester.DayOf(topic.Code[0]) }));
            play.Apply(SettingChanges.SetPlaces(play.Round, play.Round.Settings.Policy with { Roles = roles }));
        }
        else
        {
            play.Apply(ScheduleChanges.Set(play.Round, new(new(2027, 1, 12), [IsoDayOfWeek.Tuesday]), isAfresh: false, Now));
        }

        play.Apply(SettingChanges.SetDaysAway(play.Round, 2));
        if (kind == SemesterKind.TwoEach)
        {
            play.Apply(
                SettingChanges.SetPlaces(play.Round, play.Round.Settings.Policy with { TopicsEach = new(2, 2), GapDays = 14 }));
        }

        if (hasGroups)
        {
            var policy = play.Round.Settings.Policy with { GroupSize = new(2, 3), MaxGroups = 3 };
            play.Apply(SettingChanges.SetPolicy(play.Round, policy));
            play.Apply(MenuChanges.DropOwnSizes(play.Round));
            play.Apply(SettingChanges.SetAllowsTeams(play.Round, isOn: true));
        }

        // With groups, tastes are alike enough for a topic to get several.
        foreach (var name in RandomSemester.Names.Take(hasGroups ? 8 : 6))
        {
            play.Rank(name, string.Concat((hasGroups ? "AB" : "ABCDEFGH").OrderBy(_ => random.Next()).Take(5)));
        }

        return play;
    }

    private static void NoteGivenTalks(RoundPlayer play, HashSet<Talk> given)
    {
        var round = play.Round;
        foreach (var person in round.Students())
        {
            given.UnionWith(TalksOf(round, person).Where(talk => talk.Date is { } date && round.ClassStart(date) <= play.Clock));
        }
    }

    private static void AssertThePastStands(
        Round before, RoundPlayer play, HashSet<Talk> given, string where)
    {
        var after = play.Round;
        foreach (var talk in given)
        {
            Assert.True(TalksOf(after, play.Student(talk.Name)).Contains(talk), $"{where}: {talk} changed.");
        }

        var talks = after.People.SelectMany(person => TalksOf(after, person));
        foreach (var talk in talks.Where(talk => talk.Date < before.DateAt(play.Clock)))
        {
            Assert.True(given.Contains(talk), $"{where}: {talk} was put in the past.");
        }

        var offMenu = after.StandingPlaces().Where(place =>
            after.Menu.Find(place.Topic).Date is { } day && after.DateOf(place.GroupKey)?.ToDateOnly() != day);
        Assert.True(!offMenu.Any(), $"{where}: a talk is not on its topic's day.");

        var undated = after.StandingPlaces().Where(place => after.DateOf(place.GroupKey) is null);
        Assert.True(after.Plan is null || !undated.Any(), $"{where}: a topic has no date.");
    }

    private static void AssertToldOnce(Round before, RoundPlayer play, UserAccount by, string where)
    {
        var after = play.Round;
        var told = after.Outbox.Where(message => !before.Outbox.ContainsKey(message.Key))
            .Select(message => message.Value)
            .Where(message => message.Notice is not (InstructorNotice or SwapFailedNotice))
            .Where(message => message.Notice.IsCurrent(after, play.Clock))
            .SelectMany(message => message.Recipients.All.Where(message.Notice.Audience(after)));

        // The announcement itself names everyone but those who wait.
        var isAnnouncement = before.Result is null && after.Result is not null;
        var affected = RandomSemester.Names.Select(Account)
            .Where(account => account != by)
            .Where(account => isAnnouncement
                ? after.IsWaiting(after.People.FindOrCreate(account))
                : IsAffected(before, after, account, play.Clock))
            .Select(account => account.Id);

        var (expected, actual) = (string.Join(", ", affected.Order()), string.Join(", ", told.Order()));
        Assert.True(expected == actual, $"{where}: affected [{expected}], told [{actual}].");
    }

    private static bool IsAffected(Round before, Round after, UserAccount account, Instant now)
    {
        var (was, person) = (before.People.FindOrCreate(account), after.People.FindOrCreate(account));
        var hasNewChoice = person.HasAnswered && after.IsOpenAt(now) && after.Menu.TopicsNotIn(before.Menu).Count > 0;
        var hasNewDate = person.HasAnswered && after.Result is null
            && after.Menu.Topics.Any(topic => before.Menu.Find(topic.Code) is { } old && old.Date != topic.Date);
        return ViewOf(before, was, now) != ViewOf(after, person, now)
            || ((hasNewChoice || hasNewDate) && after.TakesPart(person));
    }

    /// <summary>All that matters to a student.</summary>
    private static string ViewOf(Round round, Participant person, Instant now)
    {
        if (!round.TakesPart(person))
        {
            return "outside";
        }

        var team = round.People.Where(other => other.Team is not null && other.Team == person.Team && !other.HasLeft);
        var teammates = string.Join('+', team.Select(member => member.Id).Except([person.Id]));
        var answer = teammates + string.Join(' ', person.Lists.Select(tier => string.Concat(tier)))
            + string.Concat(person.Away);
        if (round.Result is null)
        {
            var until = round.IsOpenFor(person, now) ? $"{round.DeadlineOf(person, now)}" : "closed";
            return $"{answer} {round.RankingOf(person)} {until}";
        }

        if (!round.HasPlace(person.Id))
        {
            return round.WasPlaced(person.Id) ? $"{answer} withdrawn" : $"{answer} {round.RankingOf(person)} waiting";
        }

        return $"{answer} {string.Join(", ", round.PlacesOf(person.Id).Select(place => ViewOf(round, person, place)))}";
    }

    private static string ViewOf(Round round, Participant person, Place place)
    {
        var (date, isAhead) = (round.DateOf(place.GroupKey), !round.IsGiven(place.GroupKey));
        var start = isAhead && date is not null && round.Plan?.Time is not null ? $"{round.ClassStart(date.Value)}" : "";
        var hasMates = place.IsFirstRole && (round.Menu.Find(place.Topic).IsGroupWork() || person.Team is not null);
        var group = string.Join('+', hasMates && isAhead ? round.StandingPlaces().PlacesIn(place.GroupKey).Except([place]) : []);
        return $"{place} {group} {date} {start}";
    }

    private static IEnumerable<Talk> TalksOf(Round round, Participant person) =>
        round.PlacesOf(person.Id)
            .Select(place => new Talk(person.Name, place.GroupKey, place.Role, round.DateOf(place.GroupKey)));

    private sealed record Talk(string Name, GroupKey Group, string Role, LocalDate? Date);
}
