using TopicBot.Assigning.Courses;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Inputs.Students;

/// <summary>The class as a file would name it: by the id from an earlier file, or else by ours.</summary>
internal sealed class ClassInFiles
{
    private readonly Dictionary<string, Participant> people = [];

    public ClassInFiles(Round round)
    {
        foreach (var person in round.Students())
        {
            if (person.FileId is null || !people.TryAdd(person.FileId, person))
            {
                people.TryAdd(person.Id.Value, person);
            }
        }

        Students =
            [.. people.Select(each => new Student(each.Key, each.Value.Name, Ranking.Empty) { Address = each.Value.Address })];
    }

    public IReadOnlyList<Student> Students { get; }

    /// <param name="fileId">That of one of <see cref="Students"/>.</param>
    public StudentId IdOf(string fileId) => people[fileId].Id;
}
