using TopicBot.Files.IO;
using static TopicBot.Chat.Readings;

namespace TopicBot.Chat;

/// <summary>Takes what a form offers two ways: pasted, or as a file.</summary>
internal static class Uploads
{
    public const string FileField = "file";

    /// <summary>More could not be browsed in a chat's controls.</summary>
    public const int MostTopics = 5000;

    public const string TopicsField = "topics";

    public static FormField File { get; } = new(FileField, "Or attach a file", FieldKind.File)
    {
        Hint = "Excel, CSV or text, as you have it",
    };

    public static FormField Topics { get; } = new(TopicsField, "Topics", FieldKind.Lines)
    {
        Hint = "One a line, or paste from a spreadsheet. A line that ends in a colon starts a theme.",
        Example = "Memory:\n- Working memory\n- False memories\nLearning:\n- Spaced practice",
    };

    /// <summary>A file counts before text, which a form may have been prefilled with.</summary>
    public static async Task<ParseOutcome<T>> ReadAsync<T>(Turn turn, string textField, Func<SourceFile, ParseOutcome<T>> read) =>
        turn.Inputs.GetValueOrDefault(FileField) switch
        {
            FileInput { Size: > InputLimits.FileBytes } file => Refuse<T>(TooLarge(file)),
            FileInput file => await DownloadAsync(file, read, turn.Cancellation),
            _ when turn.Text(textField) is not null => read(SourceFile.Pasted(((TextInput)turn.Inputs[textField]).Value)),
            _ => Refuse<T>($"Paste the {textField}, or attach a file."),
        };

    /// <summary>The field that a problem with the upload is shown at.</summary>
    public static string FieldUsed(Turn turn, string textField) => turn.Inputs.ContainsKey(FileField) ? FileField : textField;

    /// <summary>Reads the topics and goes on with them, or rejects the form.</summary>
    public static async Task<ChatReply> WithTopicsAsync(
        Turn turn, string form, Menu? earlier, Func<ParseSuccess<Course>, Task<ChatReply>> then) =>
        await ReadAsync(turn, TopicsField, source => CourseReader.ReadTopics(source, earlier)) switch
        {
            ParseSuccess<Course> { Value.Menu.Topics.Count: > MostTopics and var count } =>
                new Rejection(
                    form,
                    FieldUsed(turn, TopicsField),
                    [$"That is {count} topics, and a round takes {MostTopics}. Split them over several rounds."]),
            ParseSuccess<Course> understood => await then(understood),
            var reading => Rejection.Of(
                form,
                reading is ParseAmbiguity<Course> ? TopicsField : FieldUsed(turn, TopicsField),
                reading,
                course => MenuText.Write(course.Menu)),
        };

    private static string TooLarge(FileInput file) =>
        $"{TextClipper.Line(file.Name, 80)} is larger than {InputLimits.FileBytes >> 20} MB. "
        + "Leave out what is not needed, or save it as CSV.";

    private static async Task<ParseOutcome<T>> DownloadAsync<T>(
        FileInput file, Func<SourceFile, ParseOutcome<T>> read, CancellationToken cancellation)
    {
        try
        {
            return read(new(file.Name, await file.Download(cancellation)));
        }
        catch (PlatformException failure)
        {
            return Refuse<T>(failure.Message);
        }
    }
}
