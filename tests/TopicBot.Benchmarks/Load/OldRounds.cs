using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;
using TopicBot.Hosting;
using TopicBot.Storage.Documents;
using TopicBot.Testing.Chat;

namespace TopicBot.Benchmarks.Load;

/// <summary>
/// Two bots side by side, one with years of rounds stored. They take picks in turn, so that noise falls on both alike.
/// </summary>
internal sealed class OldRounds(PlainRound round, View menu, User[] students)
{
    private const int Stored = 1000;
    private const int ClassSize = 30;
    private const int Topics = 40;
    private const int Picks = 5;
    private const int WarmingStudents = 150;
    private const int TimedStudents = 200;

    private readonly Timings picks = new();
    private View? screen;

    public static async Task<Figure[]> MeasureAsync()
    {
        await using var fresh = await Server.CreateAsync();
        await using var aged = await Server.CreateAsync();
        OldRounds[] sides = [await PrepareAsync(fresh, copies: 0), await PrepareAsync(aged, copies: Stored - 1)];

        await RankInTurnAsync(sides, Enumerable.Range(0, WarmingStudents), isTimed: false);
        var before = (Fresh: fresh.Bot.ProcessorTime, Aged: aged.Bot.ProcessorTime);
        await RankInTurnAsync(sides, Enumerable.Range(WarmingStudents, TimedStudents), isTimed: true);
        double PerPick(TimeSpan spent) => spent.TotalMilliseconds / (TimedStudents * Picks);
        return
        [
            Ratio("median time", sides[0].picks.Median, sides[1].picks.Median),
            Ratio(
                "processor time", PerPick(fresh.Bot.ProcessorTime - before.Fresh), PerPick(aged.Bot.ProcessorTime - before.Aged)),
            Figure.Memory($"Peak memory with {Stored:N0} old rounds", aged.Bot.PeakBytes),
        ];
    }

    private static Figure Ratio(string cost, double fresh, double aged) => new(
        $"A pick with {Stored:N0} old rounds against one: {cost}",
        $"{aged / fresh:0.00} times ({aged:0.0} ms, {fresh:0.0} ms)",
        "at most 1.2 times",
        aged / fresh <= 1.2);

    private static async Task<OldRounds> PrepareAsync(Server server, int copies)
    {
        var old = await server.NewRoundAsync("Old");
        await old.OpenAsync(Topics, seats: 1);
        await server.ImportAsync(old, ClassSize, Topics);
        await old.PressAsync(old.Instructor, await old.SolveAsync(), "Announce");
        await old.WaitForPostAsync("My result");
        server.Bot.Terminate();
        await server.Bot.ExitAsync();
        server.Kill();
        Copy(server, copies);
        await server.StartAsync();

        // At start the bot takes a backup and looks through every round for what fell due while it was down.
        await server.WaitUntilIdleAsync();

        var round = await server.NewRoundAsync("New");
        return new(round, await round.OpenAsync(Topics, seats: 10), await server.EnrolAsync(WarmingStudents + TimedStudents));
    }

    /// <summary>Stores the one finished round again under other ids. The copies have no posts in the channel.</summary>
    private static void Copy(Server server, int copies)
    {
        using var host = BotHost.Build(server.Settings, LocalMachine.Clock);
        var store = host.Services.GetRequiredService<IDocumentStore>();
        var id = store.ReadAll("round/").Single().Key["round/".Length..];
        var originals = store.ReadAll("").Where(document => document.Key.Contains(id, StringComparison.Ordinal))
            .Select(WithPostGone).ToList();
        foreach (var batch in Enumerable.Range(0, copies).Select(_ => Guid.NewGuid().ToString("N")[..id.Length]).Chunk(20))
        {
            store.Write(
                [.. from copy in batch from each in originals select new StoredDocument(
                    each.Key.Replace(id, copy), each.Json!.Replace(id, copy))]);
        }
    }

    private static StoredDocument WithPostGone(StoredDocument document)
    {
        if (!document.Key.StartsWith("post/", StringComparison.Ordinal))
        {
            return document;
        }

        var post = JsonNode.Parse(document.Json!)!;
        post["isGone"] = true;
        return document with { Json = post.ToJsonString() };
    }

    private static async Task RankInTurnAsync(OldRounds[] sides, IEnumerable<int> students, bool isTimed)
    {
        foreach (var (student, step) in students.SelectMany(student => Enumerable.Range(0, Picks + 1), ValueTuple.Create))
        {
            foreach (var side in student % 2 == 0 ? sides : sides.AsEnumerable().Reverse())
            {
                await side.ClickAsync(student, step, isTimed);
            }
        }
    }

    private async Task ClickAsync(int student, int step, bool isTimed)
    {
        Task<View> PickAsync() => round.PickAsync(students[student], screen!, (student + 7 * step) % Topics);
        screen = await (step == 0 ? round.PressAsync(students[student], menu, "Rank topics")
            : isTimed ? picks.TimeAsync(PickAsync) : PickAsync());
    }
}
