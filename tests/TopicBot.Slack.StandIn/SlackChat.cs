using Microsoft.Extensions.Time.Testing;
using NodaTime;
using TopicBot.Slack.StandIn.Driver;
using TopicBot.Slack.StandIn.Server;
using TopicBot.Testing.Chat;

namespace TopicBot.Slack.StandIn;

/// <summary>People using the bot on a stand-in for Slack. Two workspaces share its token, as in an organisation.</summary>
public sealed class SlackChat : IChat
{
    private readonly AnswerMatcher answers;

    private SlackChat(SlackServer server)
    {
        Server = server;
        Channels = [World.AddChannel("seminar"), World.AddChannel("elsewhere")];
        answers = new(World);
        Actions = new(server, answers, HomeOf);
        Settings = new Dictionary<string, string?>
        {
            ["Slack:BotToken"] = World.BotToken,
            ["Slack:AppToken"] = World.AppToken,
            ["Slack:ApiUrl"] = server.ApiUrl.ToString(),
        };
    }

    public IReadOnlyDictionary<string, string?> Settings { get; }

    public IReadOnlyList<string> Refusals => Locked(World.Mistakes.ToList);

    /// <summary>How long a post takes to arrive, and its answer to come back.</summary>
    public TimeSpan PostLatency
    {
        get => World.PostLatency;
        set => World.PostLatency = value;
    }

    internal SlackServer Server { get; }

    internal World World => Server.World;

    internal UserActions Actions { get; }

    /// <summary>Each workspace's channel.</summary>
    internal IReadOnlyList<Channel> Channels { get; }

    /// <param name="clock">Dates the messages and expires response addresses.</param>
    /// <param name="deadlineTime">The time on which an answer is allowed three seconds. By default it stands still.</param>
    public static async Task<SlackChat> StartAsync(IClock clock, TimeProvider? deadlineTime = null) =>
        new(await SlackServer.StartAsync(clock, deadlineTime ?? new FakeTimeProvider()));

    /// <summary>Drops the bot's connection without a word. The next act waits until the bot is back.</summary>
    public void CutLink() => Server.Sockets.Cut();

    public int CallsOf(string method) => Server.Faults.CallsOf(method);

    /// <summary>As if the app had been installed without it.</summary>
    public void WithholdScope(string scope) => Locked(() => World.Scopes.Remove(scope));

    public Task WaitForBotAsync() => Server.Sockets.NewestAsync();

    public Task<User> JoinAsync(string name, bool instructor = false, int workspace = 0, bool bot = false) => LockedAsync(() =>
    {
        var id = World.NewId('U');
        World.People[id] = new(id, name, $"T{workspace}") { IsAdmin = instructor, IsBot = bot };
        Channels[workspace].Members.Add(id);
        return new User(id, name, workspace);
    });

    public Task SetInstructorAsync(User user, bool isInstructor) => LockedAsync(() =>
    {
        // Slack never changes a channel's creator, but no other way would take the right from one.
        var channel = Channels[user.Workspace];
        if (!isInstructor && channel.Creator == user.Id)
        {
            channel.Creator = Channel.Founder;
        }

        return PersonOf(user).IsAdmin = isInstructor;
    });

    public Task<Group> GroupAsync(string name, params User[] members) => LockedAsync(() =>
    {
        var channel = World.AddChannel(name);
        channel.Members.AddRange(members.Select(member => member.Id));
        return new Group(channel.Id, name);
    });

    public Task<Group> UserGroupAsync(string name, params User[] members) => LockedAsync(() =>
    {
        var group = new Group(World.NewId('S'), name);
        World.UserGroups[group.Id] = (name, [.. members.Select(member => member.Id)]);
        return group;
    });

    public Task<View> RunAsync(User user, string command, params (string Option, object Value)[] options) =>
        Actions.TypeAsync(PersonOf(user), Channels[user.Workspace], CommandTyper.Command(command, options));

    public Task<View> UseAsync(User user, View view, Control control, params string[] values) =>
        Actions.UseAsync(PersonOf(user), (Surface)view.Handle!, control, values);

    public Task<View> SubmitAsync(User user, View form, params (string Field, object Value)[] fields) => Actions.SubmitAsync(
        PersonOf(user),
        form.Fields is null ? throw new ArgumentException($"Not a form: {form.Text}") : (Modal)form.Handle!,
        fields);

    public Task<IReadOnlyList<View>> PostsAsync(int workspace = 0) => LockedAsync(() => Read(Channels[workspace].Messages));

    public Task<IReadOnlyList<View>> DirectMessagesAsync(User user) =>
        LockedAsync(() => Read(World.DirectWith(PersonOf(user)).Messages.Where(message => !answers.IsAnswer(message))));

    public Task<IReadOnlyList<View>> GroupMessagesAsync(User user) => LockedAsync(() => Read(
        World.Channels.Values.Where(channel => channel.IsGroup && channel.Members.Contains(user.Id))
            .SelectMany(channel => channel.Messages)));

    public Task RevokeScopeAsync(string scope) => LockedAsync(() => World.Scopes.Remove(scope));

    public Task ExcuseRefusalsAsync(string code) =>
        LockedAsync(() => World.Mistakes.RemoveAll(mistake => mistake.Contains(code, StringComparison.Ordinal)));

    public Task CloseDirectMessagesAsync(User user) => LockedAsync(() => PersonOf(user).TakesDirectMessages = false);

    public Task DeletePostAsync(View post) => LockedAsync(() =>
    {
        var message = (Message)post.Handle!;
        return message.Channel.Messages.RemoveAll(other => other.Ts == message.Ts);
    });

    public Task AllowPostingAsync(bool allowed) => LockedAsync(() => Channels[0].HasBot = allowed);

    public ValueTask DisposeAsync() => Server.DisposeAsync();

    internal Person PersonOf(User user) => Locked(() => World.Find(user.Id));

    internal T Locked<T>(Func<T> look)
    {
        lock (World.Gate)
        {
            return look();
        }
    }

    private Task<T> LockedAsync<T>(Func<T> look) => Task.FromResult(Locked(look));

    private Channel HomeOf(Person person) => Channels[person.Team == "T1" ? 1 : 0];

    private IReadOnlyList<View> Read(IEnumerable<Message> messages) =>
        [.. messages.Select(message => SurfaceReader.Of(message, World))];
}
