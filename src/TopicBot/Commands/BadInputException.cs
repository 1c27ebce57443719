namespace TopicBot.Commands;

/// <summary>Ends a command with <see cref="ExitCode.BadInput"/>. Each error names the place and the fix.</summary>
internal sealed class BadInputException(params IReadOnlyList<string> errors) : Exception(string.Join(' ', errors))
{
    public IReadOnlyList<string> Errors => errors;
}
