using System.Diagnostics;
using System.Text;
using TopicBot.Discord.StandIn;
using TopicBot.Testing.Chat;

namespace TopicBot.Benchmarks.Load;

/// <summary>One round at the stated limits, played from its first form to swaps, as an instructor and students would.</summary>
internal sealed class LargestRound(Server server, PlainRound round)
{
    private const int Topics = 5000;
    private const int DescriptionLength = 1000;
    private const int Students = 10_000;
    private const int Picks = 160;
    private const int Swaps = 21;
    private const int Statuses = 11;

    private DiscordChat Chat => server.Chat;

    public static async Task<Figure[]> MeasureAsync()
    {
        await using var server = await Server.CreateAsync();
        return await new LargestRound(server, await server.NewRoundAsync("Largest")).PlayAsync();
    }

    private static string Name(int student) => $"Student {student}";

    private static Upload Menu(char filler) => File(
        "code,title,theme,seats,description",
        Enumerable.Range(0, Topics).Select(topic =>
            $"T{topic:D4},{PlainRound.Topic(topic)},Theme {topic / 10},3,{new string(filler, DescriptionLength)}"));

    /// <summary>Student n wants topic n modulo their number most, so that the solve is not what is measured.</summary>
    private static Upload Rankings()
    {
        var random = new Random(1);
        int[] topics = [.. Enumerable.Range(0, Topics)];
        string Row(int student)
        {
            random.Shuffle(topics);
            var picks = topics.Prepend(student % Topics).Distinct().Take(Picks);
            return $"{Name(student)},{string.Join(',', picks.Select(topic => $"T{topic:D4}"))}";
        }

        var header = string.Join(',', Enumerable.Range(1, Picks).Select(rank => $"choice {rank}"));
        return File($"student,{header}", Enumerable.Range(0, Students).Select(Row));
    }

    private static Upload File(string header, IEnumerable<string> rows) =>
        new("file.csv", Encoding.UTF8.GetBytes(string.Join('\n', rows.Prepend(header))));

    private static View Expect(View view, string words) =>
        view.Text.Contains(words, StringComparison.Ordinal) ? view : throw new InvalidOperationException(view.Text);

    private static Figure StatusFigure(string when, Timings times) => new(
        $"`status` {when}: median, slowest of {times.Count}",
        $"{times.Median:0} ms, {times.Slowest:0} ms",
        "median under 250 ms",
        times.Median < 250);

    private async Task<Figure[]> PlayAsync()
    {
        var students = await server.EnrolAsync(2 * Swaps);
        await Chat.SubmitAsync(round.Instructor, await RunAsync("new"), ("title", round.Title), ("file", Menu('a')));
        await RunAsync("set", ("swaps", "free"));
        await RunAsync("open");
        var edit = await TimeAsync(() => UploadAsync("edit", Menu('b'), "Save the changes", "The topics are saved"));
        var import = await TimeAsync(() => UploadAsync("import", Rankings(), "Import", "Imported"));
        var whileOpen = await TimeStatusAsync("10000 students have ranked");
        await AnnounceAsync();
        var announced = await TimeStatusAsync("10000 students have a topic");
        var (median, most) = await MeasureSwapsAsync(students);
        return
        [
            new($"Editing {Topics:N0} topics of {DescriptionLength:N0} characters each", $"{edit.TotalSeconds:0.0} s"),
            new($"Importing {Students:N0} students with {Picks} picks each", $"{import.TotalSeconds:0.0} s"),
            StatusFigure("while ranking is open", whileOpen),
            StatusFigure("once announced", announced),
            new(
                $"Written to disk by a swap: median, most of {Swaps}",
                $"{median / 1e3:0} kB, {most / 1e3:0} kB",
                "under 100 kB",
                most < 100e3),
            new("Peak memory of the bot", $"{server.Bot.PeakBytes / 1e6:0} MB"),
        ];
    }

    private static async Task<TimeSpan> TimeAsync(Func<Task> act)
    {
        var started = Stopwatch.GetTimestamp();
        await act();
        return Stopwatch.GetElapsedTime(started);
    }

    private Task<View> RunAsync(string command, params (string, object)[] options) =>
        Chat.RunAsync(round.Instructor, command, options);

    private async Task UploadAsync(string command, Upload file, string button, string answer)
    {
        var preview = await Chat.SubmitAsync(round.Instructor, await RunAsync(command), ("file", file));
        Expect(await round.PressAsync(round.Instructor, preview, button), answer);
    }

    private async Task AnnounceAsync()
    {
        await Chat.SubmitAsync(round.Instructor, await RunAsync("schedule"), ("dates", "in 2 weeks"), ("per-class", "100"));
        View answer;
        do
        {
            answer = await RunAsync("solve", ("announce", true));
        }
        while (answer.Text.Contains("still solving", StringComparison.Ordinal));

        Expect(answer, "on its way");
    }

    private async Task<Timings> TimeStatusAsync(string expected)
    {
        await server.WaitUntilIdleAsync();
        var times = new Timings();
        while (times.Count < Statuses)
        {
            Expect(await times.TimeAsync(() => RunAsync("status")), expected);
        }

        return times;
    }

    /// <summary>Every commit goes to the database's log, so its growth is what a commit wrote, in whole pages.</summary>
    private async Task<(long Median, long Most)> MeasureSwapsAsync(User[] students)
    {
        var log = new FileInfo(Path.ChangeExtension(server.Settings["Storage:Path"]!, null) + "-log.db");
        List<long> written = [];
        foreach (var pair in students.Chunk(2))
        {
            Expect(await Chat.RunAsync(pair[0], "swap", ("with", pair[1])), "Offered");
            var offer = await Chat.RunAsync(pair[1], "swap");
            await server.WaitUntilIdleAsync();
            log.Refresh();
            var before = log.Length;
            Expect(await round.PressAsync(pair[1], offer, "Accept"), "The swap is made");
            log.Refresh();

            // A full log is emptied before the next commit.
            written.Add(log.Length > before ? log.Length - before : log.Length);
        }

        return (written.Order().ElementAt(Swaps / 2), written.Max());
    }
}
