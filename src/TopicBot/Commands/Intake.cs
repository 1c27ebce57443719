using TopicBot.Files.IO;
using TopicBot.Parsing.Outcomes;
using TopicBot.Terminal;

namespace TopicBot.Commands;

/// <summary>
/// Takes readings in: tells their warnings, settles their ambiguities by flag, and stops the command at an error.
/// </summary>
/// <param name="chosen">The names of the alternatives that were chosen beforehand.</param>
internal sealed class Intake(IReadOnlyList<string> chosen, TextWriter error)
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
            var content = new byte[(file.CanSeek ? Math.Min(file.Length, InputLimits.FileBytes) : InputLimits.FileBytes) + 1];
            return new(path, content.AsMemory(0, file.ReadAtLeast(content, content.Length, throwOnEndOfStream: false)));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new BadInputException(
                Directory.Exists(path) ? $"{path} is a folder. Name a file in it."
                : File.Exists(path) ? $"{path} cannot be read: {failure.Message}"
                : $"There is no file \"{path}\".");
        }
    }

    public T Take<T>(ParseOutcome<T> reading)
    {
        var understood = reading switch
        {
            ParseFailure<T> unreadable => throw new BadInputException(unreadable.Errors),
            ParseAmbiguity<T> ambiguous => Choose(ambiguous),
            _ => (ParseSuccess<T>)reading,
        };
        foreach (var warning in understood.Warnings)
        {
            Warn(warning);
        }

        return understood.Value;
    }

    public void Warn(string warning)
    {
        warnings.Add(warning);
        error.WriteLine($"Warning: {Layout.Plain(warning)}");
    }

    private ParseSuccess<T> Choose<T>(ParseAmbiguity<T> ambiguous) =>
        ambiguous.Alternatives.FirstOrDefault(one => chosen.Contains(one.Name, StringComparer.OrdinalIgnoreCase))?.Result
        ?? throw new BadInputException(
        [
            ambiguous.Why,
            "Run it again with one of these:",
            .. Layout.Columns(ambiguous.Alternatives.Select(one => new[] { "", $"{ChoiceFlag} {one.Name}", one.Label })),
        ]);
}
