using TopicBot.Chat.Screens;

namespace TopicBot.Chat.Requests;

/// <summary>The value of a command's option or a form's field.</summary>
public abstract record RequestInput;

/// <summary>Text, a number in digits, a flag as "true" or "false", or a <see cref="PickerChoice.Value"/>.</summary>
public sealed record TextInput(string Value) : RequestInput;

/// <summary>A moment from a date picker. A platform without one sends what was typed, as <see cref="TextInput"/>.</summary>
public sealed record MomentInput(Instant Value) : RequestInput;

public sealed record PeopleInput(IReadOnlyList<ChatMember> Members) : RequestInput;

/// <summary>Whatever the platform gathers people in: a role, or a channel.</summary>
public sealed record GroupInput(string Id, string Name) : RequestInput;

/// <summary>An attachment, fetched only if the sender turns out to be allowed and its size is within the limit.</summary>
/// <param name="Download">Throws a <c>PlatformException</c> when the file cannot be had.</param>
public sealed record FileInput(string Name, long Size, Func<CancellationToken, Task<byte[]>> Download) : RequestInput;
