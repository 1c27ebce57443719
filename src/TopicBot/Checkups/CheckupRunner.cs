using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using NodaTime;
using TopicBot.Chat.Hosting;
using TopicBot.Hosting;
using TopicBot.Storage.LiteDb;

namespace TopicBot.Checkups;

internal static class CheckupRunner
{
    private static readonly TimeSpan CheckupTimeout = TimeSpan.FromSeconds(60);

    /// <summary>Checks everything that the bot needs with these settings, without starting it.</summary>
    public static async Task<IReadOnlyList<CheckupFinding>> ExamineAsync(IConfiguration configuration, IClock clock)
    {
        try
        {
            using var host = BotHost.Build(configuration.AsEnumerable().ToDictionary(), clock);
            var storage = new StorageCheckup(host.Services.GetRequiredService<StorageSettings>());
            var parts = await Task.WhenAll(host.Services.GetServices<ICheckup>().Prepend(storage).Select(ExamineAsync));
            return [.. SettingsCheckup.Examine(configuration), SolverCheckup.Examine(), .. parts.SelectMany(part => part)];
        }
        catch (SetupException refusal)
        {
            return [new(CheckupVerdict.Problem, "Settings", $"{refusal.Message}\nThe other checks need this fixed first.")];
        }
    }

    private static async Task<IReadOnlyList<CheckupFinding>> ExamineAsync(ICheckup checkup)
    {
        using var timeout = new CancellationTokenSource(CheckupTimeout);
        try
        {
            return await checkup.ExamineAsync(timeout.Token);
        }
        catch (OperationCanceledException)
        {
            var subject = checkup.GetType().Name.Replace("Checkup", "", StringComparison.Ordinal);
            var advice = $"No answer in {CheckupTimeout.TotalSeconds} seconds. Check the network and any proxy.";
            return [new(CheckupVerdict.Problem, subject, advice)];
        }
    }
}
