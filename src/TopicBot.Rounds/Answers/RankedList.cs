using TopicBot.Assigning.Courses;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Answers;

/// <summary>Topics in order. Each pick is its own choice, since no platform promises the order of several.</summary>
public sealed class RankedList(Round round) : AnswerList(round)
{
    public override IEnumerable<Topic> Chosen(Participant person) => Round.Menu.FindAll(Round.RankingOf(person).Codes);

    internal override Participant Add(Participant person, IReadOnlyList<string> codes) =>
        person with { Lists = [.. Round.RankingOf(person).Tiers, [codes[0]]] };

    internal override Participant Remove(Participant person, IReadOnlyList<string> codes) =>
        person with { Lists = [.. new Ranking(person.ListsWithout(codes)).Tiers] };
}
