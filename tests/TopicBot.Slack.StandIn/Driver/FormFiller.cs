using System.Text.Json.Nodes;
using NodaTime.Text;
using TopicBot.Slack.StandIn.Server;
using TopicBot.Testing.Chat;

namespace TopicBot.Slack.StandIn.Driver;

/// <summary>Fills in a modal as Slack's client lets a person do.</summary>
internal static class FormFiller
{
    private const int LongestText = 3000;

    public static Dictionary<string, string?> Fields(Modal modal) => Inputs(modal)
        .ToDictionary(NameOf, input => StateOf(modal, input) switch
    {
        var state when state["selected_date_time"] is { } seconds => SurfaceReader.Utc(seconds.GetValue<long>()),
        var state => state.Text("value") ?? state["selected_option"].Text("value"),
    });

    /// <summary>The modal with these values in it, and with errors if the client would not submit it.</summary>
    public static Modal Fill(Modal modal, (string Field, object Value)[] values, World world)
    {
        var given = values.ToDictionary(value => value.Field, value => value.Value);
        if (given.Keys.Except(Inputs(modal).Select(NameOf)).FirstOrDefault() is { } stray)
        {
            throw new ArgumentException($"The form has no field {stray}.", nameof(values));
        }

        var states = Inputs(modal).ToDictionary(
            input => input,
            input => given.TryGetValue(NameOf(input), out var value)
                ? Enter(input["element"]!, value, modal.Owner, world)
                : StateOf(modal, input));
        return modal with
        {
            Entered = states.ToDictionary(pair => NameOf(pair.Key), pair =>
                new JsonObject { [ActionOf(pair.Key)] = pair.Value.DeepClone() }),
            Errors = [.. states.Select(pair => Objection(pair.Key, pair.Value)).OfType<string>()],
        };
    }

    /// <summary>Whatever value is asked for, even one that the menu does not offer.</summary>
    public static JsonNode Option(JsonNode? select, string value) =>
        SurfaceReader.Options(select).FirstOrDefault(option => option.Text("value") == value)?.DeepClone()
        ?? JsonExtensions.From(new { text = new { type = "plain_text", text = value }, value });

    private static IEnumerable<JsonNode> Inputs(Modal modal) =>
        modal.Content.Items("blocks").Where(block => block.Text("type") == "input");

    private static string NameOf(JsonNode input) => input.Text("block_id")!;

    private static string ActionOf(JsonNode input) => input["element"].Text("action_id")!;

    private static string? Objection(JsonNode input, JsonNode state) =>
        !input.Flag("optional")
            && state.AsObject().All(part => part.Key == "type" || part.Value is null or JsonArray { Count: 0 })
            ? "Please complete this required field."
        : state.Text("value")?.Length > LongestText ? $"Enter at most {LongestText} characters."
        : null;

    private static JsonNode StateOf(Modal modal, JsonNode input)
    {
        var element = input["element"]!;
        var type = element.Text("type");
        return modal.Entered.GetValueOrDefault(NameOf(input))?[ActionOf(input)] ?? JsonExtensions.From(type switch
        {
            "plain_text_input" => new { type, value = element["initial_value"] },
            "static_select" => new { type, selected_option = element["initial_option"] },
            "datetimepicker" => new { type, selected_date_time = element["initial_date_time"] },
            "multi_users_select" => new { type, selected_users = Array.Empty<string>() },
            "conversations_select" => new { type, selected_conversation = (string?)null },
            _ => (object)new { type, files = Array.Empty<string>() },
        });
    }

    private static JsonObject Enter(JsonNode element, object entry, Person person, World world)
    {
        var type = element.Text("type");
        return JsonExtensions.From((type, entry) switch
        {
            ("plain_text_input", string text) => new { type, value = text is "" ? null : text },
            ("static_select", string value) => new { type, selected_option = Option(element, value) },
            ("datetimepicker", TypedMoment moment) => new { type, selected_date_time = moment.Picked.ToUnixTimeSeconds() },
            ("datetimepicker", "") => new { type, selected_date_time = (long?)null },
            ("datetimepicker", string utc) when InstantPattern.General.Parse(utc) is { Success: true } parsed =>
                new { type, selected_date_time = parsed.Value.ToUnixTimeSeconds() },
            ("multi_users_select", User[] users) => new { type, selected_users = users.Select(user => user.Id) },
            ("conversations_select", Group group) => new { type, selected_conversation = group.Id },
            ("file_input", Upload file) => (object)new { type, files = new[] { Attach(file, person, world) } },
            _ => throw new ArgumentException($"Nobody can put {entry} into a {type}.", nameof(entry)),
        });
    }

    private static object Attach(Upload file, Person person, World world)
    {
        var id = world.NewId('F');
        var (address, now) = ($"{world.Address}files/{id}", world.Now.ToUnixTimeSeconds());
        world.Files[id] = new(file.Name, file.Content.Length) { Content = file.Content, IsComplete = true };
        return new
        {
            id,
            created = now,
            timestamp = now,
            name = file.Name,
            title = file.Name,
            filetype = Path.GetExtension(file.Name).TrimStart('.'),
            mimetype = "application/octet-stream",
            size = file.Content.Length,
            user = person.Id,
            user_team = person.Team,
            permalink = address,
            url_private = address,
            url_private_download = address,
        };
    }
}
