using NodaTime;
using TopicBot.Calendar.Dates;
using TopicBot.Chat.Hosting;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;
using TopicBot.Sandbox.Chat;

namespace TopicBot.Sandbox.Shortcuts;

/// <summary>The class and the draft that a newcomer finds waiting.</summary>
internal sealed class ExampleCourse(IDispatcher dispatcher, IRoundWorker worker, ClockController time, IClock clock)
{
    private const string OlderPupils = "year 8";

    /// <summary>Starts over, and gives the bot's answer to the instructor's <c>new</c>.</summary>
    public async Task<ChatReply> BeginAsync(SandboxWorkspace workspace, ExampleKind kind, string? timeZone)
    {
        await ClearAsync(workspace);
        var instructor = workspace.Join("Dr. Rivera", PersonKind.Instructor);
        List<string> studentIds = [];
        foreach (var row in ReadExample("rankings.csv").Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1))
        {
            var student = workspace.Join(row.Split(',')[0], PersonKind.Student);
            studentIds.Add(student.Id);
        }

        workspace.AddRole("Students", studentIds);

        var user = ActAs(workspace.CallerFor(instructor, timeZone));
        var reply = await user.RunAsync("new");
        if (reply is not Form form)
        {
            return reply;
        }

        return kind switch
        {
            ExampleKind.Projects => await DraftProjectsAsync(user, form),
            ExampleKind.Readings => await DraftReadingSeminarAsync(user, form),
            ExampleKind.Workshops => await DraftProjectWeekAsync(user, form, workspace.AddRole(OlderPupils, studentIds[..4])),
            _ => await DraftSeminarAsync(user, form),
        };
    }

    private static Task<ChatReply> DraftSeminarAsync(ScriptedUser instructor, Form form) => instructor.SubmitAsync(
        form,
        ("title", "Technology and Society"),
        ("topics", ReadExample("topics.csv")),
        ("deadline", "in 3 days"),
        ("max-per-theme", "3"));

    private static async Task<ChatReply> DraftProjectsAsync(ScriptedUser instructor, Form form)
    {
        await instructor.SubmitAsync(
            form, ("title", "Capstone projects"), ("topics", ReadExample("projects.csv")), ("deadline", "in 3 days"));
        await instructor.RunAsync("set", ("group-size", "3-4"), ("teams", "on"), ("proposals", "on"), ("min-picks", "3"));
        return await instructor.RunAsync("status");
    }

    private static async Task<ChatReply> DraftProjectWeekAsync(ScriptedUser instructor, Form form, SandboxRole older)
    {
        var draft = await instructor.SubmitAsync(
            form, ("title", "Project week"), ("topics", ReadExample("workshops.txt")), ("deadline", "in 3 days"));
        var tags = await instructor.PressAsync(draft, "Tags and priority");
        var whoHasIt = (Form)await instructor.PressAsync(tags, "Give or take a tag");
        await instructor.SubmitAsync(whoHasIt, "group", new GroupInput(older.Id, older.Name));
        var whoGoesFirst = (Form)await instructor.PressAsync(tags, "Who goes first");
        await instructor.SubmitAsync(whoGoesFirst, ("first", OlderPupils));
        await instructor.RunAsync("set", ("overflow", "wait"), ("min-picks", "2"));
        return await instructor.RunAsync("status");
    }

    private async Task<ChatReply> DraftReadingSeminarAsync(ScriptedUser instructor, Form form)
    {
        // The weeks of the syllabus move to after the deadline, whenever that is.
        var firstClass = clock.GetCurrentInstant().InUtc().Date.PlusWeeks(1).Next(IsoDayOfWeek.Tuesday);
        var weeks = ReadExample("syllabus.txt").Split("Tue ").Skip(1)
            .Select((week, index) => DateText.Write(firstClass.PlusWeeks(index)) + week[week.IndexOf(':')..]);

        await instructor.SubmitAsync(
            form, ("title", "Reading seminar"), ("topics", string.Concat(weeks)), ("deadline", "in 3 days"));
        await instructor.RunAsync("set", ("roles", "presenter 1, discussant 2"), ("days-away", "2"), ("swaps", "free"));
        return await instructor.RunAsync("status");
    }

    private async Task ClearAsync(SandboxWorkspace workspace)
    {
        if (workspace.People.FirstOrDefault(person => person.Standing is PersonKind.Instructor) is { } instructor)
        {
            await DeleteRoundsAsync(ActAs(workspace.CallerFor(instructor, timeZone: null)));
            await worker.CatchUpAsync(CancellationToken.None);
        }

        workspace.Erase();
        time.Reset();
    }

    private static async Task DeleteRoundsAsync(ScriptedUser instructor)
    {
        // A round that the bot fails to delete would be offered again for ever.
        var tried = new HashSet<string>();
        while (await instructor.RunAsync("delete") is Screen question)
        {
            var confirm = question.Buttons.FirstOrDefault(button => button.Style is ButtonStyle.Danger);
            if (confirm is null || !tried.Add(confirm.Route))
            {
                return;
            }

            await instructor.ClickAsync(confirm.Route);
        }
    }

    // Closing the page must not leave half a course behind.
    private ScriptedUser ActAs(Caller caller) => new(dispatcher, caller, CancellationToken.None);

    private static string ReadExample(string name)
    {
        using var reader = new StreamReader(typeof(ExampleCourse).Assembly.GetManifestResourceStream($"examples/{name}")!);
        return reader.ReadToEnd();
    }
}

internal enum ExampleKind
{
    Seminar,
    Projects,
    Readings,
    Workshops,
}
