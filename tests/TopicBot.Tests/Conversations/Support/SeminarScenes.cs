using TopicBot.Testing.Chat;

namespace TopicBot.Tests.Conversations.Support;

/// <summary>The steps that conversations about several topics each begin with.</summary>
internal static class SeminarScenes
{
    /// <summary>Two papers on each of four Tuesdays, from the week after the classroom's clock starts.</summary>
    public const string Syllabus = """
        Tue 30 Mar:
        - Anchoring
        - Biases
        Tue 6 Apr:
        - Chunking
        - Decay
        Tue 13 Apr:
        - Encoding
        - Framing
        Tue 20 Apr:
        - Gist
        - Habits
        """;

    public static Task<View> OpenSeminar(this Classroom room, params (string Option, object Value)[] settings) =>
        room.Open(Syllabus, [("time-zone", "UTC"), ("swaps", "free"), .. settings]);

    /// <summary>Four students, who each want most the first paper of a week of their own.</summary>
    public static async Task<Actor[]> Readers(this Classroom room) =>
    [
        await room.Student("Ada", "Anchoring, Chunking, Encoding, Gist, Biases, Decay, Framing"),
        await room.Student("Ben", "Chunking, Encoding, Habits, Anchoring, Decay, Framing, Gist"),
        await room.Student("Cleo", "Encoding, Gist, Anchoring, Chunking, Framing, Habits, Biases"),
        await room.Student("Dev", "Gist, Anchoring, Chunking, Encoding, Habits, Biases, Decay"),
    ];

    public static async Task<View> AnnounceProgramme(this Classroom room)
    {
        await room.Teacher.Run("solve");
        await room.Teacher.Press("Announce").Says("on its way");
        return await room.Programme();
    }

    public static Task<View> Programme(this Classroom room) => room.Post("Programme: Seminar");
}
