using System.Diagnostics;
using TopicBot.Testing.Chat;

namespace TopicBot.Benchmarks.Load;

/// <summary>
/// A large class ranks within a minute, then much of it clicks at once, while a larger one is solved over and over.
/// </summary>
internal sealed class BusyMinute(Server server, PlainRound round, View menu, User[] students)
{
    private const int Students = 1000;
    private const int Picks = 5;
    private const int Burst = 300;
    private const int Solved = 2000;

    // The longest menu that is offered on one screen, and so the largest answer to a pick.
    private const int Topics = 100;

    // Each student opens the screen and picks at this pace, so the last to begin still ends within the minute.
    private static readonly TimeSpan Pace = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan LastStart = TimeSpan.FromSeconds(59) - Picks * Pace;

    private readonly View[] screens = new View[Students];
    private readonly Timings steady = new();
    private readonly Timings burst = new();
    private readonly Timings solves = new();

    public static async Task<Figure[]> MeasureAsync()
    {
        await using var server = await Server.CreateAsync();
        var large = await server.NewRoundAsync("Large", workspace: 1);
        await large.DraftAsync(topics: 500, seats: 5);
        await server.ImportAsync(large, Solved, topics: 500);
        var round = await server.NewRoundAsync("Busy");
        var menu = await round.OpenAsync(Topics, seats: 12);
        return await new BusyMinute(server, round, menu, await server.EnrolAsync(Students)).RunAsync(large);
    }

    private async Task<Figure[]> RunAsync(PlainRound large)
    {
        var firstAnswers = new Timings();
        server.Chat.Discord.Timed += firstAnswers.Add;
        using var done = new CancellationTokenSource();
        var solving = KeepSolvingAsync(large, done.Token);

        var clock = Stopwatch.StartNew();
        await Task.WhenAll(Enumerable.Range(0, Students).Select(student => RankAsync(student, clock)));
        var minute = clock.Elapsed;
        await Task.WhenAll(Enumerable.Range(0, Burst).Select(student => PickAsync(student, Picks, burst)));
        await done.CancelAsync();
        await solving;

        server.Chat.Discord.Timed -= firstAnswers.Add;
        var memory = server.Bot.PeakBytes;
        var lost = await CountLostAsync();
        var refused = server.Chat.Refusals.Count;
        return
        [
            new(
                $"Steady run: {Students:N0} students, {Picks} picks each",
                $"{steady.Count:N0} clicks in {minute.TotalSeconds:0} s"),
            new(
                $"Solves of {Solved:N0} students meanwhile, one after another",
                $"{solves.Count}, median {solves.Median / 1000:0.0} s"),
            new("Steady run, click to screen: median", $"{steady.Median:0} ms"),
            new(
                "Steady run, click to screen: 99%",
                $"{steady.Percentile(99):0} ms",
                "within 250 ms",
                steady.Percentile(99) <= 250),
            new(
                $"{Burst} clicks at one instant, click to screen: median, slowest",
                $"{burst.Median:N0} ms, {burst.Slowest:N0} ms"),
            new("Slowest first answer of all", $"{firstAnswers.Slowest:N0} ms", "within 3,000 ms", firstAnswers.Slowest <= 3000),
            new(
                "Picks lost after a kill, and requests refused",
                $"{lost} of {Students * Picks + Burst:N0}, and {refused}",
                "none",
                lost + refused == 0),
            Figure.Memory("Peak memory of the bot", memory),
        ];
    }

    private static int Choice(int student, int pick) => (student + 17 * pick) % Topics;

    // Clicks keep to a timetable, so that a slow bot does not slow the load down.
    private async Task RankAsync(int student, Stopwatch clock)
    {
        Task WaitForStep(int step) =>
            Task.Delay(TimeSpan.FromTicks(Math.Max(0, (LastStart * student / Students + step * Pace - clock.Elapsed).Ticks)));

        await WaitForStep(0);
        screens[student] = await steady.TimeAsync(() => round.PressAsync(students[student], menu, "Rank topics"));
        for (var pick = 0; pick < Picks; pick++)
        {
            await WaitForStep(pick + 1);
            await PickAsync(student, pick, steady);
        }

        // A thousand screens would burden this process, which shares the bot's cores.
        screens[student] = student < Burst ? screens[student] : menu;
    }

    private async Task PickAsync(int student, int pick, Timings timings) =>
        screens[student] = await timings.TimeAsync(() =>
            round.PickAsync(students[student], screens[student], Choice(student, pick)));

    // A solve is kept until something changes, so the objective goes back and forth.
    private async Task KeepSolvingAsync(PlainRound large, CancellationToken done)
    {
        while (!done.IsCancellationRequested)
        {
            await server.Chat.RunAsync(large.Instructor, "set", ("objective", solves.Count % 2 == 0 ? "squared" : "sum"));
            var preview = await solves.TimeAsync(large.SolveAsync);
            if (!preview.Text.StartsWith("Preview", StringComparison.Ordinal))
            {
                throw new InvalidOperationException($"The large round was not solved: {preview.Text}");
            }
        }
    }

    private async Task<int> CountLostAsync()
    {
        server.Kill();
        await server.StartAsync();
        var lost = 0;
        await Parallel.ForAsync(0, Students, async (student, _) =>
        {
            var stored = PlainRound.Ranked(await server.Chat.RunAsync(students[student], "mine"));
            var made = Enumerable.Range(0, student < Burst ? Picks + 1 : Picks);
            Interlocked.Add(ref lost, made.Count(pick => pick >= stored.Count || stored[pick] != Choice(student, pick)));
        });
        return lost;
    }
}
