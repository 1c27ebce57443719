using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using TopicBot.Assigning.Courses;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.Outbox;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;
using TopicBot.Storage.Documents;
using TopicBot.Storage.Layout;
using TopicBot.Storage.Records;

namespace TopicBot.Storage.Migrations;

/// <summary>
/// Reads what release 1.0.0 stored, and writes it as it is stored now. Posts, staff and the sandbox's chat stay as they are.
/// </summary>
internal static class Format1Migration
{
    private const string FilePrefix = "file:";

    public static IEnumerable<StoredDocument> Migrate(IReadOnlyList<StoredDocument> documents)
    {
        var byFolder = documents.ToLookup(document => document.Key[..(document.Key.LastIndexOf('/') + 1)]);
        foreach (var head in byFolder["round/"])
        {
            var id = head.Key["round/".Length..];
            var letters = byFolder[$"letter/{id}/"];
            var round = ReadRound(head.Json!, byFolder[$"person/{id}/"], letters);
            var erased = letters.Select(letter => letter with { Json = null });
            foreach (var change in RoundWriter.Changes(id, before: null, round).Concat(erased))
            {
                yield return change;
            }
        }

        foreach (var form in documents.Where(document => document.Key.StartsWith("form/", StringComparison.Ordinal)))
        {
            yield return form with { Json = StoredJson.Write(ReadForm(form.Json!)) };
        }
    }

    private static Round ReadRound(string json, IEnumerable<StoredDocument> people, IEnumerable<StoredDocument> letters)
    {
        var old = StoredJson.Read<Format1Round>(json);
        var menu = old.Menu.ToMenu();
        var round = ReadHead(old, JsonElement.Parse(json)).ToRound(menu);
        round = round.WithPeople(people.Select(person => ReadPerson(person.Json!, menu))) with
        {
            Withdrawn = [.. old.Withdrawn.Select(topic => topic.ToTopic())],
            MenuWarnings = old.Warnings,
            Rules = RuleRecord.ToRules(old.Rules),
            Plan = old.Plan?.ToPlan(),
            Result = old.Result?.ToResult(),
            Offers = [.. old.Offers.Select((offer, index) => offer.ToOffer() with { Number = index + 1 })],
            History = [.. old.History.Select(ReadHistoryEntry)],
            PendingMenu = old.ProposedMenu?.ToPending(),
            PendingImport = old.ProposedImport?.ToPending(),
            Outbox = round.Outbox.AddRange(letters.Select(ReadLetter)),
        };

        // If the last change gave a file's student their account, its checkpoint has them under an id that is gone.
        // Undoing it would take their topic away.
        if (old.Before is null || old.Before.Listed.Any(id => round.People.Find(new(id)) is null))
        {
            return round;
        }

        return round with { UndoSteps = [UndoRecorder.StepBetween(Restore(round, old.Before), round)] };
    }

    private static RoundRecord ReadHead(Format1Round old, JsonElement json)
    {
        var ledger = json.GetProperty("ledger");
        var policy = json.GetProperty("settings").GetProperty("policy");
        var rules = HashOfList(json.GetProperty("menu"), policy, json.GetProperty("rules"));
        var timers = old.Ledger with
        {
            IsClashReported = ledger.GetProperty("clashTold").GetString() == rules,
            IsChannelBlocked = ledger.GetProperty("trouble").GetString() is not null,
        };
        return new(
            old.Id, old.Place, old.Title, old.Owner, old.Created, old.Phase, old.Settings, old.Seed, old.Opened, old.Deadline,
            TypedDeadline: null, old.HasRoster, Result: null, timers, CopiedFrom: null, WantsConversations: false);
    }

    // The id was the account's own, unless there was none.
    private static Participant ReadPerson(string json, Menu menu)
    {
        var person = StoredJson.Read<ParticipantRecord>(json);
        var hasAccount = !person.Id.StartsWith(FilePrefix, StringComparison.Ordinal);
        return person.ToParticipant(menu) with { AccountId = hasAccount ? person.Id : null };
    }

    // Its id is what the release put in its Undo button.
    private static HistoryEntry ReadHistoryEntry(JsonElement json, int index)
    {
        var old = StoredJson.Read<Format1Change>(json.GetRawText());
        var logged = Format1Sentences.ReadChange(old.What) with { Students = [.. old.Who.Select(id => new StudentId(id))] };
        return new(index + 1, HashOfList(json), old.At, old.By?.ToAccount(), logged);
    }

    private static KeyValuePair<int, OutboxMessage> ReadLetter(StoredDocument document)
    {
        var old = StoredJson.Read<Format1Letter>(document.Json!);
        var notice = StoredJson.Read<NoticeRecord>(old.Notice.GetRawText());
        if (notice.Kind == "swap-failed")
        {
            var failure = Format1Sentences.ReadSwapFailure(old.Notice.GetProperty("reason").GetString()!);
            notice = notice with { Failure = SwapFailureRecord.From(failure) };
        }

        var number = int.Parse(document.Key.Split('/')[^1], CultureInfo.InvariantCulture);
        var recipients = old.To.Map(ids => new AccountQueue(ids));
        return new(number, new(notice.ToNotice(), recipients) { ToName = new(old.Named), IsPublic = old.IsPublic });
    }

    /// <summary>The round as it was before its last change.</summary>
    private static Round Restore(Round round, Format1Checkpoint before)
    {
        var people = round.People.Select(person => person with
        {
            IsListed = before.Listed.Contains(person.Id.Value),
            HasLeft = before.Left.Contains(person.Id.Value),
        });
        var menu = new MenuStateRecord(before.Menu, before.Withdrawn, round.MenuWarnings);
        var hasSameMenu = StoredJson.Write(menu) == StoredJson.Write(MenuStateRecord.From(round.MenuState));
        var (topics, withdrawn, _) = hasSameMenu ? round.MenuState : menu.ToState();
        return round.WithPeople(people).WithPolicy(before.Policy.ToPolicy()) with
        {
            Menu = topics,
            Withdrawn = withdrawn,
            Rules = RuleRecord.ToRules(before.Rules),
            Plan = before.Plan?.ToPlan(),
            Result = before.Result?.ToResult(),
        };
    }

    private static RejectedForm ReadForm(string json)
    {
        var old = StoredJson.Read<Format1Form>(json);
        var meanings = old.Meanings.DistinctBy(meaning => meaning.GetRawText()).ToDictionary(
            meaning => Hash(meaning.GetRawText()),
            meaning => StoredJson.Read<IReadOnlyDictionary<string, string>>(meaning.GetProperty("fields").GetRawText()));
        return new(old.At, old.Route, old.Fields, meanings);
    }

    private static string HashOfList(params JsonElement[] items) =>
        Hash($"[{string.Join(',', items.Select(item => item.GetRawText()))}]");

    private static string Hash(string json) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(json)))[..12];
}
