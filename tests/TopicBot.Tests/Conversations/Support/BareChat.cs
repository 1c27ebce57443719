using System.Collections.Concurrent;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using NodaTime;
using TopicBot.Chat;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;
using TopicBot.Storage.Documents;
using TopicBot.Testing.Chat;

namespace TopicBot.Tests.Conversations.Support;

/// <summary>Calls the dispatcher as an adapter would, and holds its answers to the limits that adapters rely on.</summary>
internal sealed class BareChat : IChat
{
    private readonly ConcurrentQueue<string> breaches = [];
    private int lastId;

    public BarePlatform Platform { get; } = new();

    public MemoryStore Store { get; } = new();

    public IDispatcher Dispatcher { get; private set; }

    public IReadOnlyDictionary<string, string> Settings { get; } = new Dictionary<string, string>();

    public IReadOnlyList<string> Refusals => [.. breaches];

    public IHost BuildBot(IClock clock, Action<IServiceCollection> adjust)
    {
        var builder = Host.CreateEmptyApplicationBuilder(new());
        adjust(builder.Services.AddSingleton(clock).AddSingleton<IDocumentStore>(Store).AddSingleton<IPlatform>(Platform));
        builder.Services.AddChat(builder.Configuration);
        var host = builder.Build();
        Dispatcher = host.Services.GetRequiredService<IDispatcher>();
        return host;
    }

    public Task WaitForBotAsync() => Task.CompletedTask;

    public Task<User> JoinAsync(string name, bool instructor = false, int workspace = 0, bool bot = false)
    {
        var id = $"U{Interlocked.Increment(ref lastId):D4}";
        Platform.Members[id] = ($"{workspace}", new(id, name) { IsBot = bot, ManagesChannel = instructor });
        return Task.FromResult(new User(id, name, workspace));
    }

    public Task SetInstructorAsync(User user, bool isInstructor)
    {
        var (workspace, member) = Platform.Members[user.Id];
        Platform.Members[user.Id] = (workspace, member with { ManagesChannel = isInstructor });
        return Task.CompletedTask;
    }

    public Task<Group> GroupAsync(string name, params User[] members)
    {
        Platform.Groups[name] = [.. members.Select(member => member.Id)];
        return Task.FromResult(new Group(name, name));
    }

    public Task<View> RunAsync(User user, string command, params (string Option, object Value)[] options) =>
        SendAsync(new CommandRequest(CallerOf(user), command, Inputs(options)));

    public Task<View> UseAsync(User user, View view, Control control, params string[] values) =>
        SendAsync(new ClickRequest(CallerOf(user, view), control.Id, values));

    public Task<View> SubmitAsync(User user, View form, params (string Field, object Value)[] fields)
    {
        var kept = form.Fields.Where(field => field.Value is not null).Select(field => (field.Key, (object)field.Value));
        var route = ((Form)((Origin)form.Handle).Reply).Route;
        return SendAsync(new FormRequest(CallerOf(user, form), route, Inputs(fields.UnionBy(kept, field => field.Item1))));
    }

    public Task<IReadOnlyList<View>> PostsAsync(int workspace = 0) => MessagesAsync($"{workspace}", to: null);

    public Task<IReadOnlyList<View>> DirectMessagesAsync(User user) => MessagesAsync($"{user.Workspace}", user.Id);

    public Task CloseDirectMessagesAsync(User user) => Task.Run(() => Platform.ClosedToDirect.Add(user.Id));

    public Task DeletePostAsync(View post) =>
        Task.FromResult(Platform.Messages.TryRemove(((Origin)post.Handle).MessageId, out _));

    public Task AllowPostingAsync(bool allowed) => Task.FromResult(Platform.MayPost = allowed);

    public ValueTask DisposeAsync() => ValueTask.CompletedTask;

    public Caller CallerOf(User user, View view = null) => view?.Handle is Origin { IsDirect: true }
        ? new(Platform.Name, null, null, Platform.Members[user.Id].Member with { ManagesChannel = false })
        : new(Platform.Name, $"{user.Workspace}", "seminar", Platform.Members[user.Id].Member);

    public async Task<View> SendAsync(ChatRequest request) =>
        Read(new(await Dispatcher.HandleAsync(request, CancellationToken.None), IsDirect: request.Caller.Channel is null));

    private Task<IReadOnlyList<View>> MessagesAsync(string workspace, string to) => Task.FromResult<IReadOnlyList<View>>(
    [
        .. Platform.Messages.Where(each => each.Value.Workspace == workspace && each.Value.To == to)
            .OrderBy(each => each.Key).Select(each =>
            Read(new(each.Value.Screen, IsDirect: to is not null, each.Key)) with
            {
                Pinged = BareViews.Mentioned(each.Value.First),
            }),
    ]);

    private View Read(Origin origin)
    {
        BareViews.Breaches(origin.Reply).ToList().ForEach(breaches.Enqueue);
        return BareViews.Of(origin.Reply) with { Handle = origin };
    }

    private Dictionary<string, RequestInput> Inputs(IEnumerable<(string Name, object Value)> values) =>
        values.ToDictionary(each => each.Name, RequestInput (each) => each.Value switch
        {
            bool flag => new TextInput(flag ? "true" : "false"),
            User user => new PeopleInput([Platform.Members[user.Id].Member]),
            User[] users => new PeopleInput([.. users.Select(user => Platform.Members[user.Id].Member)]),
            Group group => new GroupInput(group.Id, group.Name),
            Upload upload => new FileInput(upload.Name, upload.Content.Length, _ => Task.FromResult(upload.Content)),
            TypedMoment moment => new TextInput(moment.Typed),
            var text => new TextInput((string)text),
        });

    internal sealed record Origin(ChatReply Reply, bool IsDirect, int MessageId = 0);
}
