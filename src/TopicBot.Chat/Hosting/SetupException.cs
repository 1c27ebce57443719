namespace TopicBot.Chat.Hosting;

/// <summary>The bot cannot run as it is set up. The host stops and shows the message alone, so it must say what to fix.</summary>
public sealed class SetupException(string message, Exception? cause = null) : Exception(message, cause);
