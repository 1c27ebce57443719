using System.Text.Json.Nodes;
using TopicBot.Slack.StandIn.Server;

namespace TopicBot.Slack.StandIn.Api;

/// <summary>A piece of a payload under inspection. A broken rule throws the error, with the path to the piece.</summary>
internal sealed class CheckedJson(JsonNode? node, string path, string error)
{
    public string? Type => node.Text("type");

    private JsonNode? Node => node;

    public CheckedJson this[string name] => new((node as JsonObject)?[name], $"{path}/{name}", error);

    public CheckedJson? Optional(string name) => node is JsonObject owner && owner.ContainsKey(name) ? this[name] : null;

    public bool IsSameAs(CheckedJson other) => JsonNode.DeepEquals(node, other.Node);

    public void Require(bool holds, string rule)
    {
        if (!holds)
        {
            throw new SlackRefusal(error, $"{path} {rule}");
        }
    }

    public void RequireDistinct(IEnumerable<CheckedJson> parts, string name) =>
        Require(
            parts.Select(part => part.Node.Text(name)).OfType<string>().CountBy(id => id).All(id => id.Value == 1),
            $"repeats a {name}");

    public CheckedJson Only(params string[] names)
    {
        Require(node is JsonObject, "must be an object");
        var stray = node!.AsObject().Select(property => property.Key)
            .FirstOrDefault(name => name != "type" && !names.Contains(name));
        Require(stray is null, $"has an invalid additional property: {stray}");
        return this;
    }

    public CheckedJson[] List(int most = int.MaxValue, int least = 1)
    {
        Require(node is JsonArray items && items.Count >= least && items.Count <= most, $"must list {least} to {most} items");
        return [.. node!.AsArray().Select((item, index) => new CheckedJson(item, $"{path}/{index}", error))];
    }

    public string String(int most = int.MaxValue, int least = 1)
    {
        string? text = null;
        Require(node is JsonValue value && value.TryGetValue(out text), "must be a string");
        Require(text!.Length >= least && text.Length <= most, $"must have {least} to {most} characters");
        return text;
    }

    public void Number(long least, long most) =>
        Require(
            node is JsonValue value && value.TryGetValue(out long number) && number >= least && number <= most,
            "is out of range");

    public void PlainText(int most)
    {
        Require(Type == "plain_text", "must be plain_text");
        Only("text", "emoji")["text"].String(most);
    }

    public void AnyText(int most)
    {
        if (Type == "mrkdwn")
        {
            Only("text", "verbatim")["text"].String(most);
        }
        else
        {
            PlainText(most);
        }
    }
}
