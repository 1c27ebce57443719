using TopicBot.Rounds.Journal;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Changes;

/// <summary>Takes a round from draft to open and closed, and to its end.</summary>
public static class LifecycleChanges
{
    /// <param name="copiedFrom">The id of the round that the settings are from.</param>
    public static Round StartWith(Round blank, RoundSettings settings, string? copiedFrom = null) =>
        blank with { Settings = settings, CopiedFrom = copiedFrom };

    /// <summary>Gives a blank round what was read with its topics. A draft has no history yet.</summary>
    /// <param name="maxPerTheme">As the topics' file has it. The round's own setting counts first.</param>
    public static Round Draft(Round blank, int? maxPerTheme, IReadOnlyList<string> warnings, PendingImport? students)
    {
        var policy = blank.Settings.Policy with { MaxPerTheme = blank.Settings.Policy.MaxPerTheme ?? maxPerTheme };
        return blank.WithPolicy(policy) with { MenuWarnings = warnings, PendingImport = students };
    }

    /// <param name="freshSeed">The first opening takes it, so that nobody can have tried the lot out on a draft.</param>
    public static ChangeOutcome Open(Round round, string freshSeed, Instant now)
    {
        if (round.Phase == RoundPhase.Announced)
        {
            return new AlreadyAnnounced();
        }

        if (round.Deadline <= now)
        {
            return new DeadlineInThePast();
        }

        if (round.Phase == RoundPhase.Open)
        {
            return new RoundChange(round);
        }

        var open = Reopened(round, now);
        if (round.Opened is null)
        {
            open = open with { Opened = now, Seed = freshSeed, MenuWarnings = [] };
        }

        return new RoundChange(open);
    }

    public static ChangeOutcome Close(Round round, Instant now) =>
        round.Phase == RoundPhase.Open ? new RoundChange(Closed(round, now)) : new RankingNotOpen();

    public static RoundChange HandOver(Round round, UserAccount owner) => new(round with { Owner = owner });

    public static RoundChange PostponeErasure(Round round, Instant now) =>
        new(round with { Timers = round.Timers with { Touched = now, ExpiryWarned = null } });

    /// <summary>Leaves only the record of its posts, so that they can be taken down.</summary>
    public static RoundChange Delete(Round round)
    {
        var remains = new Round(round.Id, round.Channel, title: "", new("", ""), round.Created, new([], [], []), seed: "");
        return new(remains with { Phase = RoundPhase.Deleted, Posts = round.Posts });
    }

    /// <summary>Reminders whose time is already past are passed over.</summary>
    internal static Round Reopened(Round round, Instant now) =>
        round with { Phase = RoundPhase.Open, Timers = round.Timers with { RemindedUpTo = now, IsAutoAnnounceDue = false } };

    internal static Round Closed(Round round, Instant now) =>
        round with { Phase = RoundPhase.Closed, Timers = round.Timers with { Touched = now } };
}

public sealed record AlreadyAnnounced : ChangeRefusal;

public sealed record DeadlineInThePast : ChangeRefusal;

public sealed record RankingNotOpen : ChangeRefusal;
