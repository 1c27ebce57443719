using NodaTime;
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

    [Theory]
    [InlineData(false, 150)]
    [InlineData(true, 60)]
    public void AnyStep_LeavesThePastAloneAndTellsExactlyThoseAffectedOnce(bool hasGroups, int semesters)
    {
        HashSet<string> madeAfterATalk = [];
        for (var seed = 0; seed < semesters; seed++)
        {
            madeAfterATalk.UnionWith(Play(seed, hasGroups));
        }

        string[] expected =
            ["edit", "drop", "add", "rank", "move", "trade", "solve", "schedule", "unschedule", "undo", "rule", "forget", "cure"];
        Assert.Superset(expected.ToHashSet(), madeAfterATalk);
        Assert.DoesNotContain("retract", madeAfterATalk);
    }

    /// <summary>Gives the kinds of change that went through once some talk had been given.</summary>
    private static HashSet<string> Play(int seed, bool hasGroups)
    {
        var random = new Random(seed);
        var play = Start(random, hasGroups);
        var semester = new RandomSemester(play, random, hasGroups);
        Dictionary<string, (GroupKey Group, LocalDate Date)> given = [];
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
                given.Remove(attempt.By.Name);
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

    private static RoundPlayer Start(Random random, bool hasGroups)
    {
        var play = new RoundPlayer();
        play.Apply(SettingChanges.SetDeadline(play.Round, (Now + Duration.FromDays(2)).InUtc(), Now));
        play.Apply(ScheduleChanges.Set(play.Round, new(new(2027, 1, 12), [IsoDayOfWeek.Tuesday]), isAfresh: false, Now));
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

    private static void NoteGivenTalks(RoundPlayer play, Dictionary<string, (GroupKey Group, LocalDate Date)> given)
    {
        var round = play.Round;
        foreach (var person in round.Students())
        {
            if (round.DateOf(person.Id) is { } date && round.ClassStart(date) <= play.Clock)
            {
                given.TryAdd(person.Name, (round.PlaceOf(person.Id).GroupKey, date));
            }
        }
    }

    private static void AssertThePastStands(
        Round before, RoundPlayer play, Dictionary<string, (GroupKey Group, LocalDate Date)> given, string where)
    {
        var after = play.Round;
        foreach (var (name, talk) in given)
        {
            var id = play.Student(name).Id;
            Assert.True(talk == (after.PlaceOf(id)?.GroupKey, after.DateOf(id)), $"{where}: the talk of {name} changed.");
        }

        foreach (var person in after.People.Where(person => after.DateOf(person.Id) < before.DateAt(play.Clock)))
        {
            Assert.True(given.ContainsKey(person.Name), $"{where}: {person.Name} was put in the past.");
        }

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

        // The announcement itself names everyone.
        var isAnnouncement = before.Result is null && after.Result is not null;
        var affected = RandomSemester.Names.Select(Account)
            .Where(account => account != by && !isAnnouncement && IsAffected(before, after, account, play.Clock))
            .Select(account => account.Id);

        var (expected, actual) = (string.Join(", ", affected.Order()), string.Join(", ", told.Order()));
        Assert.True(expected == actual, $"{where}: affected [{expected}], told [{actual}].");
    }

    private static bool IsAffected(Round before, Round after, UserAccount account, Instant now)
    {
        var (was, person) = (before.People.FindOrCreate(account), after.People.FindOrCreate(account));
        var hasNewChoice = person.HasAnswered && after.IsOpenAt(now) && after.Menu.TopicsNotIn(before.Menu).Count > 0;
        return ViewOf(before, was, now) != ViewOf(after, person, now) || (hasNewChoice && after.TakesPart(person));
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
        var answer = teammates + string.Join(' ', person.Lists.Select(tier => string.Concat(tier)));
        if (round.Result is null)
        {
            var until = round.IsOpenFor(person, now) ? $"{round.DeadlineOf(person, now)}" : "closed";
            return $"{answer} {round.RankingOf(person)} {until}";
        }

        if (round.PlaceOf(person.Id) is not { } place)
        {
            return round.WasPlaced(person.Id) ? $"{answer} withdrawn" : $"{answer} {round.RankingOf(person)} waiting";
        }

        var isAhead = round.DateOf(person.Id) is { } date && !round.IsGiven(place.GroupKey) && round.Plan.Time is not null;
        var start = isAhead ? $"{round.ClassStart(round.DateOf(person.Id).Value)}" : "";
        var hasMates = round.Menu.Find(place.Topic).IsGroupWork() || person.Team is not null;
        var worksInGroup = hasMates && !round.IsGiven(place.GroupKey);
        var group = string.Join('+', worksInGroup ? round.StandingPlaces().PlacesIn(place.GroupKey).Except([place]) : []);
        return $"{answer} {place.GroupKey} {group} {round.DateOf(person.Id)} {start}";
    }
}
