using System.Text;
using TopicBot.Testing.Chat;

namespace TopicBot.Tests.Conversations.Support;

/// <summary>The steps that most conversations begin with.</summary>
internal static class Scenes
{
    public const string Seminar = """
        code,title,theme
        M1,Working memory,Memory
        M2,False memories,Memory
        M3,Forgetting,Memory
        L1,Spaced practice,Learning
        L2,Feedback,Learning
        L3,Transfer,Learning
        """;

    /// <summary>The same, with "Transfer" required.</summary>
    public static readonly string SeminarWithRequired =
        Seminar.Replace("theme", "theme,required", StringComparison.Ordinal) + ",yes";

    public static Upload File(string name, IEnumerable<string> lines) =>
        new(name, Encoding.UTF8.GetBytes(string.Join('\n', lines)));

    public static Upload Numbered(int topics, int perTheme) => File("topics.csv",
        Enumerable.Range(1, topics).Select(number => $"T{number},Topic {number},Theme {(number - 1) / perTheme + 1}")
            .Prepend("code,title,theme"));

    /// <param name="topics">Text to paste, or an <see cref="Upload"/>.</param>
    public static async Task<View> Draft(this Actor teacher, object topics, params (string Option, object Value)[] settings)
    {
        await teacher.Run("new");
        await teacher.Submit(("title", "Seminar"), (topics is Upload ? "file" : "topics", topics)).Says("Draft: Seminar");
        return settings.Length == 0 ? teacher.Screen : await teacher.Run("set", settings).Says("Saved.");
    }

    /// <summary>Gives the post that has the menu's buttons.</summary>
    public static async Task<View> Open(this Classroom room, object topics, params (string Option, object Value)[] settings)
    {
        await room.Teacher.Draft(topics, settings);
        await room.Teacher.Press("Post the menu").Says("on its way");
        return (await room.Posts())[^1];
    }

    public static async Task<Actor> Student(this Classroom room, string name, string ranking)
    {
        var student = await room.Join(name);
        await student.Run("rank", ("topics", ranking)).Says("Saved.");
        return student;
    }

    public static async Task Enrol(this Classroom room, params Actor[] students)
    {
        var group = await room.Chat.GroupAsync("students", [.. students.Select(student => student.User)]);
        await room.Teacher.Run("roster", ("group", group)).Says("Added");
    }

    public static async Task<View> Announce(this Classroom room)
    {
        await room.Teacher.Run("solve");
        await room.Teacher.Press("Announce").Says("on its way");
        return await room.Announcement();
    }

    public static Task<View> Announcement(this Classroom room) => room.Post("Who has which topic");

    /// <summary>Those of someone's notifications that say this.</summary>
    public static async Task<IReadOnlyList<View>> Told(this Classroom room, Actor reader, string words) =>
        [.. (await room.Notifications(reader)).Where(message => message.Has(words))];

    /// <summary>Picks a topic from the ranking screen, looking through the sections of a long menu for it.</summary>
    public static async Task<View> PickAnywhere(this Actor student, string title)
    {
        var sections = student.Screen.Pickers.Where(IsForSections)
            .SelectMany(picker => picker.Choices).Select(each => each.Label).ToList();
        foreach (var section in sections.TakeWhile(_ => !student.Screen.Offers(title)))
        {
            await student.Pick(section);
        }

        return await student.Pick(title);
    }

    /// <summary>The text of a screen and of all the pages after it.</summary>
    public static async Task<string> ReadOn(this Actor reader)
    {
        var text = reader.Screen.Text;
        while (reader.Screen.Offers("Next page"))
        {
            text += "\n" + (await reader.Press("Next page")).Text;
        }

        return text;
    }

    private static bool IsForSections(Control picker) => picker.Choices[0].Value.StartsWith("section-", StringComparison.Ordinal);
}
