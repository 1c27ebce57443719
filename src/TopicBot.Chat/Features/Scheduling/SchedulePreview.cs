using TopicBot.Assigning.Outcomes;
using TopicBot.Calendar.Wording;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Scheduling;

/// <summary>Who would move if the round's schedule became that of another state of it.</summary>
internal sealed class SchedulePreview
{
    private readonly Round before;
    private readonly Round after;
    private readonly Allocation places;
    private readonly List<GroupKey> moving;

    public SchedulePreview(Round before, Round after)
    {
        this.before = before;
        this.after = after;
        places = before.StandingPlaces();
        moving =
        [
            .. places.Groups
                .Where(group => before.DateOf(group) is { } date && after.DateOf(group) != date)
                .OrderBy(group => before.DateOf(group)),
        ];
    }

    public bool MovesAnyone => moving.Count > 0;

    /// <summary>Changes with anything that the preview shows, besides the plan itself.</summary>
    public string Token => ShortHash.OfJson(moving.Select(group => new
    {
        code = group.Topic,
        students = places.PlacesIn(group).Select(place => place.Student),
        from = before.DateOf(group)?.ToDateOnly(),
        to = after.DateOf(group)?.ToDateOnly(),
    }));

    /// <summary>What is unusual about the talks still to come.</summary>
    public IReadOnlyList<string> Doubts()
    {
        if (after is not { Plan: { } plan, Result.Dates: { } dates })
        {
            return [];
        }

        var fixedAhead = plan.FixedDates.Where(date => !after.GivenGroupsOn(date.Key).Any()).ToDictionary();
        var ahead = dates.Where(date => !after.IsGiven(date.Key)).ToDictionary();
        var warnings = ScheduleText.Warnings(new(plan with { FixedDates = fixedAhead }, ahead), after.Menu);
        return [.. DateConflictPanel.Sentences(after, places, dates), .. warnings];
    }

    public Screen ToScreen(PendingSchedule pending)
    {
        var lines =
            moving.Select(group => SchedulingText.Move(before, after, group, places.PlacesIn(group).Select(before.HolderOf)));
        return new(
        [
            new Heading(SchedulingText.PreviewHeading(before)),
            new Paragraph(SchedulingText.TalksMove(moving.Count)),
            .. Listed(CommonText.PleaseCheck, Doubts().Select(RichText.Sentence)),
            .. Listed(SchedulingText.WhoMoves, lines),
        ])
        {
            Self = Routes.ScheduleReview.For(before, pending.Id),
            Buttons =
            [
                Routes.ScheduleConfirm.Button(SchedulingText.Save, before, pending.Id, Token).Primary(),
                Routes.ScheduleCancel.Button(CommonText.Cancel, before, pending.Id),
            ],
        };
    }
}
