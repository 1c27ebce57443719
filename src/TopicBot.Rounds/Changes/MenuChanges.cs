using TopicBot.Assigning.Courses;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Changes;

public static class MenuChanges
{
    public static RoundChange Propose(Round round, PendingMenu edited) => new(round with { PendingMenu = edited });

    public static RoundChange Cancel(Round round) => new(round with { PendingMenu = null });

    /// <summary>
    /// Makes the pending menu the round's own. A renamed topic keeps its code, and one that was presented stays.
    /// </summary>
    public static ChangeOutcome Confirm(Round round, Instant now)
    {
        if (round.PendingMenu is not { } edited)
        {
            return new NothingPending();
        }

        var menu = WithGivenTopics(round, WithOldCodes(edited).WithTopics(topic => WithPastFixed(round, topic, now)));
        var withdrawn = round.Menu.TopicsNotIn(menu).Select(topic => topic.Title);
        var changed = WithMenu(round, menu) with { PendingMenu = null, MenuWarnings = edited.Warnings };
        return new RoundChange(changed, new TopicsEdited([.. withdrawn]));
    }

    public static RoundChange RequireTopic(Round round, Topic topic, bool isRequired)
    {
        var topics = round.Menu.Topics.Select(each => each == topic ? each with { Required = isRequired } : each);
        return topic.Required == isRequired ? new(round) : Covering(round, round.Menu with { Topics = [.. topics] });
    }

    public static RoundChange RequireTheme(Round round, Theme theme, bool isRequired)
    {
        var themes = round.Menu.Themes.Select(each => each == theme ? each with { Required = isRequired } : each);
        return theme.Required == isRequired ? new(round) : Covering(round, round.Menu with { Themes = [.. themes] });
    }

    /// <summary>Settles what a size that was written as one number means, for every topic that has such a size.</summary>
    public static RoundChange SettleSizes(Round round, bool areExact)
    {
        Topic Settled(Topic topic) =>
            topic.SizeSource == SizeSource.Ambiguous ? topic with { MinSeats = areExact ? topic.Seats : 1 } : topic;

        return Resizing(round, round.Menu.WithTopics(Settled));
    }

    /// <summary>Every topic gives up its own size for the course's. One with no seats stays closed.</summary>
    public static RoundChange DropOwnSizes(Round round) => Resizing(
        round, round.Menu.WithTopics(topic => topic.Seats > 0 ? topic with { SizeSource = SizeSource.Course } : topic));

    /// <summary>
    /// Gives seats to the topics that state none or, if all state the same, to all. It is logged with the policy.
    /// </summary>
    public static RoundChange SetSeats(Round round, int least, int most)
    {
        var areAlike = round.Menu.Topics.Where(topic => topic.Seats > 0)
            .DistinctBy(topic => (topic.MinSeats, topic.Seats))
            .Count() == 1;
        var menu = round.Menu.WithTopics(topic =>
            topic.Seats > 0 && (areAlike || !topic.StatesSize()) ? topic.WithSize(least, most) : topic);
        return menu == round.Menu ? new(round) : new(round with { Menu = menu }, new PolicyChanged());
    }

    /// <summary>Drops some of the reader's remarks, wherever the round keeps them.</summary>
    public static RoundChange DropWarnings(Round round, Func<string, bool> isUnwanted)
    {
        // A list that stays the same object is not written again, and nor is the menu beside it.
        IReadOnlyList<string> Kept(IReadOnlyList<string> warnings) =>
            warnings.Any(isUnwanted) ? [.. warnings.Where(warning => !isUnwanted(warning))] : warnings;

        UndoStep Cleaned(UndoStep step) =>
            step.Menu is { } former ? step with { Menu = former with { Warnings = Kept(former.Warnings) } } : step;

        if (round.PendingMenu is { } edited)
        {
            round = round with { PendingMenu = edited with { Warnings = Kept(edited.Warnings) } };
        }

        return new(round with { MenuWarnings = Kept(round.MenuWarnings), UndoSteps = [.. round.UndoSteps.Select(Cleaned)] });
    }

    internal static Round WithMenu(Round round, Menu menu)
    {
        // A withdrawn topic's code on a different topic must not inherit its rankings.
        var reused = round.Withdrawn.Where(old => menu.Find(old.Code) is { } now && now.Title != old.Title);
        return WithoutCodes(round, [.. reused.Select(old => old.Code)]) with
        {
            Menu = menu.SizedBy(round.Settings.Policy),
            Withdrawn = [.. round.Withdrawn.Concat(round.Menu.Topics).Where(topic => !menu.Has(topic.Code))],
        };
    }

    /// <summary>Takes the codes out of everything that names a topic. Nobody drops out of the class by it.</summary>
    internal static Round WithoutCodes(Round round, HashSet<string> codes)
    {
        if (codes.Count == 0)
        {
            return round;
        }

        var people = round.People.Select(person => person with
        {
            IsListed = person.IsListed || round.TakesPart(person),
            Lists = person.ListsWithout(codes),
            Vetoes = [.. person.Vetoes.Except(codes)],
        });
        var purged = round.WithPeople(people) with
        {
            Rules = [.. round.Rules.Where(rule => rule.Topic is null || !codes.Contains(rule.Topic))],
            PendingImport = null,
        };
        if (round.Result is not { } result)
        {
            return purged;
        }

        var kept = result.Allocation.Where(place => !codes.Contains(place.Topic));
        return purged.WithResult(result with { Allocation = new(kept) });
    }

    private static Menu WithOldCodes(PendingMenu edited)
    {
        var oldCodes = edited.Renames.Where(rename => rename.IsSame is true)
            .ToDictionary(each => each.NewCode, each => each.OldCode);
        if (oldCodes.Count == 0)
        {
            return edited.Menu;
        }

        var topics = edited.Menu.Topics.Select(topic => topic with { Code = oldCodes.GetValueOrDefault(topic.Code, topic.Code) });
        return edited.Menu with { Topics = [.. topics] };
    }

    /// <summary>A talk that was given keeps its day, and one that somebody has yet to give gets none that has gone by.</summary>
    private static Topic WithPastFixed(Round round, Topic edited, Instant now)
    {
        var isInPast = edited.Date < round.FirstDayAhead(now).ToDateOnly()
            && round.Result?.Allocation.HasTopic(edited.Code) == true;
        if (!isInPast && !round.GivenGroupsOn(edited.Code).Any())
        {
            return edited;
        }

        var former = round.Menu.Find(edited.Code) ?? round.Withdrawn.FirstOrDefault(topic => topic.Code == edited.Code);
        return edited with { Date = former?.Date };
    }

    private static Menu WithGivenTopics(Round round, Menu menu)
    {
        var missing = round.GivenTopics().Where(topic => !menu.Has(topic.Code)).ToList();
        if (missing.Count == 0)
        {
            return menu;
        }

        var themes = round.Menu.Themes.IntersectBy(missing.Select(topic => topic.Theme), theme => theme.Name);
        var supervisors = round.Menu.Supervisors.IntersectBy(missing.Select(topic => topic.Supervisor), each => each.Name);
        return new(
            [.. missing, .. menu.Topics],
            [.. menu.Themes.UnionBy(themes, theme => theme.Name)],
            [.. menu.Supervisors.UnionBy(supervisors, each => each.Name)]);
    }

    private static RoundChange Resizing(Round round, Menu menu) =>
        menu == round.Menu ? new(round) : new(WithMenu(round, menu), new TopicsEdited(WithdrawnTitles: []));

    private static RoundChange Covering(Round round, Menu menu) => new(round with { Menu = menu }, new CoverageChanged());
}

public sealed record NothingPending : ChangeRefusal;
