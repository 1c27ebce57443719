using Microsoft.Extensions.DependencyInjection;
using NodaTime;
using TopicBot.Chat.Hosting;
using TopicBot.Storage.Backups;

namespace TopicBot.Storage;

public static class StorageServices
{
    /// <summary>Adds the store, which opens when the host starts, its daily backup and its checkup.</summary>
    /// <param name="clock">Dates the backups, which do not follow the sandbox's movable clock.</param>
    public static IServiceCollection AddStorage(this IServiceCollection services, StorageSettings settings, IClock clock)
    {
        var backups = new BackupFolder(settings, Format.Current, clock);
        return services
            .AddSingleton(_ => DocumentStore.Open(DatabaseFiles.Open(settings.Path), Format.Current, backups))
            .AddSingleton<IDocumentStore>(provider => provider.GetRequiredService<DocumentStore>())
            .AddHostedService(provider => ActivatorUtilities.CreateInstance<DailyBackup>(provider, backups, clock))
            .AddSingleton<ICheckup>(new StorageCheckup(settings));
    }
}
