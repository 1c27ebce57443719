using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Inputs.Students;

internal static class StudentFieldText
{
    public const string TypedLabel = "Or those with no chat account";
    public const string TypedHint = "One name a line";

    public static string Several(string name) => $"\"{name}\" fits several students. Which do you mean?";

    public static string Nobody(string name, string? nearest) =>
        $"Nobody in the class is called \"{name}\".{DidYouMean(nearest)}";
}
