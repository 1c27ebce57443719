using TopicBot.Chat.Hosting;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;
using TopicBot.Sandbox.Chat;

namespace TopicBot.Sandbox.Shortcuts;

/// <summary>The class and the draft that a newcomer finds waiting.</summary>
internal sealed class ExampleCourse(IDispatcher dispatcher, IRoundWorker courier, TimeMachine time)
{
    /// <summary>Starts over, and gives the bot's answer to the instructor's <c>new</c>.</summary>
    public async Task<ChatReply> BeginAsync(Workspace workspace, string? timeZone)
    {
        await ClearAsync(workspace);
        var instructor = workspace.Join("Dr. Rivera", Standing.Instructor);
        var rows = Read("rankings.csv").Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1);
        workspace.AddRole("Students", [.. rows.Select(row => workspace.Join(row.Split(',')[0], Standing.Student).Id)]);

        var acting = As(workspace.CallerFor(instructor, timeZone));
        var reply = await acting.RunAsync("new");
        return reply is not Form form ? reply : await acting.SubmitAsync(form, new()
        {
            ["title"] = new TextInput("Technology and Society"),
            ["topics"] = new TextInput(Read("topics.csv")),
            ["deadline"] = new TextInput("in 3 days"),
            ["max-per-theme"] = new TextInput("3"),
        });
    }

    private async Task ClearAsync(Workspace workspace)
    {
        if (workspace.People.FirstOrDefault(person => person.Standing is Standing.Instructor) is { } instructor)
        {
            await DeleteRoundsAsync(As(workspace.CallerFor(instructor, timeZone: null)));
            await courier.CatchUpAsync(CancellationToken.None);
        }

        workspace.Erase();
        time.Reset();
    }

    private static async Task DeleteRoundsAsync(Acting instructor)
    {
        // A round that the bot fails to delete would be offered again for ever.
        var tried = new HashSet<string>();
        while (await instructor.RunAsync("delete") is Screen question
            && question.Buttons.FirstOrDefault(button => button.Style is ButtonStyle.Danger) is { } confirm
            && tried.Add(confirm.Route))
        {
            await instructor.ClickAsync(confirm.Route);
        }
    }

    // Closing the page must not leave half a course behind.
    private Acting As(Caller caller) => new(dispatcher, caller, CancellationToken.None);

    private static string Read(string name)
    {
        using var reader = new StreamReader(typeof(ExampleCourse).Assembly.GetManifestResourceStream($"examples/{name}")!);
        return reader.ReadToEnd();
    }
}
