using TopicBot.Assigning.Courses;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Imports;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Changes;

/// <summary>A file of rankings or names, from being read to being taken in.</summary>
public static class ImportChanges
{
    public static RoundChange Propose(Round round, PendingImport import) => new(round with { PendingImport = import });

    public static RoundChange Cancel(Round round) => new(round with { PendingImport = null });

    /// <summary>Drops the file, and with it the draft's remarks, which may quote its students.</summary>
    public static RoundChange EraseFile(Round round) => new(round with { PendingImport = null, MenuWarnings = [] });

    /// <summary>Null if the round's way of asking can take every ranking in the file.</summary>
    public static RankingDoesNotFit? WhyUnfit(Round round, PendingImport import) => import.Students
        .Select(student => AnswerChanges.WhyUnfit(round, student.Ranking))
        .FirstOrDefault(refusal => refusal is not null);

    /// <summary>Takes in the pending file. One with no rankings is a roster. For each tag in it, it says who has that.</summary>
    /// <param name="replacesOwnRankings">The file's rankings also replace those that students made themselves.</param>
    public static ChangeOutcome Confirm(Round round, bool replacesOwnRankings)
    {
        if (round.PendingImport is not { Matches: not null } import)
        {
            return new NothingPending();
        }

        if (WhyUnfit(round, import) is { } unfit)
        {
            return unfit;
        }

        var linked = LinkEarlierRecords(round, import);
        var tagsInFile = new TagSet(import.Students.SelectMany(student => student.Tags));
        var hasPriorities = import.Students.Any(student => student.Priority > 0);
        Participant WithColumns(Participant person, Student student) => person with
        {
            Tags = person.Tags.Without(tagsInFile).With(student.Tags),
            Priority = hasPriorities ? student.Priority : person.Priority,
        };

        var people = ImportRow.AllOf(linked, import)
            .Select(row => WithColumns(Imported(linked, row, replacesOwnRankings), row.Student));
        var imported = linked.WithPeople(people) with { PendingImport = null };
        if (import.Students.All(student => student.Ranking.Count == 0))
        {
            imported = RosterChanges.Restricted(imported);
        }

        return new RoundChange(imported, new StudentsImported(import.Students.Count));
    }

    private static Round LinkEarlierRecords(Round round, PendingImport import)
    {
        foreach (var row in ImportRow.AllOf(round, import))
        {
            if (row is { Account: { } account, FromEarlierFile: { } earlier })
            {
                round = StudentIdentities.Link(round, earlier, account);
            }
        }

        return round;
    }

    private static Participant Imported(Round round, ImportRow row, bool replacesOwnRankings)
    {
        var student = row.Student;
        var person = row.Target with
        {
            Name = row.Account?.Name ?? student.Name,
            FileId = student.Id,
            Address = student.Address ?? row.Target.Address,
            IsListed = true,
        };
        var hasOwnRanking = person is { HasAnswered: true, IsImported: false };
        var keepsOwnRanking = hasOwnRanking && !(replacesOwnRankings && row.ConflictsWithOwnRanking(round));
        if (student.Ranking.Count == 0 || keepsOwnRanking)
        {
            return person;
        }

        return person with
        {
            Lists = [.. student.Ranking.Tiers],
            Vetoes = [.. person.Vetoes.Union(student.Vetoes).Except(student.Ranking.Codes)],
            IsImported = true,
        };
    }
}
