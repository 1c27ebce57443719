using Microsoft.Extensions.DependencyInjection;
using TopicBot.Storage.Backups;
using TopicBot.Storage.Documents;
using TopicBot.Storage.LiteDb;
using TopicBot.Storage.Migrations;

namespace TopicBot.Storage;

public static class StorageServices
{
    /// <summary>Adds the database, which opens when the host starts, and its daily backup.</summary>
    /// <param name="clock">Dates the backups, which do not follow the sandbox's movable clock.</param>
    public static IServiceCollection AddStorage(this IServiceCollection services, StorageSettings settings, IClock clock)
    {
        var backups = new BackupFolder(settings, StoredFormats.Current, clock);
        return services
            .AddSingleton(settings)
            .AddSingleton(_ => LiteDbDocumentStore.Open(DatabaseFiles.Open(settings.Path), StoredFormats.Current, backups.Add))
            .AddSingleton<IDocumentStore>(provider => provider.GetRequiredService<LiteDbDocumentStore>())
            .AddHostedService(provider => ActivatorUtilities.CreateInstance<DailyBackup>(provider, backups, clock));
    }
}
