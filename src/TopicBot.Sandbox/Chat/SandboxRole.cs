namespace TopicBot.Sandbox.Chat;

internal sealed record SandboxRole(string Id, string Name, IReadOnlyList<string> Members);
