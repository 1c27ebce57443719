using System.Text.Json.Nodes;
using TopicBot.Discord.StandIn.Api;
using TopicBot.Discord.StandIn.Rules;
using TopicBot.Discord.StandIn.State;
using TopicBot.Testing.Chat;

namespace TopicBot.Discord.StandIn.Driver;

/// <summary>The data of one interaction, with the people, roles and files that it names looked up as Discord does.</summary>
internal sealed class InteractionData(World world, Guild guild, string apiUrl)
{
    private readonly Dictionary<string, Dictionary<string, object>> resolved = [];

    public static object Use(Control control, string[] values) => values is []
        ? new { custom_id = control.Id, component_type = ComponentKind.Button }
        : new { custom_id = control.Id, component_type = ComponentKind.StringSelect, values };

    public object Command(string name, (string Option, object Value)[] options, bool typing = false) => new
    {
        id = $"{world.CommandId}",
        name = "topics",
        type = 1,
        options = new[]
        {
            new
            {
                type = 1,
                name,
                options = options.Select((option, i) => Option(option, typing && i == options.Length - 1)).ToList(),
            },
        },
        resolved = typing ? [] : resolved,
    };

    public object Submit(FilledForm form) => new
    {
        custom_id = form.CustomId,
        components = form.Fields
            .Select((field, i) =>
                new { type = ComponentKind.Label, id = 2 * i + 1, component = Field(field.Input, 2 * i + 2, field.Value) })
            .ToList(),
        resolved,
    };

    private object Option((string Name, object Value) option, bool focused) => new
    {
        name = option.Name,
        type = option.Value switch { bool => 5, User => 6, Group => 8, _ => 3 },
        value = option.Value is bool ? option.Value : Values(option.Value).Single(),
        focused,
    };

    private object Field(JsonNode input, int id, object? value) => input.Kind() is ComponentKind.TextInput
        ? new { type = input.Kind(), id, custom_id = input.Text("custom_id"), value = (string?)value ?? "" }
        : new { type = input.Kind(), id, custom_id = input.Text("custom_id"), values = Values(value) };

    private string[] Values(object? value) => value switch
    {
        null => [],
        string text => [text],
        User user => [Resolve(user)],
        User[] users => [.. users.Select(Resolve)],
        Group group => [Resolve("roles", group.Id, Payloads.Role(new(ApiCall.Id(group.Id), group.Name, RightsOf(group))))],
        Upload upload => [Resolve(upload)],
        _ => throw new ArgumentException($"Discord has no input for a {value.GetType().Name}.", nameof(value)),
    };

    private Rights RightsOf(Group group) => guild.Roles.Find(role => $"{role.Id}" == group.Id)?.Rights ?? Rights.None;

    private string Resolve(User user)
    {
        var id = ApiCall.Id(user.Id);
        if (guild.Members.ContainsKey(id))
        {
            Resolve("members", user.Id, Payloads.Member(guild, id));
        }

        return Resolve("users", user.Id, Payloads.User(world.Accounts[id]));
    }

    private string Resolve(Upload upload)
    {
        var id = world.NewSnowflake();
        var url = $"{apiUrl}attachments/{id}";
        world.Attachments[id] = upload;
        return Resolve(
            "attachments",
            $"{id}",
            new { id = $"{id}", filename = upload.Name, size = upload.Content.Length, url, proxy_url = url });
    }

    private string Resolve(string kind, string id, object payload)
    {
        resolved.TryAdd(kind, []);
        resolved[kind][id] = payload;
        return id;
    }
}
