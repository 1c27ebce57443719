using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Panels;

internal static class PeopleLists
{
    /// <summary>Everyone by name under a caption, or nothing if there is nobody.</summary>
    public static ScreenBlock[] Named(Round round, string caption, IEnumerable<Participant> people) =>
        Counted(caption, [.. people.Select(person => Label(round, person))], NamesPerLine);

    /// <summary>The same, where one member stands for each team.</summary>
    public static ScreenBlock[] NamedWithTeams(Round round, string caption, IEnumerable<Participant> people)
    {
        RichText WithTeam(Participant person) =>
            person.Team is null ? Label(round, person) : round.LabelOfTeam(round.WithTeammates(person).ByName());

        // Fewer to a line, so that a line of teams is no longer than one of names.
        var largestTeam = round.Teams().Select(team => team.Count).DefaultIfEmpty(1).Max();
        return Counted(caption, [.. people.Select(WithTeam)], Math.Max(1, NamesPerLine / largestTeam));
    }

    public static ScreenBlock[] WhoLeft(Round round) =>
        Named(round, CommonText.Left, round.People.Where(person => person.HasLeft));

    private static ScreenBlock[] Counted(string caption, List<RichText> names, int perLine)
    {
        if (names.Count == 0)
        {
            return [];
        }

        return [new ItemList($"{Bold($"{caption} ({names.Count})")}", [.. InLines(names, perLine)], Bulleted: false)];
    }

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
