using NodaTime;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Released;

/// <summary>A made-up class that leaves one of everything in the database. The sandbox keeps its chat there too.</summary>
internal sealed record Semester(Classroom Room, Actor Ada, Actor Ben, Actor Cleo, Actor Tutor) : IAsyncDisposable
{
    private const string Topics = """
        code,title,theme,required,weight,seats,min seats,theme required,theme max,supervisor,supervisor max,link,description
        M1,Working memory,Memory,,2,,,yes,2,Dr. Okoye,3,https://example.org/m1,Seven items or so
        M2,False memories,Memory,,,2,2
        M3,Forgetting,Memory
        L1,Spaced practice,Learning
        L2,Feedback,Learning
        L3,Transfer,Learning,yes
        """;

    private string DatabasePath => Path.ChangeExtension(Room.DatabasePath, null) + "-sandbox.db";

    /// <summary>Ids go by the order of joining, so these are the same people in every database.</summary>
    public static async Task<Semester> StartAsync()
    {
        var room = await Classroom.StartAsync(Platform.Sandbox);
        return new(room, await room.Join("Ada"), await room.Join("Ben"), await room.Join("Cleo"), await room.Join("Tutor"));
    }

    public async Task PlayAsync()
    {
        await Room.Teacher.Run("staff", ("add", Tutor));
        await AnnouncedRoundAsync();
        await Room.Wait(Duration.FromMinutes(1));
        await OpenRoundAsync();
        await Room.Teacher.Run("new");
        await Room.Teacher.SubmitInVain("has passed", ("topics", "Feedback"), ("deadline", "1 Jan 2001"));
        await Room.Settle();
    }

    public Task SaveAsync(string file) => Room.Restart(whileDown: () => File.Copy(DatabasePath, file, overwrite: true));

    public Task LoadAsync(string file) => Room.Restart(whileDown: () => File.Copy(file, DatabasePath, overwrite: true));

    public ValueTask DisposeAsync() => Room.DisposeAsync();

    private async Task AnnouncedRoundAsync()
    {
        var teacher = Room.Teacher;
        await Room.Open(Topics, ("time-zone", "Berlin"), ("swaps", "free"), ("objective", "squared"), ("min-picks", "2"));
        await Room.Enrol(Ada, Ben, Cleo);
        await Ada.Run("rank", ("topics", "M1 L1=L2")).Says("Saved.");
        await Ben.Run("rank", ("topics", "M1 L3")).Says("Saved.");
        await teacher.Run("rule", ("kind", "pin"), ("student", Cleo), ("topic", "L2"));
        await teacher.Run("schedule");
        await teacher.Submit(("dates", "6 April"), ("meets", "Tue 14:00-15:30"), ("per-class", "1"), ("holidays", "13 April"));
        await Room.Announce();
        await Ada.Run("swap", ("with", Ben)).Says("Offered.");
    }

    private async Task OpenRoundAsync()
    {
        var teacher = Room.Teacher;
        await teacher.Run("new");
        await teacher.Submit(("title", "Essays"), ("topics", Scenes.Seminar), ("deadline", "Friday 5pm"));
        await teacher.Run("set", ("round", "Essays"), ("criteria", "useful: 2, new: 1"), ("vetoes", "1"), ("auto", "on"))
            .Says("Saved.");
        await teacher.Run("open");
        await Ada.Run("rank");
        await Ada.Pick("Feedback");
        await Ada.Press("Veto a topic");
        await Ada.Pick("Transfer");
        await teacher.Run("import", ("round", "Essays"));
        await teacher.Submit(("rows", "student\nBen\nZoe Park")).Says("I read 2");
    }
}
