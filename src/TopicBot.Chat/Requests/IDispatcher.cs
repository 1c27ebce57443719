using TopicBot.Chat.Screens;

namespace TopicBot.Chat.Requests;

/// <summary>The bot, as an adapter calls it.</summary>
public interface IDispatcher
{
    IReadOnlyList<CommandSpec> Commands { get; }

    /// <summary>
    /// Gives the private answer, which already fits the platform; a refusal or a fault is an answer too.
    /// Most come within milliseconds, but a solve can take many seconds: keeping the platform waiting is the adapter's job.
    /// </summary>
    Task<ChatReply> HandleAsync(ChatRequest request, CancellationToken cancellation);

    /// <summary>At most 25 completions for the option being typed, each value at most 100 characters.</summary>
    Task<IReadOnlyList<PickerChoice>> SuggestAsync(CommandRequest soFar, string option, CancellationToken cancellation);
}
