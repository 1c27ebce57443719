using TopicBot.Chat.Hosting;
using TopicBot.Storage;
using TopicBot.Storage.LiteDb;

namespace TopicBot.Checkups;

internal sealed class StorageCheckup(StorageSettings settings) : ICheckup
{
    private const string Subject = "Storage";

    public Task<IReadOnlyList<CheckupFinding>> ExamineAsync(CancellationToken cancellation) =>
        Task.FromResult<IReadOnlyList<CheckupFinding>>([Examine()]);

    private CheckupFinding Examine()
    {
        var path = settings.Path;
        try
        {
            var (state, documents) = new DatabaseInspector(settings).Inspect();
            return state switch
            {
                DatabaseState.Absent => new(CheckupVerdict.Fine, Subject, $"{path} can be created."),
                DatabaseState.InUse => new(
                    CheckupVerdict.Warning,
                    Subject,
                    $"{path} is in use, so it was not read. That is right if the bot is running."),
                _ => new(CheckupVerdict.Fine, Subject, $"{path} can be written, and its {documents} documents can be read."),
            };
        }
        catch (DatabaseRefusedException refusal)
        {
            return new(CheckupVerdict.Problem, Subject, refusal.Message);
        }
    }
}
