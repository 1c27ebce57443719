using TopicBot.Chat.Hosting;

namespace TopicBot.Chat;

/// <summary>A form that was turned down, as it was filled in.</summary>
internal sealed record KeptForm(
    Instant At,
    string Route,
    IReadOnlyDictionary<string, string> Fields,
    IReadOnlyList<Meaning> Meanings);

/// <summary>Each person's last rejected form, so that nothing has to be typed twice.</summary>
internal sealed class FormStore(IDocumentStore documents)
{
    private const string Prefix = "form/";

    private static readonly Duration Lifetime = Duration.FromDays(1);

    public KeptForm? Find(Caller caller) => documents.Read(KeyOf(caller)) is { } json ? StoredJson.Read<KeptForm>(json) : null;

    public void Keep(Caller caller, KeptForm form) => documents.Write([new(KeyOf(caller), StoredJson.Write(form))]);

    public void Discard(Caller caller) => Erase(Find(caller) is null ? [] : [KeyOf(caller)]);

    public void DiscardOld(Instant now) => Erase(
        [.. documents.ReadAll(Prefix).Where(form => StoredJson.Read<KeptForm>(form.Json!).At + Lifetime <= now)
            .Select(form => form.Key)]);

    private static string KeyOf(Caller caller) => $"{Prefix}{caller.Platform}/{caller.Workspace}/{caller.Member.Id}";

    private void Erase(string[] keys)
    {
        if (keys.Length > 0)
        {
            documents.Write([.. keys.Select(key => new StoredDocument(key, null))]);
        }
    }
}
