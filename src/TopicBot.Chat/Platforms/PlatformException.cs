namespace TopicBot.Chat.Platforms;

/// <summary>A platform did not do what was asked. The message is for the instructor: what is wrong, and what to do.</summary>
public sealed class PlatformException(PlatformFailure failure, string message, Exception? cause = null)
    : Exception(message, cause)
{
    public PlatformFailure Failure { get; } = failure;
}

public enum PlatformFailure
{
    /// <summary>No clear answer, so the call may or may not have taken effect.</summary>
    Unavailable,

    /// <summary>Turned away for now, with no effect: the same call will work later.</summary>
    Busy,

    /// <summary>Refused until a person acts: a missing permission, a deleted channel, closed direct messages.</summary>
    Refused,

    /// <summary>The post to edit or delete is no longer there.</summary>
    PostGone,
}
