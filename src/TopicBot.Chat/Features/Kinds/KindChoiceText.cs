using TopicBot.Chat.Panels.Kinds;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;

namespace TopicBot.Chat.Features.Kinds;

internal static class KindChoiceText
{
    public const string OneTopicEach = "One topic each";
    public const string Groups = "Groups";
    public const string SeveralTopicsEach = "Several topics each";
    public const string Roles = "Presenters and discussants";
    public const string Workshops = "Workshops with limited seats";
    public const string WorkshopsTitle = "Workshops";
    public const string UsualTopicsEach = "2";
    public const string UsualRoles = "presenter 1, discussant 2";
    public const string UsualDaysAway = "2";

    public static IReadOnlyList<RichText> Kinds =>
    [
        $"{Bold($"{OneTopicEach}:")} everyone works alone, as in a seminar.",
        $"{Bold($"{Groups}:")} students share a topic, as in a project course. You say how many.",
        $"{Bold($"{SeveralTopicsEach}:")} everyone presents more than once, or some do, so that every paper is covered.",
        $"{Bold($"{Roles}:")} everyone presents, and has other roles in other talks. You name the roles.",
        $"{Bold($"{Workshops}:")} each takes so many students. Some may go first, and the rest can wait for a seat.",
    ];

    public static RichText Heading(Round round) => $"How does {round.Title} work?";

    public static RichText Saved(Round round) => $"{Bold("Saved.")} {KindText.ForInstructor(round)}";
}
