using TopicBot.Chat.Handling;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;
using TopicBot.Files.IO;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Chat.Inputs.Uploads;

/// <summary>Takes what a form offers two ways: pasted, or as a file.</summary>
internal static class UploadReader
{
    public const string FileField = "file";

    public static FormField File { get; } = new(FileField, UploadText.FileLabel, FieldKind.File) { Hint = UploadText.FileHint };

    public static bool HasFile(RequestContext context) => context.Inputs.ContainsKey(FileField);

    /// <summary>The field that a problem with the upload is shown at.</summary>
    public static string FieldUsed(RequestContext context, string textField) => HasFile(context) ? FileField : textField;

    /// <summary>A file counts before text, which a form may have been prefilled with.</summary>
    /// <param name="whenEmpty">What to say if there is neither.</param>
    public static async Task<ParseOutcome<T>> ReadAsync<T>(
        RequestContext context, string textField, string whenEmpty, Func<SourceFile, ParseOutcome<T>> read)
    {
        if (context.Inputs.GetValueOrDefault(FileField) is FileInput file)
        {
            return await ReadFileAsync(file, read, context.Cancellation);
        }

        if (context.Text(textField) is null)
        {
            return ParseOutcomes.Refuse<T>(whenEmpty);
        }

        // Untrimmed, since the first line's indent or empty cells have a meaning.
        return read(SourceFile.Pasted(((TextInput)context.Inputs[textField]).Value));
    }

    private static async Task<ParseOutcome<T>> ReadFileAsync<T>(
        FileInput file, Func<SourceFile, ParseOutcome<T>> read, CancellationToken cancellation)
    {
        if (file.Size > InputLimits.FileBytes)
        {
            return ParseOutcomes.Refuse<T>(UploadText.TooLarge(file.Name));
        }

        try
        {
            return read(new(file.Name, await file.Download(cancellation)));
        }
        catch (PlatformException failure)
        {
            return ParseOutcomes.Refuse<T>(failure.Message);
        }
    }
}
