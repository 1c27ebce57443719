namespace TopicBot.Storage.LiteDb;

/// <summary>The database cannot be used. The message is shown alone, so it says what to fix.</summary>
public sealed class DatabaseRefusedException(string message, Exception? cause = null) : Exception(message, cause);

/// <summary>Why a database cannot be used, and what to do about it.</summary>
internal static class DatabaseRefusals
{
    public static DatabaseRefusedException InUse(string path, Exception cause) => new(
        $"The database {path} is in use by another process, most likely a TopicBot that is already running. "
        + "Stop that one first, or set Storage__Path to another file.", cause);

    public static DatabaseRefusedException Unwritable(string path, Exception cause) => new(
        $"The database {path} cannot be written: {cause.Message}\n"
        + $"Set Storage__Path to a file in a folder that the user {Environment.UserName} can write to, on a disk with room.",
        cause);

    public static DatabaseRefusedException Foreign(string path) =>
        new($"{path} is not a TopicBot database, and was left as it is.");

    public static DatabaseRefusedException OrphanedLog(string path) => new(
        $"The database {path} is missing or empty, but its log, the file beside it ending in {DatabaseFiles.LogSuffix}, is not. "
        + "Put the database back, run 'topicbot restore', or delete the log to start afresh.");

    public static DatabaseRefusedException TooNew(string path, int found, int known) => new(
        $"{path} was written by a newer TopicBot (format {found}; this one reads up to {known}), and was left as it is. "
        + "Update TopicBot, or run 'topicbot restore' with a backup from before the update.");

    public static DatabaseRefusedException NotMigrated(string path, Exception cause) => new(
        $"{path} must be backed up and brought to this version's format, but that failed. {cause.Message}", cause);

    public static DatabaseRefusedException Damaged(string path, Exception cause) => new(
        $"{path} is damaged: {cause.Message}\nRun 'topicbot restore' to see the backups.", cause);
}
