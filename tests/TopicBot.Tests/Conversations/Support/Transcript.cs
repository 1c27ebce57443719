using TopicBot.Testing.Chat;

namespace TopicBot.Tests.Conversations.Support;

/// <summary>Writes a conversation to the test's output, so that a failure shows how it came about.</summary>
internal static class Transcript
{
    private const int LongestText = 2500;

    public static View Note(string cause, View view)
    {
        TestContext.Current.TestOutputHelper?.WriteLine($"--- {cause}\n{Describe(view)}");
        return view;
    }

    public static IReadOnlyList<View> Note(string place, IReadOnlyList<View> views) =>
        [.. views.Select(view => Note(place, view))];

    public static string Describe(View view) => string.Join(' ',
    [
        view.Text.Length > LongestText ? view.Text[..LongestText] + "…\n" : view.Text + "\n",
        .. view.Pickers.Select(picker => $"<{picker.Label}: {picker.Choices.Count}>"),
        .. view.Buttons.Select(button => $"[{button.Label}]"),
        .. view.Files.Select(file => $"({file.Name})"),
    ]);
}
