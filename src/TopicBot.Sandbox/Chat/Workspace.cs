using TopicBot.Chat.Requests;

namespace TopicBot.Sandbox.Chat;

/// <summary>A make-believe workspace with one channel. It exists as soon as it is named.</summary>
internal sealed class Workspace(Archive archive, string id)
{
    private const string Channel = "seminar";

    private readonly string root = $"workspaces/{id}/";

    public IReadOnlyList<Person> People => archive.All<Person>(root + "people/");

    public IReadOnlyList<Role> Roles => archive.All<Role>(root + "roles/");

    public IReadOnlyList<Message> Messages => archive.All<Message>(root + "messages/");

    public bool BotMayPost
    {
        get => archive.Find<bool?>(root + "bot-may-post") ?? true;
        set => archive.Put(root + "bot-may-post", value);
    }

    public Caller CallerFor(Person person, string? timeZone) =>
        new(SandboxPlatform.PlatformName, id, Channel, person.ToMember()) { TimeZone = timeZone };

    public Person? FindPerson(string personId) => archive.Find<Person>($"{root}people/{personId}");

    public Role? FindRole(string roleId) => archive.Find<Role>($"{root}roles/{roleId}");

    public Person Join(string name, Standing standing) => archive.Add(root + "people/", next => new Person(next, name, standing));

    public Role AddRole(string name, IReadOnlyList<string> members) =>
        archive.Add(root + "roles/", next => new Role(next, name, members));

    public void Update(Person person) => archive.Put($"{root}people/{person.Id}", person);

    public void AcceptDirect(Person person, bool accept) => Update(person with { AcceptsDirect = accept });

    public Message Send(Func<string, Message> write) => archive.Add(root + "messages/", write);

    public bool Edit(string messageId, Func<Message, Message> edit) => archive.Change($"{root}messages/{messageId}", edit);

    public bool Delete(string messageId) => archive.Erase($"{root}messages/{messageId}");

    public void Erase() => archive.EraseAll(root);
}
