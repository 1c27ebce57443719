using TopicBot.Assigning.Checking;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Chat.Jobs;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Solving;

/// <summary>Who would move in a repair, and why.</summary>
internal sealed class RepairPreview(Round round, Course course)
{
    private readonly Allocation standing = round.StandingPlaces();

    private readonly ILookup<string, ViolationKind> violations = round.Violations()
        .SelectMany(violation => violation.Students, (violation, student) => (student, violation.Kind))
        .ToLookup(each => each.student, each => each.Kind);

    public static ScreenBlock[] Blocks(Round round, RoundSolution solution)
    {
        var preview = new RepairPreview(round, solution.Course);
        var changes = round.ChangesTo(solution.Allocation);
        var moved = changes.Count(change => change.Former is { } former && preview.standing.Contains(former));
        return
        [
            new Paragraph(SolveText.RepairSummary(round, moved, solution.Proof!.IsOptimal)),
            .. Listed(SolveText.WhoMoves, changes.Select(change => SolveText.Move(round, change, preview.CauseOf(change)))),
        ];
    }

    private MoveCause CauseOf(PlaceChange change)
    {
        if (change.Former is { } lost && CauseOfLoss(lost) is { } cause)
        {
            return cause;
        }

        if (change.Next is not { } place)
        {
            return MoveCause.Limits;
        }

        if (change.Former is null && (!standing.HasStudent(place.Student) || Breaks(place.Student, ViolationKind.TooFewPlaces)))
        {
            return standing.HasStudent(place.Student) ? MoveCause.LackedPlace : MoveCause.HadNoTopic;
        }

        return CauseOfGain(place, change.Former);
    }

    private MoveCause? CauseOfLoss(Place former)
    {
        if (!round.Menu.Has(former.Topic))
        {
            return MoveCause.TopicWithdrawn;
        }

        if (Breaks(former.Student, ViolationKind.Pin, ViolationKind.Forbid, ViolationKind.Together, ViolationKind.Apart))
        {
            return MoveCause.PersonalRule;
        }

        if (Breaks(former.Student, ViolationKind.NotEligible))
        {
            return MoveCause.NotOpen;
        }

        if (!standing.PlacesOn(former.Topic).Any(place => place.IsFirstRole))
        {
            return MoveCause.NobodyPresents;
        }

        if (Breaks(former.Student, ViolationKind.Away, ViolationKind.Gap))
        {
            return MoveCause.Dates;
        }

        if (Breaks(former.Student, ViolationKind.TooManyPlaces))
        {
            return MoveCause.TooManyPlaces;
        }

        return IsTooSmall(former) ? MoveCause.GroupTooSmall : null;
    }

    private MoveCause CauseOfGain(Place place, Place? former)
    {
        if (IsTooSmall(place))
        {
            return MoveCause.FillsGroup;
        }

        if (!place.IsFirstRole)
        {
            var load = standing.PlacesOn(place.Topic).Count(other => other.Role == place.Role);
            return load < course.Policy.MinSeats(course.Policy.Roles.IndexOf(place.Role))
                ? MoveCause.FillsRole
                : MoveCause.Limits;
        }

        if (former is not null && round.WhoMovesWith(former).Count < round.TeammatesOf(round.HolderOf(former)).Count)
        {
            return MoveCause.Team;
        }

        if (standing.HasTopic(place.Topic) && !standing.PlacesOn(place.Topic).Any(other => other.IsFirstRole))
        {
            return MoveCause.FillsRole;
        }

        var topic = round.Menu.Find(place.Topic)!;
        if (topic.Required && !standing.HasTopic(topic.Code))
        {
            return MoveCause.RequiredTopic;
        }

        var isThemeRequired = round.Menu.Themes.Any(theme => theme.Required && theme.Name == topic.Theme);
        var isThemeRunning = round.Menu.FindAll(standing.Topics).Any(running => running.Theme == topic.Theme);
        return isThemeRequired && !isThemeRunning ? MoveCause.RequiredTheme : MoveCause.Limits;
    }

    private bool IsTooSmall(Place place)
    {
        var size = standing.PlacesIn(place.GroupKey).Count(other => other.IsFirstRole);
        return place.IsFirstRole && size > 0 && size < round.Menu.Find(place.Topic)!.MinSeats;
    }

    private bool Breaks(string student, params ViolationKind[] kinds) => violations[student].Any(kinds.Contains);
}

internal enum MoveCause
{
    HadNoTopic,
    LackedPlace,
    TooManyPlaces,
    NobodyPresents,
    FillsRole,
    Dates,
    TopicWithdrawn,
    PersonalRule,
    NotOpen,
    GroupTooSmall,
    FillsGroup,
    Team,
    RequiredTopic,
    RequiredTheme,
    Limits,
}
