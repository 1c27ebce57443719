using System.Text;
using NodaTime.Text;
using TopicBot.Chat.Screens;
using TopicBot.Testing.Chat;

namespace TopicBot.Tests.Conversations.Support;

internal static class BareViews
{
    public static View Of(ChatReply reply) => reply switch
    {
        FormRejection rejection => Of(rejection.Screen),
        Form form => new(form.Title) { Fields = form.Fields.ToDictionary(field => field.Name, field => field.Value) },
        _ => Of((Screen)reply),
    };

    public static string[] Mentioned(Screen screen)
    {
        var spans = screen.Body.SelectMany(Lines).SelectMany(line => line.Spans);
        return [.. spans.OfType<MentionSpan>().Select(mention => mention.MemberId)];
    }

    /// <summary>Where a reply breaks what its type promises adapters.</summary>
    public static IEnumerable<string> Breaches(ChatReply reply)
    {
        (bool Holds, string Promise)[] promises = reply switch
        {
            Screen screen =>
            [
                (screen.Body.Count > 0 && screen.Body.SelectMany(Lines).All(line => line.Spans.Count > 0), "no empty text"),
                (screen.Body.OfType<ItemList>().All(listing => listing.Items.Count > 0), "no empty listing"),
                (screen.Buttons.Count <= 12
                    && screen.Buttons.All(button => IsShort(button.Route, 80) && button.Label != ""), "buttons"),
                (screen.Pickers.Count <= 3 && screen.Pickers.Sum(picker => picker.Choices.Count) <= 200, "pickers"),
                (screen.Pickers.All(picker => IsShort(picker.Route, 80)
                    && AreValid(picker.Choices, Picker.MostChoices)), "choices"),
            ],
            Form form =>
            [
                (form.Title.Length <= 24 && form.Submit.Length <= 24 && IsShort(form.Route, 80), "a form's title and route"),
                (form.Fields.Count is >= 1 and <= 5 && form.Fields.All(IsValid), "fields"),
            ],
            _ => [],
        };
        return promises.Where(each => !each.Holds).Select(each =>
            $"Broke the promise of {each.Promise}: {Transcript.Describe(Of(reply))}");
    }

    private static bool IsShort(string text, int length) => text.Length <= length && Ascii.IsValid(text);

    private static bool IsValid(FormField field) =>
        field is { Label.Length: <= 45, Hint: null or { Length: <= 100 }, Value: null or { Length: <= FormField.LongestValue } };

    private static bool AreValid(IReadOnlyList<PickerChoice> choices, int most) =>
        choices.Count > 0 && choices.Count <= most && choices.DistinctBy(choice => choice.Value).Count() == choices.Count
        && choices.All(choice => IsShort(choice.Value, 64) && choice.Label != "");

    private static View Of(Screen screen) =>
        new(string.Join('\n', screen.Body.SelectMany(TextOf)))
        {
            Buttons = [.. screen.Buttons.Select(button => new Control(button.Label, button.Route))],
            Pickers = [.. screen.Pickers.Select(picker =>
                new Control(picker.Prompt, picker.Route)
                { Choices = [.. picker.Choices.Select(choice => (choice.Label, choice.Value))] })],
            Files = [.. screen.Files.Select(file => new Upload(file.Name, file.Content.ToArray()))],
        };

    private static IEnumerable<string> TextOf(ScreenBlock block) =>
        block is BarChart bars ? [bars.Draw()] : Lines(block).Select(Read);

    private static string Read(RichText line) => string.Concat(line.Spans.Select(span => span switch
    {
        MentionSpan mention => "@" + mention.Name,
        MomentSpan moment => InstantPattern.General.Format(moment.At.ToInstant()),
        _ => span.Plain,
    }));

    private static IEnumerable<RichText> Lines(ScreenBlock block) => block switch
    {
        Heading heading => [heading.Text],
        Paragraph paragraph => [paragraph.Text],
        SmallPrint note => [note.Text],
        ItemList listing => listing.Items.Prepend(listing.Caption).OfType<RichText>(),
        _ => [],
    };
}
