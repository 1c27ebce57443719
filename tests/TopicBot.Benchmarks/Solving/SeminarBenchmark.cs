namespace TopicBot.Benchmarks.Solving;

/// <summary>Times courses with several places each: the reference ones, and larger ones of its own drawing.</summary>
internal static class SeminarBenchmark
{
    private const int ClassDays = 26;

    private static readonly DateOnly FirstTuesday = new(2027, 1, 12);

    /// <returns>Whether every answer was right.</returns>
    public static async Task<bool> RunAsync(string scratch)
    {
        var allRight = await ReferenceCourseBenchmark.RunAsync("Seminars", "several-*");
        var startUp = await ReferenceCourseBenchmark.StartUpAsync();
        List<(string Folder, string[] Flags)> runs = [];
        foreach (var seed in Enumerable.Range(1, 3))
        {
            var seminar =
                Draw(Path.Combine(scratch, $"60-with-discussants-{seed}"), new(seed), students: 60, topics: 70, seats: 1);
            await File.WriteAllTextAsync(
                Path.Combine(seminar, "roles.csv"), "role,each,seats,min seats\npresenter,1,,\ndiscussant,2,3,1");
            var lecture = Draw(Path.Combine(scratch, $"2000-students-{seed}"), new(seed), students: 2000, topics: 700, seats: 10);
            runs.AddRange((seminar, []), (seminar, ["--gap", "7"]), (lecture, ["--topics-each", "3"]));
        }

        foreach (var (folder, flags) in runs)
        {
            allRight &= await ReferenceCourseBenchmark.TimeAsync(folder, flags, startUp) == "optimal";
        }

        return allRight;
    }

    /// <summary>The topics are spread over Tuesdays and Thursdays, and each student is away on up to two of them.</summary>
    private static string Draw(string folder, Random random, int students, int topics, int seats)
    {
        string[] days = [.. Enumerable.Range(0, ClassDays).Select(day => $"{FirstTuesday.AddDays(day / 2 * 7 + day % 2 * 2):O}")];
        string[] codes = [.. Enumerable.Range(1, topics).Select(number => $"T{number}")];
        string[] names = [.. Enumerable.Range(1, students).Select(number => $"S{number}")];
        void Write(string file, string header, IEnumerable<string> rows) =>
            File.WriteAllLines(Path.Combine(folder, file), rows.Prepend(header));

        Directory.CreateDirectory(folder);
        Write(
            "topics.csv", "code,seats,date", codes.Select((code, index) => $"{code},{seats},{days[index * ClassDays / topics]}"));
        random.Shuffle(codes);
        var choices = Enumerable.Range(1, PopularRankings.Picks).Select(rank => $"choice {rank}");
        var rankings = names.Select(name => string.Join(',', PopularRankings.Draw(random, codes).Codes.Prepend(name)));
        Write("rankings.csv", string.Join(',', choices.Prepend("student")), rankings);
        var away = names.Select(name => $"{name},{string.Join(';', random.GetItems(days, random.Next(3)).Distinct())}");
        Write("students.csv", "student,away", away);
        return folder;
    }
}
