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

    public static ScreenBlock[] Blocks(Round round, RoundSolution solution)
    {
        var preview = new RepairPreview(round, solution.Course);
        var moves = round.NewPlacesIn(solution.Allocation);
        var moved = moves.Count(place => preview.standing.HasStudent(place.Student));
        return
        [
            new Paragraph(SolveText.RepairSummary(round, moved, solution.Proof!.IsOptimal)),
            .. Listed(SolveText.WhoMoves, moves.Select(preview.Describe)),
        ];
    }

    private RichText Describe(Place place)
    {
        var former = round.Result!.Allocation.PlacesOf(place.Student).FirstOrDefault();
        return SolveText.Move(round, place, former, CauseOf(place, former));
    }

    private MoveCause CauseOf(Place place, Place? former)
    {
        if (former is null)
        {
            return MoveCause.HadNoTopic;
        }

        if (!round.Menu.Has(former.Topic))
        {
            return MoveCause.TopicWithdrawn;
        }

        if (BreaksOwnRule(place.Student))
        {
            return MoveCause.PersonalRule;
        }

        if (IsTooSmall(former.GroupKey))
        {
            return MoveCause.GroupTooSmall;
        }

        if (IsTooSmall(place.GroupKey))
        {
            return MoveCause.FillsGroup;
        }

        if (round.TeammatesOf(round.HolderOf(place)).Any(teammate => round.PlaceOf(teammate.Id)?.GroupKey != former.GroupKey))
        {
            return MoveCause.Team;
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

    private bool IsTooSmall(GroupKey group) =>
        standing.HasGroup(group) && standing.PlacesIn(group).Count() < round.Menu.Find(group.Topic)!.MinSeats;

    private bool BreaksOwnRule(string student)
    {
        var own = course with { Rules = [.. course.Rules.Where(rule => rule.Students.Contains(student))] };
        static bool IsOfRule(RuleViolation violation) => violation is { IsPrivate: true, Kind: not ViolationKind.Team };
        return own.Rules.Count > 0 && RuleChecker.Check(own, standing).Any(IsOfRule);
    }
}

internal enum MoveCause
{
    HadNoTopic,
    TopicWithdrawn,
    PersonalRule,
    GroupTooSmall,
    FillsGroup,
    Team,
    RequiredTopic,
    RequiredTheme,
    Limits,
}
