using System.Globalization;
using Microsoft.Extensions.DependencyInjection;
using TopicBot.Rounds.Queries;
using TopicBot.Storage.Stores;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

public sealed class SwapPropertyTests
{
    private const int Topics = 6;
    private const int Students = 5;

    /// <summary>The judge is this test's own reading of the rules, not the product's checker.</summary>
    [Fact]
    public async Task Swaps_InAnySeries_GoThroughExactlyWhenNoRuleBreaks()
    {
        List<bool> verdicts = [];
        foreach (var seed in Enumerable.Range(1, 60))
        {
            verdicts.AddRange(await PlayAsync(new(seed)));
        }

        Assert.InRange(verdicts.Count(isAllowed => isAllowed), 100, verdicts.Count - 100);
    }

    private static async Task<List<bool>> PlayAsync(Random random)
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        var rules = Rules.Draw(random);
        await room.Open(rules.Table, ("swaps", "free"), ("max-per-theme", $"{Rules.MostPerTheme}"));
        List<Actor> students = [];
        while (students.Count < Students)
        {
            students.Add(await room.Student($"S{students.Count}", $"T{random.Next(Topics)}"));
        }

        await room.Teacher.Run("rule", ("kind", "forbid"), ("student", students[0]), ("topic", "T0"));
        await room.Teacher.Run("rule", ("kind", "apart"), ("student", students[1]), ("other", students[2]));
        List<bool> verdicts = [];
        if (!(await room.Teacher.Run("solve", ("announce", true))).Has("on its way"))
        {
            return verdicts;
        }

        var held = await HeldAsync(room, students);
        Assert.True(rules.Allow(held));
        for (var step = 0; step < 20; step++)
        {
            var wanted = await SwapAsync(students, held, random);
            verdicts.Add(rules.Allow(wanted));
            held = verdicts[^1] ? wanted : held;
            Assert.Equal(held, await HeldAsync(room, students));
        }

        return verdicts;
    }

    private static async Task<int[]> SwapAsync(List<Actor> students, int[] held, Random random)
    {
        int[] wanted = [.. held];
        var (one, other) = (random.Next(Students), random.Next(Students));
        if (held[one] == held[other])
        {
            wanted[one] = random.Next(Topics);
            await students[one].Run("swap", ("to", $"T{wanted[one]}"));
        }
        else
        {
            (wanted[one], wanted[other]) = (held[other], held[one]);
            await students[one].Run("swap", ("with", students[other]));
            await students[other].Run("swap");
            await students[other].Press("Accept");
        }

        return wanted;
    }

    private static async Task<int[]> HeldAsync(Classroom room, List<Actor> students)
    {
        var store = room.Services.GetRequiredService<RoundStore>();
        var round = await store.FindAsync(store.Summaries.Single().Id);
        var codes = students.Select(student => round.PlacesOf(new(student.User.Id)).Single().Topic);
        return [.. codes.Select(code => int.Parse(code[1..], CultureInfo.InvariantCulture))];
    }

    /// <summary>Topics 0 to 2 are one theme and 3 to 5 another, which is required. Even topics have one supervisor.</summary>
    private sealed record Rules(int[] Seats, int[] MinSeats, int Required, int SupervisorMax)
    {
        public const int MostPerTheme = 2;

        public string Table => string.Join('\n', Enumerable.Range(0, Topics)
            .Select(topic =>
                $"T{topic},Theme {topic / 3},{Seats[topic]},{MinSeats[topic]},{Yes(topic == Required)},{Yes(topic >= 3)},"
                    + (topic % 2 == 0 ? $"Prof,{SupervisorMax}" : ","))
            .Prepend("code,theme,seats,min seats,required,theme required,supervisor,supervisor max"));

        public static Rules Draw(Random random)
        {
            int[] seats = [.. Enumerable.Range(0, Topics).Select(_ => random.Next(1, 4))];
            return new(
                seats,
                [.. seats.Select(most => most > 1 && random.Next(4) == 0 ? 2 : 1)],
                random.Next(Topics),
                random.Next(2, 5));
        }

        public bool Allow(int[] held) =>
            held.CountBy(topic => topic).All(each => each.Value <= Seats[each.Key] && each.Value >= MinSeats[each.Key])
            && held.Contains(Required)
            && held.Any(topic => topic >= 3)
            && held.Distinct().CountBy(topic => topic / 3).All(theme => theme.Value <= MostPerTheme)
            && held.Count(topic => topic % 2 == 0) <= SupervisorMax
            && held[0] != 0
            && held[1] != held[2];

        private static string Yes(bool flag) => flag ? "yes" : "no";
    }
}
