namespace TopicBot.Benchmarks.Solving;

/// <summary>Times courses with tags, priority or a waiting list: the reference ones, and larger ones that it draws.</summary>
internal static class TagBenchmark
{
    private const int Pupils = 2000;
    private const int ThesisStudents = 300;

    private static readonly string[] Years = ["year 5", "year 6", "year 7", "year 8", "year 9", "year 10"];

    /// <returns>Whether every answer was right.</returns>
    public static async Task<bool> RunAsync(string scratch)
    {
        var allRight = await ReferenceCourseBenchmark.RunAsync("Tags and priority", "tags-*");
        var startUp = await ReferenceCourseBenchmark.StartUpAsync();
        List<(string Folder, string[] Flags, string Status)> runs = [];
        foreach (var seed in Enumerable.Range(1, 3))
        {
            var crowded = DrawSchool(Path.Combine(scratch, $"2000-pupils-1800-seats-{seed}"), new(seed), workshops: 120);
            var roomy = DrawSchool(Path.Combine(scratch, $"2000-pupils-2400-seats-{seed}"), new(seed), workshops: 160);
            var theses = DrawTheses(Path.Combine(scratch, $"300-theses-in-order-{seed}"), new(seed));
            runs.AddRange(
                (crowded, ["--overflow", "wait"], "optimal"),
                (crowded, [], "impossible"),
                (roomy, [], "optimal"),
                (theses, [], "optimal"));
        }

        foreach (var (folder, flags, status) in runs)
        {
            allRight &= await ReferenceCourseBenchmark.TimeAsync(folder, flags, startUp) == status;
        }

        return allRight;
    }

    /// <summary>Workshops take 6 to 15, and two in three are for two years only. Pupils rank only what is open to them.</summary>
    private static string DrawSchool(string folder, Random random, int workshops)
    {
        string[] codes = [.. Enumerable.Range(1, workshops).Select(number => $"W{number}")];
        var onlyFor = codes.ToDictionary(
            code => code, string[] (_) => random.Next(3) == 0 ? [] : [.. Years.Chunk(2).ElementAt(random.Next(3))]);
        var pupils = Enumerable.Range(1, Pupils)
            .Select(number => (Name: $"S{number}", Year: Years[number % Years.Length]))
            .ToList();

        Write(folder, "topics.csv", "code,seats,min seats,only for", codes.Select(code =>
            $"{code},15,6,{string.Join(';', onlyFor[code])}"));
        Write(folder, "students.csv", "student,tags,priority", pupils.Select(pupil =>
            $"{pupil.Name},{pupil.Year},{random.GetItems([0, 0, 0, 1, 1, 2], 1)[0]}"));
        random.Shuffle(codes);
        string[] OpenTo(string year) => Array.FindAll(codes, code => onlyFor[code].Length == 0 || onlyFor[code].Contains(year));

        WriteRankings(folder, random, picks: 5, pupils.Select(pupil => (pupil.Name, OpenTo(pupil.Year))));
        return folder;
    }

    /// <summary>Sixty supervisors offer seven topics each, and take five or six students. No two share a priority.</summary>
    private static string DrawTheses(string folder, Random random)
    {
        string[] codes = [.. Enumerable.Range(1, 60 * 7).Select(number => $"T{number}")];
        string[] names = [.. Enumerable.Range(1, ThesisStudents).Select(number => $"S{number}")];

        Write(folder, "topics.csv", "code,supervisor,supervisor max", codes.Select((code, index) =>
            $"{code},Supervisor {index / 7},{5 + (index / 7 % 2)}"));
        Write(folder, "students.csv", "student,priority", names.Select((name, index) => $"{name},{index}"));
        random.Shuffle(codes);
        WriteRankings(folder, random, PopularRankings.Picks, names.Select(name => (name, codes)));
        return folder;
    }

    private static void WriteRankings(string folder, Random random, int picks, IEnumerable<(string Name, string[] Open)> students)
    {
        var choices = Enumerable.Range(1, picks).Select(rank => $"choice {rank}");
        var rows = students.Select(student => PopularRankings.Draw(random, student.Open).Codes.Take(picks).Prepend(student.Name));
        Write(folder, "rankings.csv", string.Join(',', choices.Prepend("student")), rows.Select(row => string.Join(',', row)));
    }

    private static void Write(string folder, string file, string header, IEnumerable<string> rows)
    {
        Directory.CreateDirectory(folder);
        File.WriteAllLines(Path.Combine(folder, file), rows.Prepend(header));
    }
}
