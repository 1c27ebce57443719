using TopicBot.Assigning.Courses;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Answers;

/// <summary>The topics that have one mark, or meet one criterion. A topic has one mark, but may meet every criterion.</summary>
public sealed class MarkedList(Round round, int index) : AnswerList(round)
{
    public int Index => index;

    private bool IsRating => Round.Settings.Ask == AskMode.Rate;

    /// <summary>None in a round that asks for a ranking.</summary>
    public static IReadOnlyList<MarkedList> AllOf(Round round)
    {
        var count = round.Settings.Ask == AskMode.Rate ? RoundSettings.RatingLevels : round.Settings.Criteria.Count;
        return [.. Enumerable.Range(0, count).Select(index => new MarkedList(round, index))];
    }

    public override IEnumerable<Topic> Chosen(Participant person) => Round.Menu.FindAll(ListAt(person, index));

    public override IEnumerable<Topic> Candidates(Participant person)
    {
        var ratedHigher = IsRating ? person.Lists.Take(index).SelectMany(list => list) : [];
        return base.Candidates(person).ExceptBy(ratedHigher, topic => topic.Code);
    }

    internal override Participant Add(Participant person, IReadOnlyList<string> codes)
    {
        var unmarked = IsRating ? person with { Lists = person.ListsWithout(codes) } : person;
        return WithList(unmarked, [.. CodesChosen(person), .. codes]);
    }

    internal override Participant Remove(Participant person, IReadOnlyList<string> codes) =>
        WithList(person, [.. CodesChosen(person).Except(codes)]);

    private static IReadOnlyList<string> ListAt(Participant person, int position) =>
        person.Lists.ElementAtOrDefault(position) ?? [];

    private Participant WithList(Participant person, IReadOnlyList<string> codes) =>
        person with { Lists = [.. AllOf(Round).Select(list => list.Index == index ? codes : ListAt(person, list.Index))] };
}
