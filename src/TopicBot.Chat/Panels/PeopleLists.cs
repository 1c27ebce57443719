using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Panels;

internal static class PeopleLists
{
    /// <summary>Everyone by name under a caption, or nothing if there is nobody.</summary>
    public static ScreenBlock[] Named(string caption, IEnumerable<Participant> people)
    {
        List<RichText> names = [.. people.Select(person => Plain(person.Name))];
        if (names.Count == 0)
        {
            return [];
        }

        return [new ItemList($"{Bold($"{caption} ({names.Count})")}", [.. InLines(names)], Bulleted: false)];
    }

    public static ScreenBlock[] WhoLeft(Round round) => Named(CommonText.Left, round.People.Where(person => person.HasLeft));
}
