using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace TopicBot.Testing.Chat;

/// <summary>
/// The shortest way through a round of numbered topics, for whatever needs one going on but examines something else.
/// </summary>
public sealed partial class PlainRound(IChat chat, User instructor, string title)
{
    public User Instructor => instructor;

    public string Title => title;

    /// <summary>The topic's title. None is a part of another.</summary>
    public static string Topic(int number) => $"Subject {number:D4}";

    /// <summary>A menu as a file, with ten topics to a theme.</summary>
    public static Upload Menu(int topics, int seats) => new("topics.csv", Encoding.UTF8.GetBytes(string.Join('\n', Enumerable
        .Range(0, topics)
        .Select(number => $"T{number:D4},{Topic(number)},Theme {number / 10},{seats}")
        .Prepend("code,title,theme,seats"))));

    /// <summary>The topics that a student's screen shows as their ranking.</summary>
    public static IReadOnlyList<int> Ranked(View screen) =>
        [.. RankedTopic().Matches(screen.Text).Select(match => int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture))];

    /// <summary>Gives the instructor's draft.</summary>
    public async Task<View> DraftAsync(int topics, int seats) =>
        await chat.SubmitAsync(
            instructor, await chat.RunAsync(instructor, "new"), ("title", title), ("file", Menu(topics, seats)));

    /// <summary>Gives the menu's post, once it is in the channel.</summary>
    public async Task<View> OpenAsync(int topics, int seats)
    {
        var earlier = (await PostsWithAsync("Rank topics")).Count;
        await PressAsync(instructor, await DraftAsync(topics, seats), "Post the menu");
        return await WaitForPostAsync("Rank topics", earlier);
    }

    /// <summary>Gives the student's screen after the pick.</summary>
    public Task<View> PickAsync(User student, View screen, int topic)
    {
        var offers = from picker in screen.Pickers
                     from choice in picker.Choices
                     where choice.Label.Contains(Topic(topic), StringComparison.Ordinal)
                     select (picker, choice.Value);
        return offers.Take(1).ToList() is [var (offering, value)]
            ? chat.UseAsync(student, screen, offering, value)
            : throw Lacks(screen, $"choice \"{Topic(topic)}\"");
    }

    /// <summary>Gives the instructor's preview.</summary>
    public Task<View> SolveAsync() => chat.RunAsync(instructor, "solve", ("round", title));

    public Task<View> PressAsync(User user, View view, string label) => chat.UseAsync(
        user, view, view.Buttons.FirstOrDefault(button => button.Label == label) ?? throw Lacks(view, $"button \"{label}\""));

    /// <summary>The channel's posts with that button, oldest first.</summary>
    public async Task<IReadOnlyList<View>> PostsWithAsync(string label) =>
        [.. (await chat.PostsAsync(instructor.Workspace)).Where(post => post.Buttons.Any(button => button.Label == label))];

    /// <param name="earlier">How many posts with that button to pass over.</param>
    public async Task<View> WaitForPostAsync(string label, int earlier = 0)
    {
        await Eventually.True(async () => (await PostsWithAsync(label)).Count > earlier, $"a post with the button \"{label}\"");
        return (await PostsWithAsync(label))[earlier];
    }

    private static InvalidOperationException Lacks(View view, string what) => new($"There is no {what} on:\n{view.Text}");

    [GeneratedRegex(@"^\d+\w\w Subject (\d+)$", RegexOptions.Multiline)]
    private static partial Regex RankedTopic();
}
