using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;
using TopicBot.Discord.StandIn.Rules;
using TopicBot.Discord.StandIn.State;

namespace TopicBot.Discord.StandIn.Api;

/// <summary>Takes a call through faults, login and the schema to whatever answers it.</summary>
internal sealed class WebApi(World world, Traffic traffic, MessageEndpoints messages, InteractionEndpoints interactions)
{
    private readonly Payloads payloads = new(world);
    private readonly Lookups lookups = new(world);
    private readonly ThreadEndpoints threads = new(world);

    public JsonArray Commands { get; private set; } = [];

    public async Task ServeAsync(HttpContext context)
    {
        var call = new ApiCall(context.Request) { ArrivedAt = interactions.Now };
        var fault = traffic.Admit(call, context.Response.Headers);
        var (status, content) = fault is null or { AfterEffect: true } ? await AnswerAsync(call, context.Request) : default;
        if (fault?.Status == Fault.Hangup.Status)
        {
            context.Abort();
            return;
        }

        context.Response.StatusCode = fault?.Status ?? status;
        if ((fault is null ? content : Encoding.UTF8.GetBytes(fault.Body)) is { } bytes)
        {
            context.Response.ContentType = "application/json";
            await context.Response.Body.WriteAsync(bytes);
        }
    }

    private async Task<(int Status, byte[]? Content)> AnswerAsync(ApiCall call, HttpRequest request)
    {
        var latency = call.Route is Routes.Post ? traffic.PostLatency : TimeSpan.Zero;
        try
        {
            var body = await RequestBody.ReadAsync(request);
            Authenticate(call, request.Headers.Authorization);
            await Task.Delay(latency);
            var content = Run(call, body, request.Host);
            if (call.Route is Routes.Post)
            {
                await traffic.BeforePostReply.PassAsync();
            }

            await Task.Delay(latency);
            return (content is null ? 204 : 200, content);
        }
        catch (Exception failure) when (failure is not (IOException or OperationCanceledException))
        {
            var error = failure as ApiException ?? ApiException.InvalidBody(failure.ToString());
            if (error.IsMistake)
            {
                traffic.Refuse($"{call.Route}: {error.Message}");
            }

            return (error.Status, JsonSerializer.SerializeToUtf8Bytes(new { code = error.Code, message = error.Message }));
        }
    }

    private void Authenticate(ApiCall call, string? authorization)
    {
        if (call.Route is Routes.Download)
        {
            Require.That(authorization is null, "the bot's token was sent to the file server");
        }
        else if (call.Token is null && authorization != $"Bot {world.Portal.Token}")
        {
            throw new ApiException(401, 0, "401: Unauthorized");
        }
    }

    private byte[]? Run(ApiCall call, RequestBody body, HostString host)
    {
        OpenApi.Shared?.Check(call.Route, body.Json);
        lock (world.Gate)
        {
            return Route(call, body, host) is { } result ? result as byte[] ?? JsonSerializer.SerializeToUtf8Bytes(result) : null;
        }
    }

    private object? Route(ApiCall call, RequestBody body, HostString host) => call.Route switch
    {
        Routes.Me => Payloads.User(world.Bot),
        Routes.MyApplication => payloads.Application(),
        Routes.MyGuilds => world.Guilds.Where(guild => guild.Id > (call.Query("after") ?? 0)).Select(payloads.Guild),
        Routes.GetGateway => Gateway.Directions(host),
        Routes.GetUser => Payloads.User(lookups.Account(call.Ids[0])),
        Routes.GetGuild => payloads.Guild(lookups.Guild(call.Ids[0])),
        Routes.GetMember => lookups.Member(call),
        Routes.ListMembers => lookups.Members(call),
        Routes.GetChannel => Payloads.Channel(lookups.Channel(call.Ids[0])),
        Routes.OpenDirect => Payloads.Channel(world.DirectChannel(lookups.Account(ApiCall.Id($"{body.Json["recipient_id"]}")))),
        Routes.History => messages.History(lookups.Channel(call.Ids[0]), call).Select(Payloads.Message),
        Routes.Post => Payloads.Message(messages.Post(lookups.Channel(call.Ids[0]), body)),
        Routes.Edit => Payloads.Message(MessageEndpoints.Edit(lookups.Message(call), body)),
        Routes.EditChannel => Payloads.Channel(ThreadEndpoints.Edit(lookups.Channel(call.Ids[0]), body)),
        Routes.CreateThread => Payloads.Channel(threads.Create(lookups.Channel(call.Ids[0]), body)),
        Routes.ActiveThreads => threads.Active(lookups.Guild(call.Ids[0])),
        Routes.AddToThread => ThreadEndpoints.Add(lookups.Channel(call.Ids[0]), call.Ids[1]),
        Routes.RemoveFromThread => ThreadEndpoints.Remove(lookups.Channel(call.Ids[0]), call.Ids[1]),
        Routes.Delete => MessageEndpoints.Delete(lookups.Message(call)),
        Routes.Download => world.Attachments.GetValueOrDefault(call.Ids[0])?.Content ?? throw ApiException.Unknown(0, "file"),
        Routes.Register => Register(body.Json.AsArray()),
        Routes.Answer => interactions.Answer(call, body),
        Routes.EditAnswer => Payloads.Message(interactions.Edit(call, body)),
        _ => throw ApiException.Mistake(404, 0, "404: Not Found"),
    };

    private JsonArray Register(JsonArray commands)
    {
        CommandRules.Check(commands);
        foreach (var command in commands.OfType<JsonNode>())
        {
            command["id"] = $"{world.CommandId}";
            command["application_id"] = $"{world.Bot.Id}";
        }

        return Commands = commands;
    }
}
