using TopicBot.Chat.Screens;

namespace TopicBot.Chat.Requests;

/// <summary>Something a person did. Nothing in it but the <see cref="Caller"/> is trusted.</summary>
public abstract record ChatRequest(Caller Caller);

/// <summary>A command whose options the platform has already told apart, by <see cref="OptionSpec.Name"/>.</summary>
public sealed record CommandRequest(Caller Caller, string Name, IReadOnlyDictionary<string, RequestInput> Options)
    : ChatRequest(Caller);

/// <summary>
/// What was typed after the command's name: <see cref="TextInput"/>, broken by the people and groups mentioned.
/// </summary>
public sealed record TypedRequest(Caller Caller, IReadOnlyList<RequestInput> Pieces) : ChatRequest(Caller);

/// <summary>
/// A press of a <see cref="Button"/>, or the <see cref="PickerChoice.Value"/>s chosen in a <see cref="Picker"/>.
/// </summary>
public sealed record ClickRequest(Caller Caller, string Route, IReadOnlyList<string> Values) : ChatRequest(Caller);

/// <summary>A submitted <see cref="Form"/>, by <see cref="FormField.Name"/>. A field left empty may be absent.</summary>
public sealed record FormRequest(Caller Caller, string Route, IReadOnlyDictionary<string, RequestInput> Fields)
    : ChatRequest(Caller);
