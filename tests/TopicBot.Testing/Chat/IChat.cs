namespace TopicBot.Testing.Chat;

/// <summary>
/// A chat platform as people use it, so that one conversation runs against every adapter. It outlives restarts of the bot.
/// Every workspace has one channel. Each act returns the bot's final private answer, however late.
/// </summary>
public interface IChat : IAsyncDisposable
{
    /// <summary>The settings that point the bot at this platform, on loopback, as in "Discord:Token".</summary>
    IReadOnlyDictionary<string, string?> Settings { get; }

    /// <summary>
    /// Whatever the bot sent that the real platform would have refused. A conversation ends by asserting that it is empty.
    /// </summary>
    IReadOnlyList<string> Refusals { get; }

    /// <summary>Returns once a bot that was just started can be talked to.</summary>
    Task WaitForBotAsync();

    /// <summary>
    /// Adds a member to the channel of workspace 0 or 1. An instructor has the platform's own right to manage it.
    /// </summary>
    Task<User> JoinAsync(string name, bool instructor = false, int workspace = 0, bool bot = false);

    /// <summary>
    /// Gives or takes the platform's own right to manage the member's channel. On Slack, what they then do in the channel may
    /// be judged by the old right for five minutes of the bot's clock.
    /// </summary>
    Task SetInstructorAsync(User user, bool isInstructor);

    /// <summary>A role or a channel with these members, to give to an option or a field.</summary>
    Task<Group> GroupAsync(string name, params User[] members);

    /// <summary>
    /// Runs a subcommand. An option's value is a string, a bool, a <see cref="User"/> or a <see cref="Group"/>.
    /// </summary>
    Task<View> RunAsync(User user, string command, params (string Option, object Value)[] options);

    /// <summary>
    /// Presses a button or, with values, uses a picker. It is sent where <paramref name="user"/> is, and as given,
    /// so a test can alter a control, or hand it to someone who was never shown it.
    /// </summary>
    Task<View> UseAsync(User user, View view, Control control, params string[] values);

    /// <summary>
    /// Submits a form, by the fields' names; the others keep what they started with. A value is a string (for a choice, its
    /// value),
    /// a <see cref="Upload"/>, a <see cref="TypedMoment"/>, a <see cref="User"/> array or a <see cref="Group"/>.
    /// A form that stays open with an error comes back as a form, with the error in its text.
    /// </summary>
    Task<View> SubmitAsync(User user, View form, params (string Field, object Value)[] fields);

    /// <summary>The bot's posts in the channel as they stand now, oldest first.</summary>
    Task<IReadOnlyList<View>> PostsAsync(int workspace = 0);

    /// <summary>The direct messages that the bot sent unprompted, oldest first.</summary>
    Task<IReadOnlyList<View>> DirectMessagesAsync(User user);

    /// <summary>What the bot wrote in the group conversations that the user can read, the newest conversation last.</summary>
    /// <remarks>A platform without such conversations has it among the direct messages.</remarks>
    Task<IReadOnlyList<View>> GroupMessagesAsync(User user) => DirectMessagesAsync(user);

    Task CloseDirectMessagesAsync(User user);

    Task DeletePostAsync(View post);

    /// <summary>Takes away, or gives back, the bot's right to post in the channel of workspace 0.</summary>
    Task AllowPostingAsync(bool allowed);
}
