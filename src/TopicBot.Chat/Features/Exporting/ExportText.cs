using TopicBot.Chat.Screens;
using TopicBot.Files.Exports;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Features.Exporting;

internal static class ExportText
{
    public const string Help = "Get the round as a file, for you or for the class";
    public const string FormatHelp = "A file for the class, with no rankings. Without this, everything, for you";
    public const string FileForClass = "A file for the class";
    public const string MakeSchedule = "Make a schedule";

    public static RichText InstructorsOnly =>
        $"{Bold("For instructors only.")} This workbook holds the topics, the rankings and your rules.";

    public static RichText SeedComesLater =>
        $"The seed of the lot stays secret until you announce, so {Solve} may settle ties otherwise than the round will.";

    public static RichText SolvesTheSame => $"It holds the seed too, so {Solve} works out the same assignment from it.";

    public static RichText SolvesTheSameWithoutLatecomers => $"{SolvesTheSame} Those who still wait for a topic are left out.";

    public static RichText SolvesToARepair => $"It holds the seed and the result too, so {Solve} works out a repair from it.";

    public static RichText NoResult => $"Files for the class hold the result, and there is none yet.";

    public static RichText RepairFirst => $"The result needs a repair before it is handed out.";

    public static RichText NeedsDates => $"A calendar needs dates.";

    public static RichText SafeToHandOut => $"This file holds nobody's ranking, so you can hand it to the class.";

    private static RichText Solve => $"{Code("topicbot solve FILE")}";

    public static RichText NoSuchFormat(string typed, IReadOnlyList<string> formats) =>
        $"There is no format \"{typed}\". Try {Few(formats, formats.Count, "or")}.";

    public static string Label(ExportFormat format) => format switch
    {
        ExportFormat.Html => "Report with charts, to print (HTML)",
        ExportFormat.Xlsx => "Excel",
        ExportFormat.Csv => "CSV",
        ExportFormat.Ics => "Calendar (iCalendar)",
        ExportFormat.Latex => "LaTeX",
        ExportFormat.Markdown => "Markdown",
        _ => "JSON",
    };
}
