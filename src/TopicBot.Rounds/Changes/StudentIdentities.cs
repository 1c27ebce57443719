using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.Outbox;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Changes;

/// <summary>Follows one student through everything in a round that refers to them.</summary>
public static class StudentIdentities
{
    /// <summary>
    /// Erases the account as a student. What could be undone holds their data, so it goes too. Only a removal and the rules about
    /// them stay, under a hash of the account, so that they hold again if the student comes back.
    /// </summary>
    public static RoundChange Erase(Round round, string accountId)
    {
        var outbox = round.Outbox.ToDictionary(each => each.Key, each => WithoutReader(each.Value, accountId));
        round = ConversationChanges.WithoutAccount(round, accountId) with { Outbox = round.Outbox.SetItems(outbox) };
        if (round.People.FindByAccount(accountId) is not { } person)
        {
            return new(round);
        }

        var erased = Replace(round, person.Id, by: null);
        erased = erased with
        {
            History = [.. erased.History.Select(entry => entry.By?.Id == accountId ? entry with { By = null } : entry)],
            UndoSteps = [],
        };
        var isRestricted = person.HasLeft || round.Rules.Any(rule => rule.StudentIds().Contains(person.Id));
        if (isRestricted)
        {
            var nameless = new Participant(ParticipantSet.ErasedIdOf(accountId), Name: "") { HasLeft = person.HasLeft };
            var replacement = new IdReplacement(person.Id, nameless.Id);
            erased = erased.WithPeople(nameless) with { Rules = [.. round.Rules.Select(replacement.In)] };
        }

        var happened = new StudentErased(isRestricted);
        var leavesOthers = person.Team is not null || round.ReservedFor(person).Any() || round.GroupMatesOf(person).Count > 0;
        return leavesOthers ? new(erased, happened, new TeamChanged()) : new(erased, happened);
    }

    /// <summary>Gives someone known only from a file their account. If that has a record too, the two become one.</summary>
    internal static Round Link(Round round, Participant fromFile, UserAccount account)
    {
        var own = round.People.FindOrCreate(account);
        if (round.People.Find(own.Id) is null)
        {
            return round.WithPeople(fromFile with { AccountId = account.Id, Name = account.Name });
        }

        var merged = own with
        {
            Name = account.Name,
            FileId = fromFile.FileId,
            Address = fromFile.Address,
            Team = own.Team ?? fromFile.Team,
            Tags = own.Tags.With(fromFile.Tags),
            Priority = Math.Max(own.Priority, fromFile.Priority),
            Waiting = fromFile.Waiting ?? own.Waiting,
        };
        if (!own.HasAnswered)
        {
            merged = merged with
            {
                IsListed = fromFile.IsListed,
                HasLeft = own.HasLeft || fromFile.HasLeft,
                Lists = fromFile.Lists,
                Vetoes = fromFile.Vetoes,
                IsImported = fromFile.IsImported,
                PicksAsked = fromFile.PicksAsked,
            };
        }

        return Replace(round, fromFile.Id, own.Id).WithPeople(merged);
    }

    /// <param name="by">Null drops whatever refers to the old id.</param>
    private static Round Replace(Round round, StudentId old, StudentId? by)
    {
        var replacement = new IdReplacement(old, by);
        var edited = round.People.Where(person => person.EditedBy == old).Select(person => person with { EditedBy = by });
        var invitations = round.Invitations.Values.Where(each => each.From == old || each.To == old).Select(each => each.Id);
        var proposals = round.ProposalsOf(old).Select(proposal => proposal.Id);
        return round with
        {
            People = round.People.With(edited).Without(old),
            Invitations = round.Invitations.RemoveRange(invitations),
            Proposals = round.Proposals.RemoveRange(proposals),
            Rules = [.. round.Rules.Select(replacement.In).Where(rule => rule.HasEnoughStudents())],
            Result = round.Result is null ? null : replacement.In(round.Result),
            Offers = [.. round.Offers.Where(offer => !offer.Students.Contains(old))],
            History = [.. round.History.Select(replacement.In)],
        };
    }

    private static OutboxMessage WithoutReader(OutboxMessage message, string accountId) =>
        message with { Recipients = message.Recipients?.Without(accountId), ToName = message.ToName.Without(accountId) };

    private sealed record IdReplacement(StudentId Old, StudentId? New)
    {
        public PersonalRule In(PersonalRule rule) =>
            rule with { Students = [.. In(rule.StudentIds()).Select(id => id.Value)] };

        public HistoryEntry In(HistoryEntry entry)
        {
            if (!entry.Event.Students.Contains(Old))
            {
                return entry;
            }

            return entry with { Event = entry.Event with { Students = [.. In(entry.Event.Students)] } };
        }

        public AnnouncedResult In(AnnouncedResult result)
        {
            var proof = result.Proof is { Kept: { } kept } ? result.Proof with { Kept = In(kept) } : result.Proof;
            return result with { Allocation = In(result.Allocation), Proof = proof };
        }

        private IEnumerable<StudentId> In(IEnumerable<StudentId> ids) =>
            ids.Select(id => id == Old ? New : id).OfType<StudentId>().Distinct();

        /// <summary>Someone who was placed under both ids keeps the places of the new one.</summary>
        private Allocation In(Allocation allocation)
        {
            var places = allocation.PlacesOf(Old.Value);
            if (New is not { } heir || allocation.HasStudent(heir.Value))
            {
                return allocation.Replace(places, []);
            }

            return allocation.Replace(places, places.Select(place => place with { Student = heir.Value }));
        }
    }
}
