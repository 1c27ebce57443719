using TopicBot.Assigning.Courses;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Inputs.Uploads;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Files;
using TopicBot.Files.IO;
using TopicBot.Files.Students;
using TopicBot.Parsing.Outcomes;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Features.Importing;

/// <summary>Asks for a roster, and for the columns of it that hold tags or priority.</summary>
internal static class ColumnsForm
{
    public const string TagsField = "tags";

    private const string PriorityField = "priority";
    private const string OrderField = "order";
    private const string Higher = "higher";
    private const string Lower = "lower";

    public static Form For(string route)
    {
        FormField[] fields =
        [
            UploadReader.File with { Label = ImportText.RosterLabel, Hint = ImportText.RosterHint, Required = true },
            new(TagsField, ImportText.TagColumns, FieldKind.Line)
            {
                Hint = ImportText.TagColumnsHint,
                Example = ImportText.TagColumnsExample,
            },
            new(PriorityField, ImportText.PriorityColumn, FieldKind.Line) { Hint = ImportText.PriorityColumnHint },
            new(OrderField, ImportText.WhoGoesFirst, FieldKind.Choice)
            {
                Required = true,
                Choices = [new(Higher, ImportText.HigherFirst), new(Lower, ImportText.LowerFirst)],
                Value = Higher,
            },
        ];
        return new(CommonText.Tags, route, fields) { Submit = CommonText.Preview };
    }

    public static ChosenColumns Read(RequestContext context)
    {
        var headers = (context.Text(TagsField) ?? "")
            .Split([',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return new(headers, context.Text(PriorityField)) { LowerGoesFirst = context.Text(OrderField) == Lower };
    }

    /// <summary>The import with those columns read for each of its readings.</summary>
    public static ParseOutcome<PendingImport> AddTo(PendingImport import, SourceFile source, ChosenColumns chosen)
    {
        List<ImportReading> readings = [];
        foreach (var reading in import.Readings)
        {
            var outcome = CourseReader.ReadChosenColumns(source, reading.Students, chosen);
            if (outcome is not ParseSuccess<IReadOnlyList<Student>> read)
            {
                return outcome.Select(_ => import);
            }

            readings.Add(reading with { Students = read.Value, Warnings = [.. reading.Warnings, .. read.Warnings] });
        }

        return ParseOutcomes.Accept(import with { Readings = readings });
    }
}
