using TopicBot.Assigning.Outcomes;
using TopicBot.Rounds.Outbox;
using TopicBot.Rounds.State;
using TopicBot.Storage.Documents;
using TopicBot.Storage.Records;

namespace TopicBot.Storage.Layout;

/// <summary>Puts a round together from its documents.</summary>
internal sealed class RoundReader(IDocumentStore store, string id)
{
    private readonly RoundKeys keys = new(id);

    /// <summary>Null if there is no such round.</summary>
    public Round? Read()
    {
        if (Read<RoundRecord>(keys.Round) is not { } head)
        {
            return null;
        }

        var (menu, withdrawn, warnings) = Read<MenuStateRecord>(keys.Menu)!.ToState();
        var round = head.ToRound(menu);
        return round with
        {
            Withdrawn = withdrawn,
            MenuWarnings = warnings,
            Rules = RuleRecord.ToRules(Read<RuleRecord[]>(keys.Rules) ?? []),
            Plan = Read<PlanRecord>(keys.Plan)?.ToPlan(),
            People = round.People.With(ReadAll<ParticipantRecord>(keys.People).Select(person => person.ToParticipant(menu))),
            Result = head.Result.Map(ReadResult),
            Offers = [.. ReadAll<OfferRecord>(keys.Offers).Select(offer => offer.ToOffer()).OrderBy(offer => offer.Number)],
            History = [.. ReadAll<HistoryRecord>(keys.History).Select(entry => entry.ToEntry()).OrderBy(entry => entry.Number)],
            UndoSteps = [.. ReadAll<UndoRecord>(keys.UndoSteps).Select(step => step.ToStep(menu)).OrderBy(step => step.Number)],
            PendingMenu = Read<PendingMenuRecord>(keys.PendingMenu)?.ToPending(),
            PendingSchedule = Read<PendingScheduleRecord>(keys.PendingSchedule)?.ToPending(),
            PendingImport = Read<PendingImportRecord>(keys.PendingImport)?.ToPending(Read<MatchRecord[]>(keys.ImportMatches)),
            Outbox = round.Outbox.AddRange(ReadAll<MessageRecord>(keys.Outbox).ToDictionary(each => each.Number, ReadMessage)),
            Posts = round.Posts.AddRange(ReadByKey(keys.Posts, (PostRecord post) => post.ToPost())),
            Invitations = round.Invitations.AddRange(ReadByKey(keys.Invitations, (InvitationRecord each) => each.ToInvitation())),
            Proposals = round.Proposals.AddRange(ReadByKey(keys.Proposals, (ProposalRecord each) => each.ToProposal())),
            Conversations =
                round.Conversations.AddRange(ReadByKey(keys.Conversations, (ConversationRecord each) => each.ToConversation())),
        };
    }

    private AnnouncedResult ReadResult(ResultRecord result)
    {
        var places = ReadAll<PlaceRecord[]>(keys.Places).SelectMany(PlaceRecord.ToPlaces);
        var dates = ReadAll<Dictionary<string, LocalDate>>(keys.Dates).SelectMany(bucket => bucket);
        return new(new Allocation(places))
        {
            Proof = Read<ProofRecord>(keys.Proof)?.ToProof(),
            HasSwaps = result.HasSwaps,
            Dates = result.HasDates ? StoredGroups.ReadKeys(dates) : null,
        };
    }

    private OutboxMessage ReadMessage(MessageRecord message)
    {
        var recipients = message.Recipients.Map(queue => ReadQueue(queue, keys.Recipients(message.Number)));
        return new(message.Notice.ToNotice(), recipients)
        {
            ToName = ReadQueue(message.ToName, keys.ToName(message.Number)),
            IsPublic = message.IsPublic,
        };
    }

    private AccountQueue ReadQueue(QueueRecord queue, string furtherPages) =>
        new([.. queue.FirstPage, .. ReadAll<string[]>(furtherPages).SelectMany(page => page)], queue.Done);

    private Dictionary<string, T> ReadByKey<TRecord, T>(string prefix, Func<TRecord, T> map) => store.ReadAll(prefix)
        .ToDictionary(document => document.Key[prefix.Length..], document => map(StoredJson.Read<TRecord>(document.Json!)));

    private T? Read<T>(string key)
        where T : class => store.Read(key).Map(StoredJson.Read<T>);

    private IEnumerable<T> ReadAll<T>(string prefix) =>
        store.ReadAll(prefix).Select(document => StoredJson.Read<T>(document.Json!));
}
