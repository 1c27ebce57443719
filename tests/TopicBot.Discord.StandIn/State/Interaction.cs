using System.Text.Json.Nodes;

namespace TopicBot.Discord.StandIn.State;

internal enum InteractionType
{
    Command = 2,
    Component = 3,
    Autocomplete = 4,
    ModalSubmit = 5,
}

/// <param name="Source">The message whose control was used, or led to the form that was submitted.</param>
internal sealed record Interaction(ulong Id, InteractionType Type, Account Sender, Channel Channel, Message? Source, long SentAt)
{
    public const string TokenPrefix = "interaction-token-";

    public string Token => $"{TokenPrefix}{Id}";

    /// <summary>The message that an edit through the token changes.</summary>
    public Message? Original { get; set; }

    public TaskCompletionSource Acknowledged { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public TaskCompletionSource<Answer> Answered { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
}

internal abstract record Answer;

internal sealed record MessageAnswer(Message Message) : Answer;

internal sealed record ModalAnswer(JsonNode Modal, Message? Source) : Answer;

internal sealed record Suggestions(JsonNode Data) : Answer;
