using System.Collections.Concurrent;
using TopicBot.Testing.Chat;

namespace TopicBot.Tests.Crashes;

/// <summary>
/// One channel's rounds, and all that the bot has confirmed in them. People repeat only what it did not confirm.
/// </summary>
internal sealed class ConfirmedRounds(IChat chat, IReadOnlyList<PlainRound> rounds, IReadOnlyList<User> students)
{
    private const int Topics = 24;
    private const int Students = 3;

    private static readonly TimeSpan Pace = TimeSpan.FromMilliseconds(30);

    private readonly ConcurrentDictionary<(int Round, User Student), IReadOnlyList<int>> picks = [];
    private readonly ConcurrentDictionary<int, bool> opened = [];
    private readonly ConcurrentDictionary<int, bool> announced = [];

    public int PicksKept { get; private set; }

    /// <summary>Drafts the rounds, with one before and one after for the kills to overlap.</summary>
    public static async Task<ConfirmedRounds> BeginAsync(IChat chat, int kills)
    {
        var instructor = await chat.JoinAsync("Grace", instructor: true);
        var rounds = Enumerable.Range(0, kills + 2)
            .Select(number => new PlainRound(chat, instructor, $"Round {number:D2}")).ToList();
        var students = await Task.WhenAll(Enumerable.Range(0, Students).Select(number => chat.JoinAsync($"Student {number}")));
        await Task.WhenAll(rounds.Select(round => round.DraftAsync(Topics, seats: 1)));

        var term = new ConfirmedRounds(chat, rounds, students);
        await term.OpenAsync(0);
        await term.OpenAsync(1);
        await term.PickFirstAsync(0, students[0]);
        return term;
    }

    /// <summary>
    /// Returns once every student has a pick, and gives the work that goes on from there. A kill leaves it unfinished.
    /// </summary>
    public async Task<Task[]> StartRoundAsync(int round, CancellationToken dying)
    {
        var screens = await Task.WhenAll(students.Select(student => PickFirstAsync(round, student)));
        return
        [
            AnnounceAsync(round - 1),
            OpenAsync(round + 1),
            .. students.Zip(screens, (student, screen) => KeepPickingAsync(round, student, screen, dying)),
        ];
    }

    public async Task RecoverAsync(int round)
    {
        foreach (var student in students)
        {
            var confirmed = picks[(round, student)];
            var stored = PlainRound.Ranked(await chat.RunAsync(student, "mine", ("round", rounds[round].Title)));
            Assert.Equal(confirmed, stored.Take(confirmed.Count));
            PicksKept += confirmed.Count;
        }

        await OpenAsync(round + 1);
        await AnnounceAsync(round - 1);
    }

    public async Task FinishAsync()
    {
        await AnnounceAsync(rounds.Count - 2);
        await Eventually.True(
            async () => (await HeadingsAsync()).IsSupersetOf(ExpectedHeadings()), "every menu and announcement is posted");
    }

    public async Task AssertPostedOnceAsync() =>
        Assert.Equal(ExpectedHeadings().Order(), (await chat.PostsAsync()).Select(Heading).Order());

    private static string Heading(View post) => post.Text.Split('\n')[0];

    private async Task<HashSet<string>> HeadingsAsync() => [.. (await chat.PostsAsync()).Select(Heading)];

    private IEnumerable<string> ExpectedHeadings() =>
        rounds.Select(round => round.Title).Concat(rounds.SkipLast(1).Select(round => $"Who has which topic: {round.Title}"));

    private async Task OpenAsync(int round)
    {
        if (!opened.ContainsKey(round))
        {
            Assert.Matches("^(The menu is on its way|Ranking is open)", (await InstructAsync(round, "open")).Text);
            opened[round] = true;
        }
    }

    private async Task AnnounceAsync(int round)
    {
        if (!announced.ContainsKey(round))
        {
            Assert.Matches(
                "^(The announcement is on its way|Nothing needs repair)",
                (await InstructAsync(round, "solve", ("announce", true))).Text);
            announced[round] = true;
        }
    }

    private Task<View> InstructAsync(int round, string command, params (string, object)[] options) =>
        chat.RunAsync(rounds[round].Instructor, command, [("round", rounds[round].Title), .. options]);

    private async Task<View> PickFirstAsync(int round, User student) =>
        await PickAsync(round, student, await chat.RunAsync(student, "rank", ("round", rounds[round].Title)));

    private async Task KeepPickingAsync(int round, User student, View screen, CancellationToken dying)
    {
        while (screen.Pickers is not [])
        {
            await Task.Delay(Pace, dying);
            screen = await PickAsync(round, student, screen);
        }
    }

    private async Task<View> PickAsync(int round, User student, View screen)
    {
        var before = PlainRound.Ranked(screen);
        var topic = (round + 7 * before.Count) % Topics;
        var after = await rounds[round].PickAsync(student, screen, topic);
        Assert.Contains("Saved.", after.Text);
        Assert.Equal([.. before, topic], picks[(round, student)] = PlainRound.Ranked(after));
        return after;
    }
}
