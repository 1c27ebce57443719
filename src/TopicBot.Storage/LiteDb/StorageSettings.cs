namespace TopicBot.Storage.LiteDb;

/// <param name="Path">The full path of the database file.</param>
/// <param name="KeepBackups">How many backups stay in the backup folder.</param>
public sealed record StorageSettings(string Path, int KeepBackups);
