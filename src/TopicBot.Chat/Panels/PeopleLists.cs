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
    public static ScreenBlock[] Named(Round round, string caption, IEnumerable<Participant> people)
    {
        List<RichText> names = [.. people.Select(person => Label(round, person))];
        if (names.Count == 0)
        {
            return [];
        }

        return [new ItemList($"{Bold($"{caption} ({names.Count})")}", [.. InLines(names)], Bulleted: false)];
    }

    public static ScreenBlock[] WhoLeft(Round round) =>
        Named(round, CommonText.Left, round.People.Where(person => person.HasLeft));

    /// <summary>A namesake also gets a mention, which opens their profile.</summary>
    private static RichText Label(Round round, Participant person)
    {
        if (person.AccountId is null || !round.HasNamesake(person))
        {
            return Plain(round.LabelOf(person));
        }

        return $"{round.LabelOf(person)} {new MentionSpan(person.AccountId, person.Name)}";
    }
}
