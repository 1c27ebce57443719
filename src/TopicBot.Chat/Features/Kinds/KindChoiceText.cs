using TopicBot.Chat.Panels.Kinds;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;

namespace TopicBot.Chat.Features.Kinds;

internal static class KindChoiceText
{
    public const string OneTopicEach = "One topic each";
    public const string Groups = "Groups";

    public static IReadOnlyList<RichText> Kinds =>
    [
        $"{Bold($"{OneTopicEach}:")} everyone works alone, as in a seminar.",
        $"{Bold($"{Groups}:")} students share a topic, as in a project course. You say how many.",
    ];

    public static RichText Heading(Round round) => $"How does {round.Title} work?";

    public static RichText Saved(Round round) => $"{Bold("Saved.")} {KindText.ForInstructor(round)}";
}
