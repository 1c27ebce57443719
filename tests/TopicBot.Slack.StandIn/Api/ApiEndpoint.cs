using System.Text;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;
using TopicBot.Slack.StandIn.Server;

namespace TopicBot.Slack.StandIn.Api;

/// <summary>What all methods of the Web API share: tokens, encodings, rate limits, and errors that come with a 200.</summary>
internal sealed class ApiEndpoint(World world, FaultPlan mishaps, SocketModeServer sockets)
{
    private static readonly string[] FormOnly =
    [
        "conversations.info", "conversations.members", "usergroups.list", "usergroups.users.list", "users.info", "users.list",
        "files.getUploadURLExternal",
    ];

    private readonly ChatMethods chat = new(world);
    private readonly DirectoryMethods directory = new(world);
    private readonly ViewMethods views = new(world);
    private readonly FileMethods files = new(world);

    public async Task CallAsync(HttpContext context, string method)
    {
        var read = await ReadAsync(context, method);
        var latency = method is "chat.postMessage" ? world.PostLatency : TimeSpan.Zero;
        await Task.Delay(latency);
        PlannedFault? mishap;
        string reply;
        lock (world.Gate)
        {
            mishap = mishaps.NextFault(method);
            reply = (mishap switch
            {
                null or LostReply => Answer(method, context.Token(), read),
                _ => JsonExtensions.From(new { ok = false, error = (mishap as ErrorReply)?.Code ?? "ratelimited" }),
            }).Write();
            context.Response.Headers["x-oauth-scopes"] = string.Join(',', world.Scopes);
        }

        await Task.Delay(latency);
        switch (mishap)
        {
            case LostReply:
                context.Abort();
                break;
            case Outage:
                await context.ReplyAsync(StatusCodes.Status503ServiceUnavailable, "<html>Something has gone wrong.</html>");
                break;
            case RateLimit limit:
                context.Response.Headers.RetryAfter = $"{limit.Seconds}";
                await context.ReplyAsync(StatusCodes.Status429TooManyRequests, reply, "application/json");
                break;
            default:
                await context.ReplyAsync(StatusCodes.Status200OK, reply, "application/json");
                break;
        }
    }

    private static async Task<Func<Arguments>> ReadAsync(HttpContext context, string method)
    {
        if (context.Request.HasFormContentType)
        {
            var form = await context.Request.ReadFormAsync();
            return () => Arguments.FromForm(
                form.Where(field => field.Key != "token").Select(field => (field.Key, $"{field.Value}")));
        }

        var body = Encoding.UTF8.GetString(await context.BodyAsync());
        return () =>
            new(body.Length == 0 || FormOnly.Contains(method) ? [] : Arguments.Parse("the body", body) as JsonObject ?? []);
    }

    private JsonObject Answer(string method, string? token, Func<Arguments> read)
    {
        try
        {
            Authenticate(method, token);
            var arguments = read();
            world.Record(method, arguments.All);
            var reply = JsonExtensions.From(Run(method, arguments));
            reply["ok"] = true;
            return reply;
        }
        catch (SlackRefusal refusal)
        {
            string[] messages = refusal.Mistake is { } mistake ? [mistake] : [];
            world.Mistakes.AddRange(messages.Select(message => $"{method}: {refusal.Message}: {message}"));
            return JsonExtensions.From(
                new { ok = false, error = refusal.Message, needed = refusal.Needed, response_metadata = new { messages } });
        }
    }

    private void Authenticate(string method, string? token)
    {
        var (right, other) = method == "apps.connections.open"
            ? (world.AppToken, world.BotToken)
            : (world.BotToken, world.AppToken);
        if (token != right)
        {
            throw token is null ? new SlackRefusal("not_authed", "no token in the Authorization header")
                : token == other ? new SlackRefusal("not_allowed_token_type", "the app's other token")
                : new SlackRefusal("invalid_auth");
        }
    }

    private object Run(string method, Arguments arguments) => method switch
    {
        "apps.connections.open" => new { url = sockets.NewAddress() },
        "auth.test" =>
            new { team = "School", team_id = "T0", user = "topicbot", user_id = World.BotUserId, bot_id = World.BotId },
        "chat.postMessage" => chat.Post(arguments),
        "chat.postEphemeral" => chat.PostEphemeral(arguments),
        "chat.update" => chat.Update(arguments),
        "chat.delete" => chat.Delete(arguments),
        "conversations.history" => chat.History(arguments),
        "conversations.info" => directory.Channel(arguments),
        "usergroups.list" => directory.UserGroups(),
        "usergroups.users.list" => directory.UserGroupMembers(arguments),
        "conversations.members" => directory.Members(arguments),
        "conversations.open" => directory.OpenDirect(arguments),
        "users.info" => directory.User(arguments),
        "users.list" => directory.Users(arguments),
        "views.open" => views.Open(arguments),
        "views.update" => views.Update(arguments),
        "files.getUploadURLExternal" => files.Start(arguments),
        "files.completeUploadExternal" => files.Complete(arguments),
        _ => throw new SlackRefusal("unknown_method", "a method that the stand-in does not have"),
    };
}
