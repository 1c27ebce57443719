using System.Text.Json.Nodes;
using TopicBot.Discord.StandIn.Rules;
using TopicBot.Testing.Chat;

namespace TopicBot.Discord.StandIn.Driver;

/// <summary>A modal with what was entered, or else with what it started with.</summary>
internal sealed class FilledForm
{
    public FilledForm(JsonNode modal, IEnumerable<(string Field, object Value)> entered)
    {
        var values = entered.ToDictionary(entry => entry.Field, entry =>
            entry.Value is TypedMoment moment ? moment.Typed : entry.Value);
        CustomId = modal.Text("custom_id")!;
        Fields =
        [
            .. Inputs(modal).Select(input =>
                (input, values.Remove(input.Text("custom_id")!, out var value) ? value : Initial(input))),
        ];
        if (values.Count > 0)
        {
            throw new ArgumentException($"The form has no field {values.Keys.First()}.", nameof(entered));
        }
    }

    public string CustomId { get; }

    public IReadOnlyList<(JsonNode Input, object? Value)> Fields { get; }

    /// <summary>Why Discord's app would not send it.</summary>
    public string? Objection => Fields.Select(entry => entry.Value switch
    {
        null or "" or User[] { Length: 0 } when entry.Input.Flag("required") is not false => "This field is required.",
        string text when text.Length > (entry.Input.Number("max_length") ?? 4000) => "This text is too long.",
        User[] people when people.Length > (entry.Input.Number("max_values") ?? 1) => "Too many are chosen.",
        _ => null,
    }).FirstOrDefault(objection => objection is not null);

    public static IEnumerable<JsonNode> Inputs(JsonNode modal) =>
        modal.Items("components").Select(label => label["component"]).OfType<JsonNode>();

    public static string? Initial(JsonNode input) =>
        (input.Items("options").FirstOrDefault(option => option.Flag("default") is true) ?? input).Text("value");
}
