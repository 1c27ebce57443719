using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;

namespace TopicBot.Chat.Dispatching;

/// <summary>Why a typed command could not be understood.</summary>
/// <param name="Meant">Where the screen asks "did you mean": the command with that put right.</param>
internal sealed record CommandMistake(Screen Screen, ChatRequest? Meant = null);
