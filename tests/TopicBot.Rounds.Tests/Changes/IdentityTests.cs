using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using TopicBot.Rounds.Tests.Support;
using static TopicBot.Rounds.Tests.Support.RoundPlayer;

namespace TopicBot.Rounds.Tests.Changes;

public sealed class IdentityTests
{
    private readonly RoundPlayer play = new();

    private Round Round => play.Round;

    [Fact]
    public void Account_GivenToAnImportedStudent_LeavesTheirIdentityPlaceAndTheProof()
    {
        play.Import(withAccounts: false, Row("Zoe", "A"), Row("Yuri", "B"));
        play.Apply(play.Solve());
        var zoe = play.Student("Zoe").Id;

        play.Apply(RosterChanges.Add(Round, [new("U7", "Zoë P.")], new Dictionary<string, StudentId> { ["U7"] = zoe }));

        Assert.Equal(zoe, Round.People.FindByAccount("U7").Id);
        Assert.Equal(new Place(zoe.Value, "A"), Round.PlacesOf(zoe).Single());
        Assert.NotNull(Round.StandingProof());
    }

    [Fact]
    public void Import_OfAStudentWithARecordFromAFileAndOneFromChat_MakesThemOne()
    {
        play.Import(withAccounts: false, Row("Ada", "A"));
        play.Apply(RuleChanges.Add(Round, PersonalRuleKind.Forbid, [play.Student("Ada")], Round.Menu.Find("B")));
        play.Rank("Ada", "BC");

        play.Import(withAccounts: true, Row("Ada"));

        var ada = Assert.Single(Round.People);
        Assert.Equal(("account of Ada", "Ada", "BC"), (ada.AccountId, ada.FileId, play.Picks("Ada")));
        Assert.Equal([ada.Id], Assert.Single(Round.Rules).StudentIds());
    }

    [Fact]
    public void Import_WithAnAddressThatAnEarlierFileGave_IsTheSameStudentUnderAnyName()
    {
        play.Import(withAccounts: false, new Student("4711", "Park, Zoe", Ranking.Empty) { Address = "zp@example.org" });

        play.Import(withAccounts: false, Row("Zoe P", "C") with { Address = "ZP@example.org" });

        Assert.Equal("C", play.Picks(Assert.Single(Round.People).Name));
    }

    [Fact]
    public void Import_OfSiblingsWithOneAddress_KeepsThemApart()
    {
        var (ann, bob) = (Row("Ann") with { Address = "mum@example.org" }, Row("Bob") with { Address = "mum@example.org" });
        play.Import(withAccounts: false, ann);

        play.Import(withAccounts: false, ann, bob);

        Assert.Equal(["Ann", "Bob"], Round.People.ByName().Select(person => person.Name));
    }

    [Fact]
    public void Erase_OfAStudentInEveryPartOfARound_LeavesNothingOfThem()
    {
        play.Import(withAccounts: true, Row("Ada", "A") with { Address = "Ada@example.org" }, Row("Ben", "B"));
        play.Apply(RuleChanges.Add(Round, PersonalRuleKind.Apart, [.. Round.People], topic: null));
        play.Apply(play.Solve());
        play.Apply(SwapChanges.Move(Round, play.Student("Ada").Id, Round.Menu.Find("C"), "move", Now), Account("Ada"));
        play.Apply(play.Solve());
        play.Apply(SwapChanges.Propose(Round, play.Student("Ben").Id, play.Student("Ada"), "trade"), Account("Ben"));

        play.Apply(StudentIdentities.Erase(Round, Account("Ada").Id), Account("Ada"));

        Assert.DoesNotContain("Ada", ObjectDump.Of(Round), StringComparison.Ordinal);
        Assert.Equal("B", Round.PlacesOf(play.Student("Ben").Id).Single().Topic);
    }
}
