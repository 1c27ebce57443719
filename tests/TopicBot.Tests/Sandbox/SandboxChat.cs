using System.Net;
using System.Net.Http.Json;
using System.Net.Sockets;
using System.Text.Json;
using Microsoft.Extensions.DependencyInjection;
using NodaTime;
using TopicBot.Sandbox.Chat;
using TopicBot.Sandbox.Web;
using TopicBot.Testing.Chat;

namespace TopicBot.Tests.Sandbox;

/// <summary>Uses the sandbox through the routes that its page uses.</summary>
public sealed class SandboxChat : IChat
{
    // Below the range that systems hand out by themselves, so that no other socket takes the port while the bot restarts.
    private static int lastPort = Random.Shared.Next(20_000, 30_000);

    private readonly HttpClient http;

    private SandboxChat(int port)
    {
        Address = new($"http://127.0.0.1:{port}/");
        Settings = new Dictionary<string, string> { ["Sandbox:Port"] = $"{port}" };
        http = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(Address, "api/") };
    }

    public Uri Address { get; }

    /// <summary>The services of a bot that runs in this process, for what the page has no route to do.</summary>
    public IServiceProvider BotServices { get; set; }

    public IReadOnlyDictionary<string, string> Settings { get; }

    /// <summary>The sandbox stands in for nothing. What it refuses, it refuses for real, and the act throws.</summary>
    public IReadOnlyList<string> Refusals => [];

    /// <param name="clock">Not needed: the sandbox lives inside the bot, and reads the bot's.</param>
    public static Task<SandboxChat> StartAsync(IClock clock) => Task.FromResult(new SandboxChat(FreePort()));

    public Task WaitForBotAsync() => SendAsync(HttpMethod.Get, "commands");

    public async Task<User> JoinAsync(string name, bool instructor = false, int workspace = 0, bool bot = false)
    {
        var standing = bot ? PersonKind.Bot : instructor ? PersonKind.Instructor : PersonKind.Student;
        var person = await SendAsync(HttpMethod.Post, $"{workspace}/people", new { name, standing });
        return new(person.GetProperty("id").GetString(), name, workspace);
    }

    public Task SetInstructorAsync(User user, bool isInstructor)
    {
        var workspace = new SandboxWorkspace(BotServices.GetRequiredService<SandboxStore>(), $"{user.Workspace}");
        var standing = isInstructor ? PersonKind.Instructor : PersonKind.Student;
        workspace.Update(workspace.FindPerson(user.Id) with { Standing = standing });
        return Task.CompletedTask;
    }

    public async Task<Group> GroupAsync(string name, params User[] members)
    {
        var workspace = members.FirstOrDefault()?.Workspace ?? 0;
        var ids = members.Select(user => user.Id);
        var role = await SendAsync(HttpMethod.Post, $"{workspace}/roles", new { name, members = ids });
        return new(role.GetProperty("id").GetString(), name);
    }

    public async Task<View> RunAsync(User user, string command, params (string Option, object Value)[] options) =>
        SandboxViews.Read(await ActAsync(user, new() { Command = command, Entries = Entries(options) }), new(Direct: false));

    public async Task<View> UseAsync(User user, View view, Control control, params string[] values)
    {
        var direct = view.Handle is SandboxViews.Origin { Direct: true };
        var reply = await ActAsync(user, new() { Click = control.Id, Values = values, Direct = direct });
        return SandboxViews.Read(reply, new(direct));
    }

    public async Task<View> SubmitAsync(User user, View form, params (string Field, object Value)[] fields)
    {
        var origin = (SandboxViews.Origin)form.Handle;
        var kept = form.Fields.Where(field => field.Value is not null).Select(field => (field.Key, (object)field.Value));
        var entries = Entries(fields.UnionBy(kept, field => field.Item1));
        var reply = await ActAsync(user, new() { Form = origin.Form, Entries = entries, Direct = origin.Direct });
        return !reply.TryGetProperty("problem", out var problem) ? SandboxViews.Read(reply, new(origin.Direct)) : form with
        {
            Text = problem.GetString(),
            Fields = form.Fields.Keys.ToDictionary(name => name, name => entries.GetValueOrDefault(name)?.Text),
        };
    }

    public Task<IReadOnlyList<View>> PostsAsync(int workspace = 0) => MessagesAsync(workspace, to: null);

    public Task<IReadOnlyList<View>> DirectMessagesAsync(User user) => MessagesAsync(user.Workspace, user.Id);

    public Task CloseDirectMessagesAsync(User user) =>
        SendAsync(HttpMethod.Put, $"{user.Workspace}/people/{user.Id}/direct", new { on = false });

    public Task DeletePostAsync(View post) => SendAsync(HttpMethod.Delete, ((SandboxViews.Origin)post.Handle).Message);

    public Task AllowPostingAsync(bool allowed) => SendAsync(HttpMethod.Put, "0/posting", new { on = allowed });

    public ValueTask DisposeAsync()
    {
        http.Dispose();
        return ValueTask.CompletedTask;
    }

    /// <summary>Calls a route under <c>/api/</c>, and gives its answer if it has one.</summary>
    internal async Task<JsonElement> SendAsync(HttpMethod method, string route, object body = null)
    {
        using var request = new HttpRequestMessage(method, route);
        request.Content = body is null ? null : JsonContent.Create(body, options: SandboxJson.Options);
        // A kept connection would not outlive a restart of the bot.
        request.Headers.ConnectionClose = true;
        using var response = await http.SendAsync(request);
        var text = await response.Content.ReadAsStringAsync();
        return !response.IsSuccessStatusCode ? throw new HttpRequestException(text, null, response.StatusCode)
            : text is "" ? default : JsonElement.Parse(text);
    }

    internal async Task<SandboxApi.Snapshot> SnapshotAsync(int workspace = 0) =>
        (await SendAsync(HttpMethod.Get, $"{workspace}")).Deserialize<SandboxApi.Snapshot>(SandboxJson.Options);

    private Task<JsonElement> ActAsync(User user, PageRequest act) =>
        SendAsync(HttpMethod.Post, $"{user.Workspace}/people/{user.Id}/acts", act);

    private async Task<IReadOnlyList<View>> MessagesAsync(int workspace, string to) =>
    [
        .. from message in (await SnapshotAsync(workspace)).Messages
           where message.To == to
           let origin = new SandboxViews.Origin(Direct: to is not null) { Message = $"{workspace}/messages/{message.Id}" }
           select SandboxViews.Read(message.Screen, origin) with { Pinged = message.Pinged },
    ];

    private static Dictionary<string, PageInput> Entries(IEnumerable<(string Name, object Value)> values) =>
        values.ToDictionary(value => value.Name, value => value.Value switch
        {
            bool flag => new PageInput { Text = flag ? "true" : "false" },
            User user => new PageInput { People = [user.Id] },
            User[] users => new PageInput { People = [.. users.Select(user => user.Id)] },
            Group group => new PageInput { Role = group.Id },
            Upload upload => new PageInput { File = new(upload.Name, upload.Content) },
            TypedMoment moment => new PageInput { Moment = moment.Picked },
            var text => new PageInput { Text = (string)text },
        });

    private static int FreePort()
    {
        var port = Interlocked.Increment(ref lastPort);
        try
        {
            using var listener = new TcpListener(IPAddress.Loopback, port);
            listener.Start();
            return port;
        }
        catch (SocketException error) when (error.SocketErrorCode is SocketError.AddressAlreadyInUse)
        {
            return FreePort();
        }
    }
}
