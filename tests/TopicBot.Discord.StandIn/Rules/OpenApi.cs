using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Json.Schema;
using TopicBot.Discord.StandIn.Api;
using TopicBot.Testing;

namespace TopicBot.Discord.StandIn.Rules;

/// <summary>Discord's own description of its request bodies, where that file is at hand.</summary>
internal sealed partial class OpenApi
{
    private static readonly Lazy<OpenApi?> Loaded =
        new(() => Needs.FindShared("reference/discord-openapi.json") is { } path ? new(path) : null);

    private readonly Dictionary<string, JsonSchema> schemas;
    private readonly int[] limits;
    private readonly ConcurrentDictionary<string, bool> passed = [];

    private OpenApi(string path)
    {
        var document = JsonNode.Parse(File.ReadAllText(path).Replace("#/components/schemas/", "#/$defs/"))!;
        var texts = document["paths"]!.AsObject()
            .SelectMany(item => item.Value!.AsObject(), (item, operation) =>
                (Route: RouteOf(operation.Key, item.Key), operation.Value))
            .Where(operation => Routes.WithBodies.Contains(operation.Route))
            .ToDictionary(operation => operation.Route, operation =>
                Standalone(operation.Value!, document["components"]!["schemas"]!));
        schemas = texts.ToDictionary(entry => entry.Key, entry =>
            JsonSchema.FromText(entry.Value, new() { Dialect = Dialect.Draft202012 }));
        limits = [.. texts.Values.SelectMany(text => Limit().Matches(text)).Select(Boundary).Distinct()];
    }

    public static OpenApi? Shared => Loaded.Value;

    /// <summary>The schema is slow, so it sees only the first body of each <see cref="Shape"/>.</summary>
    public void Check(string route, JsonNode body)
    {
        var shape = route + Shape(body);
        if (!passed.ContainsKey(shape) && schemas.TryGetValue(route, out var schema))
        {
            var element = JsonSerializer.SerializeToElement(body);
            if (!schema.Evaluate(element).IsValid)
            {
                throw ApiException.InvalidBody($"the OpenAPI schema fails, at the deepest {Deepest(schema, element)}");
            }

            passed[shape] = true;
        }
    }

    // One fault fails every alternative above it as well.
    private static string Deepest(JsonSchema schema, JsonElement body) =>
        schema.Evaluate(body, new() { OutputFormat = OutputFormat.List }).Details!
            .Where(result => result.Errors is { Count: > 0 })
            .OrderByDescending(result => result.InstanceLocation.SegmentCount)
            .Select(result => $"{result.InstanceLocation}: {result.Errors!.Values.First()}")
            .First();

    /// <summary>The body with its texts and lists reduced to which of the schema's limits on length they are past.</summary>
    private string Shape(JsonNode? node) => node switch
    {
        JsonObject fields => $"{{{string.Join(',', fields.Select(field => $"{field.Key}:{Shape(field.Value)}"))}}}",
        JsonArray items =>
            $"[{Past(items.Count)}:{string.Join(',', items.Select(Shape).Distinct().Order(StringComparer.Ordinal))}]",
        JsonValue value when value.TryGetValue(out string? text) => $"'{Past(text.Length)}",
        _ => node?.ToJsonString() ?? "null",
    };

    private int Past(int length) => limits.Count(limit => length > limit);

    private static int Boundary(Match limit) =>
        (int)JsonNode.Parse(limit.Groups[2].Value)! - (limit.Groups[1].Value is "min" ? 1 : 0);

    private static string RouteOf(string method, string path) =>
        $"{method.ToUpperInvariant()} {Parameter().Replace(path, name => name.Value.Contains("token") ? "{token}" : "{id}")}";

    /// <summary>An operation's request schema with the definitions that it reaches, which are few of the many.</summary>
    private static string Standalone(JsonNode operation, JsonNode definitions)
    {
        var schema = operation["requestBody"]!["content"]!["application/json"]!["schema"]!.DeepClone();
        var reached = new JsonObject();
        for (var unread = new Queue<JsonNode>([schema]); unread.TryDequeue(out var next);)
        {
            foreach (var name in Reference().Matches(next.ToJsonString()).Select(match => match.Value))
            {
                if (reached.TryAdd(name, definitions[name]!.DeepClone()))
                {
                    unread.Enqueue(reached[name]!);
                }
            }
        }

        schema["$defs"] = reached;
        return schema.ToJsonString();
    }

    [GeneratedRegex(@"\{\w+\}")]
    private static partial Regex Parameter();

    [GeneratedRegex(@"(?<=#/\$defs/)\w+")]
    private static partial Regex Reference();

    [GeneratedRegex("""(min|max)(?:Length|Items)":(\d+)""")]
    private static partial Regex Limit();
}
