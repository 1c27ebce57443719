using NodaTime;
using TopicBot.Assigning.Checking;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using TopicBot.Rounds.Tests.Support;
using static TopicBot.Rounds.Tests.Support.RoundPlayer;

namespace TopicBot.Rounds.Tests.Semesters;

/// <summary>Plays random rounds with too few seats.</summary>
public sealed class WaitingSemesterTests
{
    [Fact]
    public void AnyStep_LeavesNoSeatUnofferedAndAnAcceptedOneMovesNobodyElse()
    {
        HashSet<string> made = [];
        for (var seed = 0; seed < 80; seed++)
        {
            var random = new Random(seed);
            var play = Start(random);
            var semester = new RandomSemester(play, random, SemesterKind.Workshops);
            for (var step = 0; step < 50; step++)
            {
                play.Wait(Duration.FromHours(random.Next(4) == 0 ? random.Next(1, 40) : 0));
                AssertOffersAreRight(play, $"Semester {seed}, before step {step}");
                var (before, attempt) = (play.Round, semester.Next());
                if (attempt.Outcome is not RoundChange)
                {
                    continue;
                }

                play.Apply(attempt.Outcome, attempt.By);
                made.Add(attempt.Kind);
                if (attempt.Kind == "accept")
                {
                    AssertOnlyOneIsSeated(before, play, attempt.By.Name);
                }
            }
        }

        Assert.Superset(new HashSet<string>(["accept", "decline", "tag", "solve", "undo", "forget", "move", "edit"]), made);
    }

    private static RoundPlayer Start(Random random)
    {
        var play = new RoundPlayer();
        play.Edit(MenuOf("ABC"));
        var policy = play.Round.Settings.Policy with { Overflow = Overflow.Wait, FirstTags = new(RandomSemester.Senior) };
        play.Apply(SettingChanges.SetPolicy(play.Round, policy));
        foreach (var name in RandomSemester.Names.Take(8))
        {
            play.Rank(name, string.Concat("ABC".OrderBy(_ => random.Next())));
        }

        play.Apply(play.Solve());
        return play;
    }

    private static void AssertOffersAreRight(RoundPlayer play, string where)
    {
        var round = play.Round;
        if (round.Result is null)
        {
            return;
        }

        var unplaced = round.StudentsToPlace().Where(person => !round.HasPlace(person.Id));
        Assert.True(unplaced.All(round.IsWaiting), $"{where}: somebody has no seat and does not wait.");
        var broken = Violations(round, round.StandingPlaces());
        var taken = round.TakenAndHeldSeats();
        Assert.True(!Violations(round, taken).Except(broken).Any(), $"{where}: the offers break a rule.");
        if (broken.Count > 0)
        {
            return;
        }

        foreach (var person in round.WaitingList().Where(person => person.Waiting.Offer is null))
        {
            var free = round.AvailableTopics()
                .Where(topic => !person.Waiting.Passed.Contains(topic.Code) && !round.IsGiven(new(topic.Code)))
                .Where(topic => Violations(round, taken.Replace([], [new(person.Id.Value, topic.Code)])).Count == 0);
            Assert.True(!free.Any(), $"{where}: {person.Name} is not offered a free seat.");
        }
    }

    private static List<string> Violations(Round round, Allocation places) =>
    [
        .. RuleChecker.Check(round.ToRemainingRules(), new(places.Where(place => !round.IsGiven(place.GroupKey))))
            .Select(violation => $"{violation.Kind} {violation.Subject} {violation.Actual}"),
    ];

    private static void AssertOnlyOneIsSeated(Round before, RoundPlayer play, string name)
    {
        Assert.Empty(before.StandingPlaces().Except(play.Round.StandingPlaces()));
        Assert.Equal(
            play.Student(name).Id.Value, Assert.Single(play.Round.StandingPlaces().Except(before.StandingPlaces())).Student);

        var undone = (RoundChange)UndoChanges.Undo(play.Round, play.Round.History[^1].Id, "seed", play.Clock);
        Assert.Equal(before.StandingPlaces().ToHashSet(), undone.Round.StandingPlaces().ToHashSet());
        Assert.Equal(before.WaitingList().Select(person => person.Id), undone.Round.WaitingList().Select(person => person.Id));
    }
}
