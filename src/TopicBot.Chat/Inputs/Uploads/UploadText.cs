using TopicBot.Chat.Screens;
using TopicBot.Files.IO;

namespace TopicBot.Chat.Inputs.Uploads;

internal static class UploadText
{
    public const string FileLabel = "Or attach a file";
    public const string FileHint = "Excel, CSV or text, as you have it";
    public const string TopicsLabel = "Topics";
    public const string TopicsHint =
        "One a line, or from a spreadsheet. A line like \"Memory:\" starts a theme, and \"12 Jan:\" a day.";
    public const string TopicsExample = "Memory:\n- Working memory\n- False memories\nLearning:\n- Spaced practice";
    public const string TooManyToShow = "Too many to show here. Leave this empty to keep them, or send the whole new list.";
    public const string PasteTopics = "Paste the topics, or attach a file.";

    public static string TooLarge(string fileName) =>
        $"{TextClipper.Line(fileName, 80)} is larger than {InputLimits.FileBytes >> 20} MB. "
        + "Leave out what is not needed, or save it as CSV.";

    public static string TooManyTopics(int count, int most) =>
        $"That is {count} topics, and a round takes {most}. Split them over several rounds.";
}
