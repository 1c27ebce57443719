using TopicBot.Assigning.Courses;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Screens;
using TopicBot.Files;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Topics;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Inputs.Uploads;

/// <summary>The fields in which a menu is pasted or attached.</summary>
internal static class TopicsUpload
{
    public const string FieldName = "topics";

    /// <summary>More could not be browsed in a chat's controls.</summary>
    public const int MostTopics = 5000;

    public static FormField EmptyField { get; } = new(FieldName, UploadText.TopicsLabel, FieldKind.Lines)
    {
        Hint = UploadText.TopicsHint,
        Example = UploadText.TopicsExample,
    };

    /// <summary>Prefilled with the menu, if a text box can hold it.</summary>
    public static FormField FieldFor(Menu menu)
    {
        var text = MenuText.Write(menu);
        if (text.Length > FormField.LongestValue)
        {
            return EmptyField with { Example = null, Hint = UploadText.TooManyToShow };
        }

        return EmptyField with { Value = text };
    }

    public static bool IsEmpty(RequestContext context) => context.Text(FieldName) is null && !UploadReader.HasFile(context);

    /// <param name="earlier">The round that is being edited or copied.</param>
    public static async Task<ParseOutcome<Course>> ReadAsync(RequestContext context, Round? earlier)
    {
        var today = context.Now.InUtc().Date;
        var outcome = await UploadReader.ReadAsync(
            context, FieldName, UploadText.PasteTopics, source => CourseReader.ReadTopics(source, today, earlier?.Menu));
        if (outcome is ParseSuccess<Course> read && read.Value.Menu.Topics.Count > MostTopics)
        {
            return ParseOutcomes.Refuse<Course>(UploadText.TooManyTopics(read.Value.Menu.Topics.Count, MostTopics));
        }

        var atOdds = outcome.Readings().Select(course => PlaceSettings.WhyNot(earlier?.Settings.Policy ?? new(), course.Menu));
        return atOdds.FirstOrDefault() is { } problem ? ParseOutcomes.Refuse<Course>(problem) : outcome;
    }

    /// <param name="outcome">Not a success.</param>
    public static InputRejection Reject(RequestContext context, string form, ParseOutcome<Course> outcome)
    {
        // Each meaning is kept as text, even of a file.
        var field = outcome is ParseAmbiguity<Course> ? FieldName : UploadReader.FieldUsed(context, FieldName);
        return InputRejection.Of(form, field, outcome, course => MenuText.Write(course.Menu));
    }
}
