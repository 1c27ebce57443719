using System.Text.Json;
using NodaTime.Text;
using TopicBot.Chat.Screens;
using TopicBot.Sandbox.Chat;
using TopicBot.Testing.Chat;

namespace TopicBot.Tests.Sandbox;

/// <summary>Reads what the sandbox sends to its page as a person would see it there.</summary>
internal static class SandboxViews
{
    public static View Read(JsonElement reply, Origin origin) => reply.Text("type") is "form"
        ? ReadForm(reply, origin)
        : new(string.Join('\n', reply.Each("body").SelectMany(ReadBlock)))
        {
            Buttons = [.. reply.Each("buttons").Select(button => new Control(button.Text("label"), button.Text("route")))],
            Pickers = [.. reply.Each("pickers").Select(ReadPicker)],
            Files = [.. reply.Each("files").Select(ReadFile)],
            Links = [.. Spans(reply).Select(span => span.Text("address")).OfType<string>()],
            Handle = origin,
        };

    private static View ReadForm(JsonElement form, Origin origin)
    {
        var labels = form.Each("fields").SelectMany(field => new[] { field.Text("label"), field.Text("hint") }).OfType<string>();
        return new(string.Join('\n', labels.Prepend(form.Text("title"))))
        {
            Fields = form.Each("fields").ToDictionary(field => field.Text("name"), field => field.Text("value")),
            Handle = origin with { Form = form.Text("route") },
        };
    }

    private static Upload ReadFile(JsonElement file) => new(file.Text("name"), file.Part("content").GetBytesFromBase64());

    private static Control ReadPicker(JsonElement picker) => new(picker.Text("prompt"), picker.Text("route"))
    {
        Choices = [.. picker.Each("choices").Select(choice => (choice.Text("label"), choice.Text("value")))],
    };

    private static IEnumerable<string> ReadBlock(JsonElement block) => block.Text("type") is "bars"
        ? [new BarChart(block.GetProperty("rows").Deserialize<BarChartRow[]>(SandboxJson.Options)).Draw()]
        : Lines(block).Select(line => string.Concat(Items(line).Select(ReadSpan)));

    private static string ReadSpan(JsonElement span) =>
        span.Text("text") ?? InstantPattern.General.Format(InstantPattern.ExtendedIso.Parse(span.Text("at")).Value);

    private static IEnumerable<JsonElement> Spans(JsonElement screen) => screen.Each("body").SelectMany(Lines).SelectMany(Items);

    private static IEnumerable<JsonElement> Lines(JsonElement block) => block.Each("items")
        .Prepend(block.Part("caption"))
        .Prepend(block.Part("text"))
        .Where(line => line.ValueKind is JsonValueKind.Array);

    private static IEnumerable<JsonElement> Items(JsonElement list) =>
        list.ValueKind is JsonValueKind.Array ? list.EnumerateArray() : [];

    private static IEnumerable<JsonElement> Each(this JsonElement owner, string name) => Items(owner.Part(name));

    private static JsonElement Part(this JsonElement owner, string name) =>
        owner.TryGetProperty(name, out var part) ? part : default;

    private static string Text(this JsonElement owner, string name) =>
        owner.TryGetProperty(name, out var part) ? part.GetString() : null;

    /// <summary>Where a view came from, which decides where acting on it goes.</summary>
    internal sealed record Origin(bool Direct)
    {
        public string Form { get; init; }

        public string Message { get; init; }
    }
}
