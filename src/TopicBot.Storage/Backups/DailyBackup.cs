using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using TopicBot.Storage.Documents;
using TopicBot.Storage.LiteDb;

namespace TopicBot.Storage.Backups;

/// <summary>Takes a backup whenever the folder has none from the last day, so restarts neither skip nor repeat one.</summary>
internal sealed partial class DailyBackup(
    LiteDbDocumentStore store, BackupFolder backups, IClock clock, ILogger<DailyBackup> logger)
    : BackgroundService
{
    private static readonly TimeSpan Pace = TimeSpan.FromMinutes(10);

    public void TakeIfDue()
    {
        try
        {
            var now = clock.GetCurrentInstant();
            if (!backups.List().Any(backup => backup.Taken <= now && now - backup.Taken < Duration.FromDays(1)))
            {
                var path = backups.Add(store, "daily");
                LogTaken(path);
            }
        }
        catch (Exception failure) when (failure is StorageException || PrivateFile.IsRefusal(failure))
        {
            LogFailed(failure.Message);
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(Pace);
        do
        {
            TakeIfDue();
        }
        while (await timer.WaitForNextTickAsync(stoppingToken));
    }

    [LoggerMessage(LogLevel.Information, "Backed up to {Path}")]
    private partial void LogTaken(string path);

    [LoggerMessage(LogLevel.Error, "The daily backup failed and will be tried again: {Reason}")]
    private partial void LogFailed(string reason);
}
