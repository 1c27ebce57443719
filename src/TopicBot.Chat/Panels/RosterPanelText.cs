namespace TopicBot.Chat.Panels;

internal static class RosterPanelText
{
    public const string Applicants = "Asked to join";
    public const string LookAtStudent = "Look at one student's ranking";
    public const string Extend = "Give a student an extension";

    public static string Admit(string name) => $"Add {name}";
}
