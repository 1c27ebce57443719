using TopicBot.Testing.Chat;

namespace TopicBot.Tests.Conversations.Support;

/// <summary>The steps that conversations about groups begin with.</summary>
internal static class GroupScenes
{
    public const string Projects = """
        code,title,max groups
        Bikes,Bike map,2
        Food,Food bank,
        Rooms,Quiet rooms,
        """;

    /// <summary>Students may team up and swap freely, and are asked for two picks.</summary>
    public static Task<View> OpenProjects(this Classroom room, string size, params (string Option, object Value)[] more) =>
        room.Open(Projects, [("group-size", size), ("teams", "on"), ("min-picks", "2"), ("swaps", "free"), .. more]);

    public static async Task TeamUp(this Actor inviter, params Actor[] invitees)
    {
        foreach (var invitee in invitees)
        {
            await inviter.Run("team", ("with", invitee)).Says("Invited.");
            await invitee.Run("team");
            await invitee.Press("Join the team").Says("You are in the team.");
        }
    }

    public static async Task<Actor[]> Students(this Classroom room, string ranking, params string[] names)
    {
        List<Actor> students = [];
        foreach (var name in names)
        {
            students.Add(await room.Student(name, ranking));
        }

        return [.. students];
    }

    /// <summary>The invitation, by way of the channel where no direct message came.</summary>
    public static async Task<View> Invitation(this Classroom room, Actor invitee)
    {
        var notice = (await room.Told(invitee, "invites you"))[^1];
        return notice.Offers("Join the team") ? notice : await invitee.Press("See the invitation", notice);
    }

    /// <summary>The line of a post that names the student.</summary>
    public static string LineOf(this View post, Actor student) =>
        Assert.Single(post.Text.Split('\n'), line => line.Contains($"@{student.Name}", StringComparison.Ordinal));

    public static async Task<IReadOnlyList<View>> GroupMessages(this Classroom room, Actor reader)
    {
        await room.Settle();
        return [.. (await room.Chat.GroupMessagesAsync(reader.User)).Where(message => message.Has("is for your group"))];
    }

    /// <summary>From the status of an announced round. Each platform has its own word for them.</summary>
    public static Task<View> AskForConversations(this Actor teacher) =>
        teacher.Press(teacher.Screen.Buttons.Select(button => button.Label).Single(label => label.Contains("each group")));
}
