namespace TopicBot.Chat.Screens;

internal static class FormText
{
    public const string Save = "Save";

    public static RichText Ready => $"The form is ready.";
}
