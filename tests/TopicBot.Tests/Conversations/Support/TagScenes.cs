using System.Globalization;
using System.Text.RegularExpressions;
using TopicBot.Testing.Chat;

namespace TopicBot.Tests.Conversations.Support;

/// <summary>The steps of conversations about tags and waiting.</summary>
internal static class TagScenes
{
    public static async Task<View> OpenTags(this Actor teacher)
    {
        await teacher.Run("status");
        await teacher.Pick("Say who may take what, and who goes first: tags and priority");
        return teacher.Screen;
    }

    public static async Task<View> Tag(this Actor teacher, string tag, params Actor[] students)
    {
        await teacher.OpenTags();
        await teacher.Press("Give or take a tag");
        return await teacher.Submit(("tag", tag), ("students", students)).Says("Saved.");
    }

    public static async Task<View> Untag(this Actor teacher, string tag, params Actor[] students)
    {
        await teacher.OpenTags();
        await teacher.Press("Give or take a tag");
        return await teacher.Submit(("tag", tag), ("students", students), ("action", "take-away")).Says("Saved.");
    }

    public static async Task<View> LetGoFirst(this Actor teacher, string tags)
    {
        await teacher.OpenTags();
        await teacher.Press("Who goes first");
        return await teacher.Submit(("first", tags)).Says("Saved.");
    }

    /// <summary>Those who wait, in the order that their own screens give.</summary>
    public static async Task<Actor[]> WaitingList(this IEnumerable<Actor> students)
    {
        SortedList<int, Actor> waiting = [];
        foreach (var student in students)
        {
            if (Regex.Match((await student.Run("mine")).Text, @"number (\d+) on the waiting list") is { Success: true } position)
            {
                waiting.Add(int.Parse(position.Groups[1].Value, CultureInfo.InvariantCulture), student);
            }
        }

        Assert.Equal(Enumerable.Range(1, waiting.Count), waiting.Keys);
        return [.. waiting.Values];
    }

    /// <summary>The offer of a seat, which a platform without direct messages has the student fetch.</summary>
    public static async Task<View> SeatOffer(this Classroom room, Actor student)
    {
        var notice = (await room.Notifications(student)).Last(message => message.Has("come free") || message.Has("your answer"));
        return notice.Offers("Take the seat") ? notice : await student.Use(notice.Buttons[0], notice).Says("has come free");
    }
}
