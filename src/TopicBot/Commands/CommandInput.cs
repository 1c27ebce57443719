using TopicBot.Files.IO;
using TopicBot.Parsing.Outcomes;
using TopicBot.Terminal;

namespace TopicBot.Commands;

/// <summary>
/// Takes in what a command reads: prints its warnings, settles its ambiguities by flag, and stops the command at an error.
/// </summary>
/// <param name="chosen">The names of the alternatives that were chosen beforehand.</param>
internal sealed class CommandInput(IReadOnlyList<string> chosen, TextWriter error)
{
    public const string ChoiceFlag = "--read-as";

    private readonly List<string> warnings = [];

    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>Reads no further than the readers' limit and one byte, by which they know that it was passed.</summary>
    public static SourceFile Open(string path)
    {
        try
        {
            using var file = File.OpenRead(path);
            var expectedBytes = file.CanSeek ? Math.Min(file.Length, InputLimits.FileBytes) : InputLimits.FileBytes;
            var buffer = new byte[expectedBytes + 1];
            var bytesRead = file.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
            return new(path, buffer.AsMemory(0, bytesRead));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new BadInputException(WhyUnreadable(path, failure));
        }
    }

    public T Accept<T>(ParseOutcome<T> outcome)
    {
        var success = outcome switch
        {
            ParseFailure<T> failure => throw new BadInputException(failure.Errors),
            ParseAmbiguity<T> ambiguity => Choose(ambiguity),
            _ => (ParseSuccess<T>)outcome,
        };
        foreach (var warning in success.Warnings)
        {
            Warn(warning);
        }

        return success.Value;
    }

    public void Warn(string warning)
    {
        warnings.Add(warning);
        error.WriteLine($"Warning: {TerminalLayout.WithoutControls(warning)}");
    }

    private static string WhyUnreadable(string path, Exception failure)
    {
        if (Directory.Exists(path))
        {
            return $"{path} is a folder. Name a file in it.";
        }

        if (File.Exists(path))
        {
            return $"{path} cannot be read: {failure.Message}";
        }

        return $"There is no file \"{path}\".";
    }

    private ParseSuccess<T> Choose<T>(ParseAmbiguity<T> ambiguity)
    {
        var choice = ambiguity.Alternatives.FirstOrDefault(one => chosen.Contains(one.Name, StringComparer.OrdinalIgnoreCase));
        if (choice is not null)
        {
            return choice.Result;
        }

        var flags = ambiguity.Alternatives.Select(one => new[] { "", $"{ChoiceFlag} {one.Name}", one.Label });
        throw new BadInputException([ambiguity.Why, "Run it again with one of these:", .. TerminalLayout.Columns(flags)]);
    }
}
