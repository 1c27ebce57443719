using NodaTime;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using TopicBot.Rounds.Tests.Support;
using static TopicBot.Rounds.Tests.Support.RoundPlayer;

namespace TopicBot.Rounds.Tests.Changes;

public sealed class UndoTests
{
    private static readonly string[] Names = ["Ada", "Ben", "Cleo", "Dev", "Eve", "Fay"];

    private readonly RoundPlayer play = new();

    private Round Round => play.Round;

    [Fact]
    public void Undo_AfterAnySeriesOfChanges_GoesBackThroughEachStateInTurn()
    {
        HashSet<Type> undone = [];
        foreach (var seed in Enumerable.Range(1, 150))
        {
            var random = new Random(seed);
            var player = new RoundPlayer();
            player.Rank("Ada", "ABC");
            player.Rank("Ben", "BA");
            player.Veto("Ben", "H");
            player.Apply(SettingChanges.SetDeadline(player.Round, (Now + Duration.FromDays(1)).InUtc(), Now));
            player.Apply(SettingChanges.SetAllowsProposals(player.Round, isOn: true));
            var ben = player.Student("Ben");
            player.Apply(ProposalChanges.Send(player.Round, ben, new("own", ben.Id, Now, "Zeppelins", Description: null)));
            Stack<string> states = [];
            while (states.Count < UndoStep.MostKept)
            {
                var (before, entries) = (StateOf(player.Round), player.Round.History.Count);
                ChangeAtRandom(player, random);
                if (player.Round.History.Count > entries)
                {
                    states.Push(before);
                }
            }

            while (states.TryPop(out var expected))
            {
                undone.Add(UndoChanges.Next(player.Round).Event.GetType());
                player.Undo();
                Assert.Equal(expected, StateOf(player.Round));
            }

            Assert.Null(UndoChanges.Next(player.Round));
        }

        var kinds = typeof(Round).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(HistoryEvent)));
        Type[] final = [typeof(AnnouncementRetracted), typeof(ChangeUndone), typeof(TalkPostponed)];
        Type[] undoneInWaitingSemesterTests = [typeof(SeatTaken)];
        Assert.Equal(final, kinds.Except(undone).Except(undoneInWaitingSemesterTests).OrderBy(type => type.Name));
    }

    [Fact]
    public void Undo_OfAnImport_KeepsWhatStudentsHaveRankedSince()
    {
        play.Rank("Ada", "AB");
        play.Import(withAccounts: true, Row("Ada", "C"), Row("Ben", "C"), Row("Cleo", "C"));
        play.Rank("Ben", "DE");

        play.Undo();

        Assert.Equal(["Ada", "Ben"], Round.People.Select(person => person.Name));
        Assert.Equal(("AB", "DE"), (play.Picks("Ada"), play.Picks("Ben")));
    }

    [Fact]
    public void Undo_OfACureThatLiftedAVeto_RestoresItThoughTheStudentHasPickedSince()
    {
        play.Veto("Ada", "H");
        play.Rank("Ada", "A");
        play.Apply(RuleChanges.Ease(Round, WithoutVetoes(Round)));
        Assert.Empty(play.Student("Ada").Vetoes);
        play.Rank("Ada", "AB");

        play.Undo();

        Assert.Equal(["H"], play.Student("Ada").Vetoes);
        Assert.Equal("AB", play.Picks("Ada"));
    }

    [Fact]
    public void Undo_OfAnEditThatAddedATopic_WithdrawsItAndTellsWhoRankedIt()
    {
        play.Edit(MenuOf("ABCDEFGHX"));
        play.Rank("Ada", "XA");
        play.Rank("Ben", "B");

        play.Undo();

        var notice = Assert.Single(Round.Outbox.Values).Notice;
        Assert.Equal(
            ["Ada"], Round.People.Where(person => notice.Audience(Round)(person.AccountId)).Select(person => person.Name));
        play.Edit(MenuOf("ABCDEFGHX", title: "Another"));
        Assert.Equal("A", play.Picks("Ada"));
    }

    [Fact]
    public void Undo_PastItsLimitOrTwiceFromOneScreen_IsRefused()
    {
        foreach (var picks in Enumerable.Range(6, UndoStep.MostKept + 1))
        {
            play.Apply(SettingChanges.SetPolicy(Round, new() { MinPicks = picks }));
        }

        var seen = Round.History[^1].Id;
        play.Undo();
        Assert.IsType<HistoryMovedOn>(UndoChanges.Undo(Round, seen, "seed", Now));

        while (UndoChanges.Next(Round) is not null)
        {
            play.Undo();
        }

        Assert.Equal(6, Round.Settings.Policy.MinPicks);
        Assert.IsType<HistoryMovedOn>(UndoChanges.Undo(Round, Round.History[^1].Id, "seed", Now));
    }

    /// <summary>All that decides a solve or shows on a screen, but for the record of what happened.</summary>
    private static string StateOf(Round round) => ObjectDump.Of((object[])
    [
        round.Menu, round.Settings, round.HasRoster, round.Rules, round.Plan, round.Result, round.StandingProof(),
        round.WaitingProposals().Select(proposal => proposal.Id),
        round.People.Where(person => round.TakesPart(person) || person.HasLeft),
    ]);

    private static ClashCure WithoutVetoes(Round round)
    {
        var course = round.ToRemainingRules();
        var cured = course with { Students = [.. course.Students.Select(student => student with { Vetoes = [] })] };
        return new("", cured) { Key = "" };
    }

    private static ChangeOutcome ImportRule(Round round, PersonalRule rule) =>
        RuleChanges.Import(ImportChanges.Propose(round, new("import", [new("", [], [])], null) { Rules = [rule] }).Round);

    private static void ChangeAtRandom(RoundPlayer player, Random random)
    {
        var round = player.Round;
        T Any<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];
        string Some(string codes) => string.Concat(codes.Where(_ => random.Next(5) > 0));
        var name = Any(Names);
        var person = round.People.FirstOrDefault(each => each.Name == name) ?? player.Blank(name);
        var other = Any([.. round.People]);
        var topic = Any(round.Menu.Topics);
        switch (random.Next(16))
        {
            case 0:
                player.Edit(MenuOf("A" + Some("BCDEFGH"), title: Any(["Topic", "Topic", "Another"])));
                return;
            case 1:
                player.Import(withAccounts: random.Next(2) == 0, Row(name, Any(["", topic.Code])));
                return;
        }

        var outcome = random.Next(22) switch
        {
            0 => MenuChanges.RequireTopic(round, topic, !topic.Required),
            1 => SettingChanges.SetPolicy(round, round.Settings.Policy with { MinPicks = random.Next(1, 4) }),
            2 => RuleChanges.Add(round, Any(Enum.GetValues<PersonalRuleKind>()), [.. new[] { person, other }.Distinct()], topic),
            3 when round.Rules.Count > 0 => RuleChanges.Remove(round, Any(round.Rules)),
            4 => RuleChanges.Ease(round, WithoutVetoes(round)),
            5 => RosterChanges.Add(round, [Account(name)], LinkTo(round, person)),
            6 => RosterChanges.Remove(round, [person]),
            7 => ScheduleChanges.Set(round, new(new(2027, 2, random.Next(1, 8)), [IsoDayOfWeek.Monday]), isAfresh: true, Now),
            8 => ScheduleChanges.Remove(round, Now),
            9 => SwapChanges.Move(round, other.Id, topic, "move", Now),
            10 or 11 when SwapChanges.Propose(round, other.Id, person, "trade") is RoundChange offered =>
                SwapChanges.Accept(offered.Round, "trade", person.Id, Now),
            12 => RosterChanges.Extend(round, [person], Now + Duration.FromDays(2), Now),
            13 => ImportRule(round, new(PersonalRuleKind.Pin, [other.Id.Value], topic.Code)),
            14 when person.Id != other.Id => TeamChanges.Make(round, [[person, other]], () => $"{random.Next()}"),
            15 when round.Teams().FirstOrDefault() is { } team => TeamChanges.Split(round, team),
            16 => ProposalChanges.Accept(round, "own", isReserved: random.Next(2) == 0),
            17 => SettingChanges.SetPolicy(round, round.Settings.Policy with { GroupSize = new(1, random.Next(2, 4)) }),
            18 => TagChanges.Give(round, Any(["senior", "backend"]), [other], fromOthers: random.Next(2) == 0),
            _ => round.StudentsToPlace().Any() ? player.Solve() : null,
        };
        if (outcome is RoundChange)
        {
            player.Apply(outcome);
        }
    }

    private static Dictionary<string, StudentId> LinkTo(Round round, Participant person) =>
        round.People.Find(person.Id) is { HasAccount: false } ? new() { [Account(person.Name).Id] = person.Id } : [];
}
