using TopicBot.Assigning.Courses;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Answers;

/// <summary>One list that a student fills with topics: their ranking, one mark or criterion, or their vetoes.</summary>
public abstract class AnswerList(Round round)
{
    protected Round Round => round;

    /// <summary>The topics in the list now.</summary>
    public abstract IEnumerable<Topic> Chosen(Participant person);

    /// <summary>The topics that could be added.</summary>
    public virtual IEnumerable<Topic> Candidates(Participant person) =>
        Round.AvailableTopics()
            .Where(topic => Round.CouldTake(person, topic))
            .ExceptBy(CodesChosen(person).Concat(person.Vetoes), topic => topic.Code);

    internal abstract Participant Add(Participant person, IReadOnlyList<string> codes);

    internal abstract Participant Remove(Participant person, IReadOnlyList<string> codes);

    protected IEnumerable<string> CodesChosen(Participant person) => Chosen(person).Select(topic => topic.Code);
}
