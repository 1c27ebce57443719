using TopicBot.Calendar.Plans;
using TopicBot.Calendar.Scheduling;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Screens;
using static TopicBot.Chat.Screens.RichText;

namespace TopicBot.Chat.Features.Scheduling;

/// <summary>A schedule's plan as the fields of a form.</summary>
internal static class PlanForm
{
    /// <summary>In the order of <see cref="PlanField"/>.</summary>
    private static readonly FormField[] Fields =
    [
        new("dates", SchedulingText.DatesLabel, FieldKind.Line)
        {
            Required = true,
            Hint = SchedulingText.DatesHint,
            Example = SchedulingText.DatesExample,
        },
        new("meets", SchedulingText.MeetsLabel, FieldKind.Line) { Example = SchedulingText.MeetsExample },
        new("per-class", SchedulingText.PerClassLabel, FieldKind.Line) { Example = "2" },
        new("holidays", SchedulingText.HolidaysLabel, FieldKind.Line)
        {
            Hint = SchedulingText.HolidaysHint,
            Example = SchedulingText.HolidaysExample,
        },
        new("fixed", SchedulingText.FixedLabel, FieldKind.Lines)
        {
            Hint = SchedulingText.FixedHint,
            Example = SchedulingText.FixedExample,
        },
    ];

    public static string NameOf(PlanField field) => Fields[(int)field].Name;

    public static Form For(SchedulePlan? plan, string route)
    {
        var texts = plan is null ? [] : TextsOf(plan);
        return new(SchedulingText.FormTitle, route, [.. Fields.Select(field => Filled(field, texts))]);
    }

    public static PlanText Read(RequestContext context)
    {
        string Typed(PlanField field) => context.Text(NameOf(field)) ?? "";
        return new(
            Typed(PlanField.Dates), Typed(PlanField.Meets), Typed(PlanField.PerClass), Typed(PlanField.Holidays),
            Typed(PlanField.FixedDates))
        {
            CanAsk = true,
        };
    }

    /// <summary>By the fields' names.</summary>
    public static Dictionary<string, string> TextsOf(SchedulePlan plan)
    {
        var text = PlanReader.Write(plan);
        string[] texts = [text.Dates, text.Meets, text.PerClass, text.Holidays, text.FixedDates];
        return Fields.Select(field => field.Name).Zip(texts).ToDictionary();
    }

    /// <summary>Each field that is filled in, after its label.</summary>
    public static IReadOnlyList<RichText> Lines(SchedulePlan plan)
    {
        var texts = TextsOf(plan);
        var filled = Fields.Where(field => texts[field.Name].Length > 0);
        return [.. filled.Select(RichText (field) => $"{Bold(field.Label + ":")} {texts[field.Name]}")];
    }

    private static FormField Filled(FormField field, Dictionary<string, string> texts)
    {
        var text = texts.GetValueOrDefault(field.Name, "");
        var fits = text.Length is > 0 and <= FormField.LongestValue;
        return fits ? field with { Value = text } : field;
    }
}
