using TopicBot.Storage.Documents;
using TopicBot.Storage.Records;

namespace TopicBot.Storage.Stores;

/// <summary>Each person's last rejected form, so that nothing has to be typed twice.</summary>
public sealed class FormStore(IDocumentStore documents)
{
    private const string Prefix = "form/";

    private static readonly Duration Lifetime = Duration.FromDays(1);

    public RejectedForm? Find(FormOwner owner) => documents.Read(KeyOf(owner)).Map(StoredJson.Read<RejectedForm>);

    public void Keep(FormOwner owner, RejectedForm form) => documents.Write([new(KeyOf(owner), StoredJson.Write(form))]);

    public void Discard(FormOwner owner)
    {
        if (Find(owner) is not null)
        {
            Erase([KeyOf(owner)]);
        }
    }

    public void DiscardOld(Instant now) => DiscardAll(Prefix, form => form.At + Lifetime <= now);

    /// <summary>Among the forms of a workspace, and those from direct messages, which may belong to none.</summary>
    public void DiscardWhere(string platform, string workspace, Func<RejectedForm, bool> isUnwanted)
    {
        DiscardAll($"{Prefix}{platform}/{workspace}/", isUnwanted);
        DiscardAll($"{Prefix}{platform}//", isUnwanted);
    }

    private static string KeyOf(FormOwner owner) => $"{Prefix}{owner.Platform}/{owner.Workspace}/{owner.AccountId}";

    private void DiscardAll(string prefix, Func<RejectedForm, bool> isUnwanted)
    {
        var unwanted = documents.ReadAll(prefix).Where(form => isUnwanted(StoredJson.Read<RejectedForm>(form.Json!)));
        Erase([.. unwanted.Select(form => form.Key)]);
    }

    private void Erase(string[] keys)
    {
        if (keys.Length == 0)
        {
            return;
        }

        documents.Write([.. keys.Select(key => new StoredDocument(key, Json: null))]);
        documents.PurgeErased();
    }
}

/// <param name="Workspace">Null where the platform does not say.</param>
public sealed record FormOwner(string Platform, string? Workspace, string AccountId);
