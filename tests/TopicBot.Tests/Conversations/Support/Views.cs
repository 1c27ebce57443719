using TopicBot.Testing.Chat;
using Xunit.Sdk;

namespace TopicBot.Tests.Conversations.Support;

internal static class Views
{
    public static bool Has(this View view, string words) => view.Text.Contains(words, StringComparison.Ordinal);

    public static bool Offers(this View view, string label) =>
        view.Buttons.Any(button => button.Label == label)
            || view.Pickers.Any(picker => picker.Choices.Any(each => each.Label == label));

    public static Control Button(this View view, string label) =>
        view.Buttons.FirstOrDefault(button => button.Label == label) ?? throw Lacks(view, $"the button \"{label}\"");

    public static (Control Picker, string Value) Choice(this View view, string label) =>
        view.Pickers.SelectMany(picker => picker.Choices.Where(each => each.Label == label).Select(each => (picker, each.Value)))
            .FirstOrDefault() is { picker: not null } found ? found : throw Lacks(view, $"the choice \"{label}\"");

    public static View Says(this View view, params string[] phrases) =>
        phrases.FirstOrDefault(words => !view.Has(words)) is { } missing ? throw Lacks(view, $"\"{missing}\"") : view;

    public static View Omits(this View view, params string[] phrases) => phrases.FirstOrDefault(view.Has) is { } found
        ? throw FailException.ForFailure($"Did not expect \"{found}\" in:\n{Transcript.Describe(view)}")
        : view;

    public static async Task<View> Says(this Task<View> view, params string[] phrases) => (await view).Says(phrases);

    public static async Task<View> Omits(this Task<View> view, params string[] phrases) => (await view).Omits(phrases);

    private static FailException Lacks(View view, string what) =>
        FailException.ForFailure($"Expected {what} in:\n{Transcript.Describe(view)}");
}
