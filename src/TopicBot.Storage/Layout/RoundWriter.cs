using TopicBot.Assigning.Outcomes;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Outbox;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;
using TopicBot.Storage.Documents;
using TopicBot.Storage.Records;

namespace TopicBot.Storage.Layout;

/// <summary>Says what to write to get from one state of a round to another. A small change writes little.</summary>
internal sealed class RoundWriter
{
    private const int DateBuckets = 16;

    private readonly DocumentDiff diff = new();
    private readonly RoundKeys keys;
    private readonly Round? before;
    private readonly Round? after;

    private RoundWriter(string id, Round? before, Round? after)
    {
        keys = new(id);
        this.before = before;
        this.after = after;
    }

    /// <summary>Null is a round that does not exist.</summary>
    public static IReadOnlyList<StoredDocument> Changes(string id, Round? before, Round? after)
    {
        var writer = new RoundWriter(id, before, after);
        writer.CompareTerms();
        writer.ComparePeople();
        writer.CompareRequests();
        writer.CompareResult();
        writer.CompareHistory();
        writer.ComparePreviews();
        writer.CompareDeliveries();
        return writer.diff.Changes;
    }

    // By the code alone, so that a topic that starts or stops running moves no other.
    private static ILookup<string, KeyValuePair<string, LocalDate>>? InBuckets(IReadOnlyDictionary<GroupKey, LocalDate>? dates) =>
        dates.Map(StoredGroups.WriteKeys)?.OrderBy(date => date.Key, StringComparer.Ordinal)
            .ToLookup(date => RoundKeys.Numbered(date.Key.Aggregate(0, (sum, letter) => (sum * 31 + letter) % DateBuckets)));

    private static MessageRecord ToRecord(int number, OutboxMessage message)
    {
        var notice = NoticeRecord.From(message.Notice);
        return new(number, notice, message.Recipients.Map(ToRecord), ToRecord(message.ToName), message.IsPublic);
    }

    private static QueueRecord ToRecord(AccountQueue queue) => new([.. queue.All.Take(RoundKeys.PageSize)], queue.Done);

    private void CompareTerms()
    {
        var head = after.Map(RoundRecord.From);
        if (StoredJson.Write(head) != StoredJson.Write(before.Map(RoundRecord.From)))
        {
            diff.Put(keys.Round, head, record => record);
        }

        diff.Compare(keys.Menu, before?.MenuState, after?.MenuState, MenuStateRecord.From);
        diff.Compare(keys.Rules, before?.Rules, after?.Rules, RuleRecord.From);
        diff.Compare(keys.Plan, before?.Plan, after?.Plan, PlanRecord.From);
    }

    private void ComparePeople()
    {
        var people = after?.People ?? ParticipantSet.Empty;
        foreach (var (was, now) in people.ChangesSince(before?.People ?? ParticipantSet.Empty))
        {
            diff.Put(keys.People + (now ?? was)!.Id.Value, now, ParticipantRecord.From);
        }
    }

    private void CompareRequests()
    {
        diff.CompareEach(
            keys.Invitations, before?.Invitations, after?.Invitations, each => each.Key, each => InvitationRecord.Of(each.Value));
        diff.CompareEach(
            keys.Proposals, before?.Proposals, after?.Proposals, each => each.Key, each => ProposalRecord.From(each.Value));
    }

    private void CompareResult()
    {
        var (was, now) = (before?.Result, after?.Result);
        diff.ComparePages(keys.Places, was?.Allocation, now?.Allocation, PlaceRecord.From);
        diff.Compare(keys.Proof, was?.Proof, now?.Proof, ProofRecord.From);
        if (!ReferenceEquals(was?.Dates, now?.Dates))
        {
            diff.CompareGroups(keys.Dates, InBuckets(was?.Dates), InBuckets(now?.Dates), dates => dates.ToDictionary());
        }

        diff.CompareEach(keys.Offers, before?.Offers, after?.Offers, offer => offer.Id, OfferRecord.Of);
    }

    // The newest takes the key of the oldest, which spares the index a deletion and an insertion.
    private void CompareHistory()
    {
        diff.CompareEach(
            keys.History,
            before?.History,
            after?.History,
            entry => RoundKeys.Numbered(entry.Number % HistoryEntry.MostKept),
            HistoryRecord.From);
        diff.CompareEach(
            keys.UndoSteps,
            before?.UndoSteps,
            after?.UndoSteps,
            step => RoundKeys.Numbered(step.Number % UndoStep.MostKept),
            UndoRecord.From);
    }

    private void ComparePreviews()
    {
        diff.Compare(keys.PendingMenu, before?.PendingMenu, after?.PendingMenu, PendingMenuRecord.From);
        diff.Compare(keys.PendingSchedule, before?.PendingSchedule, after?.PendingSchedule, PendingScheduleRecord.From);

        var (was, now) = (before?.PendingImport, after?.PendingImport);
        if (!ReferenceEquals(was?.Readings, now?.Readings))
        {
            diff.Put(keys.PendingImport, now, PendingImportRecord.From);
        }

        diff.Compare(keys.ImportMatches, was?.Matches, now?.Matches, matches => matches.Select(MatchRecord.From));
    }

    private void CompareDeliveries()
    {
        diff.CompareEach(keys.Posts, before?.Posts, after?.Posts, post => post.Key, post => PostRecord.From(post.Value));
        diff.CompareEach(
            keys.Conversations,
            before?.Conversations,
            after?.Conversations,
            conversation => conversation.Key,
            conversation => ConversationRecord.From(conversation.Value));
        foreach (var number in (before?.Outbox.Keys ?? []).Union(after?.Outbox.Keys ?? []))
        {
            var was = before?.Outbox.GetValueOrDefault(number);
            var now = after?.Outbox.GetValueOrDefault(number);
            diff.Compare(keys.Outbox + RoundKeys.Numbered(number), was, now, message => ToRecord(number, message));
            CompareFurtherPages(keys.Recipients(number), was?.Recipients?.All, now?.Recipients?.All);
            CompareFurtherPages(keys.ToName(number), was?.ToName.All, now?.ToName.All);
        }
    }

    private void CompareFurtherPages(string prefix, IReadOnlyList<string>? was, IReadOnlyList<string>? now)
    {
        if (!ReferenceEquals(was, now))
        {
            diff.ComparePages(prefix, was?.Skip(RoundKeys.PageSize), now?.Skip(RoundKeys.PageSize), page => page);
        }
    }
}
