using TopicBot.Assigning.Courses;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Imports;

/// <summary>A student of an imported file, and who they are in the round.</summary>
/// <param name="Account">Whose account they are, if anyone's.</param>
/// <param name="FromEarlierFile">The record, with no account, that an earlier import made of them.</param>
/// <param name="Target">The record that the row will change, which may be blank and new.</param>
public sealed record ImportRow(Student Student, UserAccount? Account, Participant? FromEarlierFile, Participant Target)
{
    /// <param name="import">With its accounts matched.</param>
    public static IReadOnlyList<ImportRow> AllOf(Round round, PendingImport import)
    {
        var known = new FileIdentityIndex(round.People.Where(person => !person.HasAccount), import.Students);
        List<ImportRow> rows = [];
        foreach (var (student, match) in import.Students.Zip(import.Matches!))
        {
            var earlier = known.Find(student);
            rows.Add(new(student, match.Account, earlier, TargetOf(round, student, match.Account, earlier)));
        }

        return rows;
    }

    /// <summary>The student made a ranking of their own, and the file has another.</summary>
    public bool ConflictsWithOwnRanking(Round round)
    {
        if (Target is not { HasAnswered: true, IsImported: false } || Student.Ranking.Count == 0)
        {
            return false;
        }

        var (own, imported) = (round.RankingOf(Target).Tiers, Student.Ranking.Tiers);
        return own.Count != imported.Count || own.Zip(imported).Any(tiers => !tiers.First.SequenceEqual(tiers.Second));
    }

    private static Participant TargetOf(Round round, Student student, UserAccount? account, Participant? earlier)
    {
        if (account is not null)
        {
            return round.People.FindOrCreate(account);
        }

        return earlier ?? round.People.CreateFromFile(student.Id, student.Name);
    }
}
