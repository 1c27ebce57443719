using TopicBot.Storage.LiteDb;

namespace TopicBot.Storage.Migrations;

internal static class StoredFormats
{
    /// <summary>To change what a release stored, add a migration here that reads it.</summary>
    public static DatabaseFormat Current { get; } = new(Format1Migration.Migrate);
}
