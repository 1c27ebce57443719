using NodaTime;
using TopicBot.Discord.StandIn.Api;
using TopicBot.Discord.StandIn.Driver;
using TopicBot.Discord.StandIn.Rules;
using TopicBot.Discord.StandIn.State;
using TopicBot.Testing.Chat;

namespace TopicBot.Discord.StandIn;

/// <summary>People on the stand-in, doing what Discord's app lets them do.</summary>
public sealed class DiscordChat : IChat
{
    // Generous, because it only decides how long a failing test takes.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly World world;
    private readonly ViewReader views;

    private DiscordChat(DiscordStandIn discord)
    {
        Discord = discord;
        world = discord.World;
        views = new(discord.World);
    }

    public DiscordStandIn Discord { get; }

    public IReadOnlyDictionary<string, string?> Settings =>
        new Dictionary<string, string?> { ["Discord:Token"] = Discord.Portal.Token, ["Discord:ApiUrl"] = Discord.ApiUrl };

    public IReadOnlyList<string> Refusals => Discord.Traffic.Refusals;

    private IEnumerable<Channel> PrivateThreads =>
        world.Channels.Values.Where(channel => channel.Members is not null).OrderBy(thread => thread.Id);

    /// <param name="clock">Dates messages.</param>
    /// <param name="deadlineTime">
    /// The time on which an answer is allowed three seconds. Without it, answers are timed but never refused as late,
    /// and a form that came too late to open is opened from its button.
    /// </param>
    public static async Task<DiscordChat> StartAsync(IClock clock, TimeProvider? deadlineTime = null) =>
        new(await DiscordStandIn.StartAsync(clock, deadlineTime));

    /// <summary>Whether the answer took the place of the view, rather than appearing below it.</summary>
    public static bool Replaced(View view, View answer) => ((Message)view.Handle!).Id == ((Message)answer.Handle!).Id;

    public Task WaitForBotAsync() => Discord.Gateway.WaitForBotAsync();

    public Task<User> JoinAsync(string name, bool instructor = false, int workspace = 0, bool bot = false) => Locked(() =>
    {
        var (guild, account) = (world.Guilds[workspace], world.NewAccount(name, bot));
        guild.Members[account.Id] = new(account, instructor ? [guild.Teachers] : []);
        return new User($"{account.Id}", name, workspace);
    });

    // No event goes out: Discord sends GUILD_MEMBER_UPDATE only to a bot that asks for the members intent.
    public Task SetInstructorAsync(User user, bool isInstructor) => Locked(() =>
    {
        var guild = world.Guilds[user.Workspace];
        var roles = guild.Members[ApiCall.Id(user.Id)].Roles;
        roles.Remove(guild.Teachers);
        if (isInstructor)
        {
            roles.Add(guild.Teachers);
        }

        return roles;
    });

    public Task<Group> GroupAsync(string name, params User[] members) => GroupAsync(name, Rights.None, members);

    public Task<Group> GroupAsync(string name, Rights rights, params User[] members) => Locked(() =>
    {
        var (guild, role) = (world.Guilds[members.FirstOrDefault()?.Workspace ?? 0], new Role(world.NewId(), name, rights));
        guild.Roles.Add(role);
        Array.ForEach(members, member => guild.Members[ApiCall.Id(member.Id)].Roles.Add(role));
        Discord.Gateway.Dispatch("GUILD_ROLE_CREATE", new { guild_id = $"{guild.Id}", role = Payloads.Role(role) });
        return new Group($"{role.Id}", name);
    });

    public async Task<View> RunAsync(User user, string command, params (string Option, object Value)[] options) =>
        await ShowAsync(user, await ActAsync(user, InteractionType.Command, null, data => data.Command(command, options)));

    /// <summary>What the app offers while the last of the options is being typed.</summary>
    public async Task<IReadOnlyList<(string Label, string Value)>> SuggestAsync(
        User user, string command, params (string Option, object Value)[] options)
    {
        var answer = await ActAsync(user, InteractionType.Autocomplete, null, data =>
            data.Command(command, options, typing: true));
        return [.. ((Suggestions)answer).Data.Items("choices").Select(choice => (choice.Text("name")!, choice.Text("value")!))];
    }

    public async Task<View> UseAsync(User user, View view, Control control, params string[] values) =>
        await ShowAsync(
            user,
            await ActAsync(user, InteractionType.Component, (Message)view.Handle!, _ => InteractionData.Use(control, values)));

    public async Task<View> SubmitAsync(User user, View form, params (string Field, object Value)[] fields)
    {
        var modal = (ModalAnswer)form.Handle!;
        var filled = new FilledForm(modal.Modal, fields);
        return filled.Objection is { } objection
            ? form with { Text = $"{form.Text}\n{objection}" }
            : await ReadAsync(await ActAsync(user, InteractionType.ModalSubmit, modal.Source, data => data.Submit(filled)));
    }

    public Task<IReadOnlyList<View>> PostsAsync(int workspace = 0) => Locked(() => views.Of(world.Guilds[workspace].Venue));

    public Task<IReadOnlyList<View>> DirectMessagesAsync(User user) =>
        Locked(() => views.Of(world.DirectChannel(AccountOf(user))));

    public Task<IReadOnlyList<View>> GroupMessagesAsync(User user) => Locked<IReadOnlyList<View>>(() =>
        [.. PrivateThreads.Where(thread => thread.Members!.Contains(ApiCall.Id(user.Id))).SelectMany(views.Of)]);

    /// <summary>The names of all private threads, oldest first.</summary>
    public Task<string[]> ThreadNamesAsync() => Locked(() => PrivateThreads.Select(thread => thread.Name).ToArray());

    /// <summary>As a quiet week does.</summary>
    public Task ArchiveThreadsAsync() =>
        Locked(() => PrivateThreads.Select(thread => thread.Status = ThreadStatus.Archived).ToList());

    public Task CloseDirectMessagesAsync(User user) => Locked(() => world.DirectChannel(AccountOf(user)).IsClosed = true);

    public Task DeletePostAsync(View post) => Locked(() => MessageEndpoints.Delete((Message)post.Handle!));

    public Task AllowPostingAsync(bool allowed)
    {
        Discord.Overwrite(null, deny: allowed ? Rights.None : Rights.SendMessages | Rights.SendMessagesInThreads);
        return Task.CompletedTask;
    }

    public ValueTask DisposeAsync() => Discord.DisposeAsync();

    private Account AccountOf(User user) => world.Accounts[ApiCall.Id(user.Id)];

    private async Task<Answer> ActAsync(User user, InteractionType type, Message? source, Func<InteractionData, object> data)
    {
        var interaction = await Locked(() =>
        {
            var (sender, guild) = (AccountOf(user), world.Guilds[user.Workspace]);
            var channel = source?.Channel.Recipient is null ? guild.Venue : world.DirectChannel(sender);
            var sent = new Interaction(world.NewSnowflake(), type, sender, channel, source, Discord.Interactions.Now);
            Discord.Interactions.Expect(sent);
            Discord.Gateway.Dispatch(
                "INTERACTION_CREATE", new Payloads(world).Interaction(sent, data(new(world, guild, Discord.ApiUrl))));
            return sent;
        });

        try
        {
            await interaction.Acknowledged.Task.WaitAsync(Patience);
            return await interaction.Answered.Task.WaitAsync(Patience);
        }
        catch (TimeoutException silence)
        {
            throw new TimeoutException(
                $"The application did not respond. Refused so far: [{string.Join("; ", Refusals)}]", silence);
        }
    }

    private async Task<View> ShowAsync(User user, Answer answer) => await ReadAsync(answer) switch
    {
        { Text: "The form is ready.", Buttons: [var opener] } late when !Discord.Interactions.HasDeadline =>
            await UseAsync(user, late, opener),
        var view => view,
    };

    private Task<View> ReadAsync(Answer answer) =>
        Locked(() => answer is ModalAnswer modal ? ViewReader.Of(modal) : views.Of(((MessageAnswer)answer).Message));

    private Task<T> Locked<T>(Func<T> act)
    {
        lock (world.Gate)
        {
            return Task.FromResult(act());
        }
    }
}
