using TopicBot.Assigning.Courses;
using TopicBot.Rounds.People;

namespace TopicBot.Rounds.Imports;

/// <summary>Recognises the students of a file by the id or the address that an earlier file gave. Never by name.</summary>
public sealed class FileIdentityIndex
{
    private readonly ILookup<string?, Participant> byFileId;
    private readonly ILookup<string?, Participant> byAddress;
    private readonly ILookup<string?, Student> rowsByAddress;
    private readonly HashSet<string> rowIds;

    public FileIdentityIndex(IEnumerable<Participant> known, IReadOnlyList<Student> file)
    {
        List<Participant> people = [.. known];
        byFileId = people.ToLookup(person => person.FileId);
        byAddress = people.ToLookup(person => person.Address, StringComparer.OrdinalIgnoreCase);
        rowsByAddress = file.ToLookup(student => student.Address, StringComparer.OrdinalIgnoreCase);
        rowIds = [.. file.Select(student => student.Id)];
    }

    public Participant? Find(Student student) => byFileId[student.Id].FirstOrDefault() ?? FindByAddress(student);

    // Siblings may share a parent's address, so it counts only where it is one person's on both sides.
    private Participant? FindByAddress(Student student)
    {
        if (student.Address is null || rowsByAddress[student.Address].Count() > 1)
        {
            return null;
        }

        if (byAddress[student.Address].ToList() is not [var only])
        {
            return null;
        }

        var hasOwnRow = only.FileId is not null && rowIds.Contains(only.FileId);
        return hasOwnRow ? null : only;
    }
}
