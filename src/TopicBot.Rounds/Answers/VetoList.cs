using TopicBot.Assigning.Courses;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Answers;

/// <summary>The topics that a student cannot do.</summary>
public sealed class VetoList(Round round) : AnswerList(round)
{
    public override IEnumerable<Topic> Chosen(Participant person) => Round.Menu.FindAll(person.Vetoes);

    public override IEnumerable<Topic> Candidates(Participant person) => Left(person) > 0 ? base.Candidates(person) : [];

    public int Left(Participant person) => Round.Settings.Vetoes - Chosen(person).Count();

    internal override Participant Add(Participant person, IReadOnlyList<string> codes) =>
        person with { Vetoes = [.. CodesChosen(person), codes[0]], Lists = person.ListsWithout([codes[0]]) };

    internal override Participant Remove(Participant person, IReadOnlyList<string> codes) =>
        person with { Vetoes = [.. CodesChosen(person).Except(codes)] };
}
