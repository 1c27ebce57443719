using TopicBot.Calendar.Wording;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Scheduling;

/// <summary>Who would move if the round's schedule became that of another state of it.</summary>
internal sealed class SchedulePreview(Round before, Round after)
{
    private readonly List<string> moving =
    [
        .. before.StandingPlaces().Topics
            .Where(code => before.DateOfTopic(code) is { } date && after.DateOfTopic(code) != date)
            .OrderBy(before.DateOfTopic),
    ];

    public bool MovesAnyone => moving.Count > 0;

    /// <summary>Changes with anything that the preview shows, besides the plan itself.</summary>
    public string Token => ShortHash.OfJson(moving.Select(code => new
    {
        code,
        students = before.StandingPlaces().PlacesOn(code).Select(place => place.Student),
        from = before.DateOfTopic(code)?.ToDateOnly(),
        to = after.DateOfTopic(code)?.ToDateOnly(),
    }));

    public Screen ToScreen(PendingSchedule pending)
    {
        var places = before.StandingPlaces();
        var lines =
            moving.Select(code => SchedulingText.Move(before, after, code, places.PlacesOn(code).Select(before.HolderOf)));
        var doubts = ScheduleText.Warnings(new(pending.Plan, after.Result?.Dates ?? new Dictionary<string, LocalDate>()));
        return new(
        [
            new Heading(SchedulingText.PreviewHeading(before)),
            new Paragraph(SchedulingText.TalksMove(moving.Count)),
            .. Listed(CommonText.PleaseCheck, doubts.Select(RichText.Sentence)),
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
