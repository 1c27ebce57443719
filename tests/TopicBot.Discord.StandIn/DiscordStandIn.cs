using System.Net;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using NodaTime;
using TopicBot.Discord.StandIn.Api;
using TopicBot.Discord.StandIn.Rules;
using TopicBot.Discord.StandIn.State;
using TopicBot.Testing;
using TopicBot.Testing.Chat;

namespace TopicBot.Discord.StandIn;

/// <summary>
/// Discord's web API and gateway on loopback, refusing what Discord's documentation says it refuses, and all that can
/// befall a bot there. What people do is in <see cref="DiscordChat"/>.
/// </summary>
public sealed class DiscordStandIn : IAsyncDisposable
{
    internal const string ApiPath = "/api/v10/";

    private readonly WebApplication server;
    private readonly MessageEndpoints messages;
    private readonly WebApi api;

    private DiscordStandIn(IClock clock, TimeProvider? deadlineTime)
    {
        World = new(clock);
        Traffic = new(clock);
        Gateway = new(World, Traffic);
        messages = new(World);
        Interactions = new(messages, deadlineTime);
        api = new(World, Traffic, messages, Interactions);

        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        builder.Services.AddSingleton<IHostLifetime, NoSignals>();
        server = builder.Build();
        server.UseWebSockets().Run(context => context.WebSockets.IsWebSocketRequest
            ? Gateway.ServeAsync(context, server.Lifetime.ApplicationStopping)
            : api.ServeAsync(context));
    }

    /// <summary>Tells how long each first answer to an interaction took.</summary>
    public event Action<TimeSpan> Timed
    {
        add => Interactions.Timed += value;
        remove => Interactions.Timed -= value;
    }

    public string ApiUrl => server.Urls.Single() + ApiPath;

    public Portal Portal => World.Portal;

    public Traffic Traffic { get; }

    /// <summary>The commands that the bot last registered.</summary>
    public JsonArray Commands => api.Commands;

    /// <summary>How often a bot began a session, rather than resumed one.</summary>
    public int Sessions => Gateway.Sessions;

    public bool IsBotConnected => Gateway.IsBotConnected;

    /// <summary>Where a new gateway connection waits to be greeted.</summary>
    public PausePoint BeforeHello => Gateway.BeforeHello;

    internal World World { get; }

    internal Gateway Gateway { get; }

    internal InteractionEndpoints Interactions { get; }

    /// <summary>The ids of a workspace's server, and of the channel or thread in which its members type.</summary>
    public (string Server, string Channel) IdsOf(int workspace) =>
        ($"{World.Guilds[workspace].Id}", $"{World.Guilds[workspace].Venue.Id}");

    /// <summary>Ends the connection with a close code or, with none, as a failing network does.</summary>
    public Task DropGatewayAsync(int? code = null, bool resumable = true) => Gateway.DropAsync(code, resumable);

    /// <summary>Sets what the channel's settings give to a member, or with none to the bot, and what they take.</summary>
    public void Overwrite(User? user, Rights allow = Rights.None, Rights deny = Rights.None) =>
        Change(user?.Workspace ?? 0, guild =>
        {
            guild.Overwrites[user is null ? World.Bot.Id : ApiCall.Id(user.Id)] = (allow, deny);
            Gateway.Dispatch("CHANNEL_UPDATE", Payloads.Channel(guild.Channel));
        });

    /// <summary>From now on the members of workspace 0 type in a thread.</summary>
    public void MoveToThread() => Change(0, guild =>
    {
        guild.Thread = new(World.NewId()) { Guild = guild };
        World.Channels[guild.Thread.Id] = guild.Thread;
        Gateway.Dispatch("THREAD_CREATE", Payloads.Channel(guild.Thread));
    });

    public void SetThread(ThreadStatus status) => Change(0, guild => guild.Thread!.Status = status);

    public void MoveToVoiceChannel() => Change(0, guild => guild.Channel.IsVoice = true);

    public void DeleteChannel() => Change(0, guild => World.Channels.Remove(guild.Venue.Id));

    public void RemoveMember(User user) => Change(user.Workspace, guild => guild.Members.Remove(ApiCall.Id(user.Id)));

    public void RemoveBotFromServers() => Change(0, _ => World.Guilds.Clear());

    /// <summary>Adds messages by someone else to the history of workspace 0.</summary>
    public void Chatter(int count) => Change(0, guild =>
    {
        foreach (var id in Enumerable.Range(0, count).Select(_ => World.NewSnowflake()))
        {
            guild.Venue.Messages[id] = new(id, guild.Venue, World.Owner);
        }
    });

    /// <summary>As after some minutes: a post that is sent again appears again.</summary>
    public void ForgetNonces() => Change(0, _ => messages.ForgetNonces());

    public async ValueTask DisposeAsync()
    {
        await server.StopAsync(new CancellationToken(canceled: true));
        await server.DisposeAsync();
    }

    internal static async Task<DiscordStandIn> StartAsync(IClock clock, TimeProvider? deadlineTime)
    {
        // Read now, so that it is not charged to the bot's first answer.
        _ = OpenApi.Shared;
        var discord = new DiscordStandIn(clock, deadlineTime);
        await discord.server.StartAsync();
        return discord;
    }

    private void Change(int workspace, Action<Guild> change)
    {
        lock (World.Gate)
        {
            change(World.Guilds[workspace]);
        }
    }

    /// <summary>Leaves Ctrl+C to the process in which the stand-in is a guest.</summary>
    private sealed class NoSignals : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
