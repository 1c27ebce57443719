using System.Text;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;
using NodaTime;
using TopicBot.Slack.StandIn.Server;

namespace TopicBot.Slack.StandIn.Api;

/// <summary>The addresses that Slack hands out, beside its methods: to respond at, to upload to, and to download from.</summary>
internal sealed class UrlEndpoints(World world, FaultPlan mishaps)
{
    private const int MostResponses = 5;

    private static readonly Duration ResponseLifetime = Duration.FromMinutes(30);

    public async Task RespondAsync(HttpContext context, string id)
    {
        var body = Encoding.UTF8.GetString(await context.BodyAsync());
        await AnswerAsync(context, "response_url", () =>
        {
            var content = (context.Request.HasJsonContentType() ? Arguments.Parse("the body", body) : null) as JsonObject
                ?? throw new SlackRefusal("invalid_payload", "a body that is not JSON");
            world.Record("response_url", content);
            BlockKitRules.CheckMessage(content);
            Respond(Use(id), content, $"{world.Address}respond/{id}");
        });
    }

    public async Task UploadAsync(HttpContext context, string id)
    {
        var content = context.Request.HasFormContentType ? await FirstFileAsync(context) : await context.BodyAsync();
        await AnswerAsync(context, "upload_url", () =>
        {
            var file = world.Files.GetValueOrDefault(id)
                ?? throw new SlackRefusal("file_not_found", "an address that Slack never gave");
            file.Content = content.Length == file.Length
                ? content
                : throw new SlackRefusal("invalid_length", "not the length announced");
        });
    }

    public async Task DownloadAsync(HttpContext context, string id)
    {
        byte[]? content;
        lock (world.Gate)
        {
            var allowed = context.Token() == world.BotToken && world.Scopes.Contains("files:read");
            content = allowed ? world.Files.GetValueOrDefault(id)?.Content : null;
        }

        await (content is null
            ? context.ReplyAsync(StatusCodes.Status200OK, "<!DOCTYPE html><html>Sign in to Slack</html>")
            : context.Response.Body.WriteAsync(content).AsTask());
    }

    private static async Task<byte[]> FirstFileAsync(HttpContext context)
    {
        using var content = new MemoryStream();
        await (await context.Request.ReadFormAsync()).Files[0].CopyToAsync(content);
        return content.ToArray();
    }

    private Task AnswerAsync(HttpContext context, string endpoint, Action act)
    {
        var (status, body) = (StatusCodes.Status200OK, "ok");
        lock (world.Gate)
        {
            try
            {
                (mishaps.NextFault(endpoint) is null ? act : () => status = StatusCodes.Status503ServiceUnavailable)();
            }
            catch (SlackRefusal refusal)
            {
                world.Mistakes.Add($"{endpoint}: {refusal.Message}: {refusal.Mistake}");
                (status, body) = (StatusCodes.Status404NotFound, refusal.Message);
            }
        }

        return context.ReplyAsync(status, body, "text/plain");
    }

    private ResponseAddress Use(string id) => world.ResponseAddresses.GetValueOrDefault(id) switch
    {
        null => throw new SlackRefusal("invalid_url", "an address that Slack never gave"),
        var old when world.Now - old.Issued > ResponseLifetime =>
            throw new SlackRefusal("expired_url", "used after half an hour"),
        var worn when ++worn.Uses > MostResponses => throw new SlackRefusal("used_url", $"used more than {MostResponses} times"),
        var address => address,
    };

    private void Respond(ResponseAddress address, JsonObject content, string url)
    {
        var (channel, source) = (address.Channel, address.Source);
        var message = new Message(channel, world.NewTs(), content)
        {
            IsEphemeral = content.Text("response_type") != "in_channel",
        };

        // After a click, Slack replaces the message unless told not to, even a post that everyone sees.
        if (source is not null && (content["replace_original"] is null || content.Flag("replace_original")))
        {
            message = source with { Content = content };
            if (channel.Messages.FindIndex(post => post.Ts == source.Ts) is >= 0 and var position)
            {
                channel.Messages[position] = message;
            }
        }
        else if (!message.IsEphemeral)
        {
            channel.Messages.Add(message);
        }

        world.Show(address.Person, message, url);
    }
}
