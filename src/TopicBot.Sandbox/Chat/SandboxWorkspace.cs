using TopicBot.Chat.Requests;

namespace TopicBot.Sandbox.Chat;

/// <summary>A make-believe workspace with one channel. It exists as soon as it is named.</summary>
internal sealed class SandboxWorkspace(SandboxStore store, string id)
{
    private const string Channel = "seminar";

    private readonly string root = $"workspaces/{id}/";

    public IReadOnlyList<SandboxPerson> People => store.All<SandboxPerson>(root + "people/");

    public IReadOnlyList<SandboxRole> Roles => store.All<SandboxRole>(root + "roles/");

    public IReadOnlyList<SandboxMessage> Messages => store.All<SandboxMessage>(root + "messages/");

    public bool BotMayPost
    {
        get => store.Find<bool?>(root + "bot-may-post") ?? true;
        set => store.Put(root + "bot-may-post", value);
    }

    public Caller CallerFor(SandboxPerson person, string? timeZone) =>
        new(SandboxPlatform.PlatformName, id, Channel, person.ToMember()) { TimeZone = timeZone };

    public SandboxPerson? FindPerson(string personId) => store.Find<SandboxPerson>($"{root}people/{personId}");

    public SandboxRole? FindRole(string roleId) => store.Find<SandboxRole>($"{root}roles/{roleId}");

    public SandboxPerson Join(string name, PersonKind standing) =>
        store.Add(root + "people/", next => new SandboxPerson(next, name, standing));

    public SandboxRole AddRole(string name, IReadOnlyList<string> members) =>
        store.Add(root + "roles/", next => new SandboxRole(next, name, members));

    public void Update(SandboxPerson person) => store.Put($"{root}people/{person.Id}", person);

    public void AcceptDirect(SandboxPerson person, bool accept) => Update(person with { AcceptsDirect = accept });

    public SandboxMessage Send(Func<string, SandboxMessage> write) => store.Add(root + "messages/", write);

    public bool Edit(string messageId, Func<SandboxMessage, SandboxMessage> edit) =>
        store.Change($"{root}messages/{messageId}", edit);

    public bool Delete(string messageId) => store.Erase($"{root}messages/{messageId}");

    public void Erase() => store.EraseAll(root);
}
