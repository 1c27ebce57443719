using NodaTime;
using TopicBot.Testing.Chat;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Released;

/// <summary>
/// The bot, started on a copy of <c>format-1-term.litedb</c> at the moment when that was made. Release 1.0.0 wrote the file
/// through conversations in the sandbox, which keeps its chat there too. It never changes. Dr. Rivera owns five rounds in
/// Berlin's time zone, and Tutor is a co-instructor.
/// <list type="bullet">
/// <item>
/// <b>Posters</b> is a draft from an outline, with a warning, three students to review, and a preview that replaces Vog04.
/// </item>
/// <item>
/// <b>Essays</b> is open until Friday at 17:00, with a roster and all three reminders to come. Ada, Ben and Zoe Park, who is
/// known only from a file, ranked alike. Ada has a veto, Cleo one pick, Dev a forbid, and Eli takes no direct messages. An import
/// for Ben, Dev and Yuri Sato awaits confirmation, and Dr. Rivera's last form had an ambiguous deadline.
/// </item>
/// <item>
/// <b>Talks</b> is announced, with a standing proof and a schedule. Its codes, titles, themes and supervisors have awkward text,
/// and its weights trailing zeros. Cleo is pinned, Zoë O'Hara is known only from a file, and Ada and Dev have offered swaps.
/// </item>
/// <item>
/// <b>Projects</b> is announced, with every kind of entry in its history. The last is a repair that gave Dev a topic, and it can
/// be undone. Fay has ranked since and waits for a topic, and a swap between Ada and Eli awaits approval.
/// </item>
/// <item><b>Labs</b> is closed, its rules clash, and its menu was deleted from the channel.</item>
/// </list>
/// Still to be delivered are Dev's offer to Ada, the repair to Dev and to the announcement, the news of Fay to both instructors,
/// and a reminder that names Eli in the channel, which was refused once.
/// </summary>
internal sealed class ReleasedTerm : IAsyncDisposable
{
    private ReleasedTerm(Classroom room) => Room = room;

    public static TermRecord Record { get; } = TermRecord.Read();

    public Classroom Room { get; }

    public Actor Teacher => Room.Teacher;

    /// <summary>Returns once all that was pending has been delivered, so that no test races with it.</summary>
    public static async Task<ReleasedTerm> StartAsync()
    {
        var room = await Classroom.StartAsync(Platform.Sandbox);
        var database = Path.ChangeExtension(room.DatabasePath, null) + "-sandbox.db";
        await room.Restart(
            Instant.FromDateTimeOffset(Record.CopiedAt) - room.Clock.GetCurrentInstant(),
            () => File.Copy(ReleasedFiles.PathOf("format-1-term.litedb"), database, overwrite: true));
        await room.Settle();
        return new(room);
    }

    public Actor Person(string name) => new(Room.Chat, new User(Record.People[name], name, Workspace: 0));

    /// <summary>Uses a control of a private screen that the release showed, with the id and value that it had there.</summary>
    public static Task<View> Use(Actor actor, string control, string choice = null)
    {
        var recorded = Record.Controls[control];
        string[] values = choice is null ? [] : [recorded.Choices[choice]];
        return actor.Use(new Control(control, recorded.Id), new View("A private screen"), values);
    }

    /// <summary>Presses a button of a direct message that the release sent, with the id that it had there.</summary>
    public async Task<View> PressInDirectMessage(string reader, string words, string label)
    {
        var recorded = Record.DirectMessages[reader];
        var index = Array.FindIndex(recorded, message => message.Has(words));
        var actor = Person(reader);
        var messages = await Room.Chat.DirectMessagesAsync(actor.User);
        return await actor.Use(new Control(label, recorded[index].Buttons[label]), messages[index]);
    }

    /// <summary>Presses a button of a post that the release made, with the id that it had there.</summary>
    public Task<View> PressInPost(string reader, string words, string label)
    {
        var recorded = Record.Posts.Single(post => post.Has(words));
        return Person(reader).Use(new Control(label, recorded.Buttons[label]), new View("A post"));
    }

    /// <summary>The direct messages that someone got after the file was copied.</summary>
    public async Task<IReadOnlyList<View>> NewDirectMessages(string reader) =>
        [.. (await Room.DirectMessages(Person(reader))).Skip(Record.DirectMessages[reader].Length)];

    public ValueTask DisposeAsync() => Room.DisposeAsync();
}
