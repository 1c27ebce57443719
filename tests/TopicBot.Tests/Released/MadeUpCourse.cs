namespace TopicBot.Tests.Released;

/// <summary>
/// A small course as files and flags, which depends on nothing but its number. Students want much the same few topics, so that
/// the lot decides. <c>assignments-1.0.0.txt</c> holds what a release made of these courses, so nothing here may change.
/// </summary>
internal sealed class MadeUpCourse
{
    private const string TopicHeader =
        "code,title,theme,required,weight,seats,min seats,theme required,theme max,supervisor,supervisor max";

    private const int MostChoices = 5;

    private static readonly string[] Objectives = ["sum", "squared", "fairest", "firsts"];
    private static readonly string[] Weights = ["1", "1", "1.50", "2", "0.5"];
    private static readonly string[] Seeds = ["1", "f77cd64021a19df28d93", "Frühling 🌱 2027", "0", "a seed"];

    private static readonly string[] Names =
        ["Ada", "Ben", "Cleo", "Dev", "Éli", "Fay", "Gus", "Hana", "Ivo", "Jun", "Kai", "Lena"];

    private readonly int number;
    private readonly string[] codes;
    private readonly FixedRandom random;

    public MadeUpCourse(int number)
    {
        this.number = number;
        random = new(number);
        var students = 5 + Next(6);
        codes = [.. Enumerable.Range(1, students + 2 + Next(4)).Select(topic => $"T{topic}")];
        Topics = MakeTopics();
        var rows = Enumerable.Range(0, students + 1).Select(MakeStudent).ToList();
        Rankings = [RankingHeader, .. rows[..^1]];
        LaterRankings = [RankingHeader, .. rows[..^2], rows[^1]];
        Rules = MakeRules();
        Flags = MakeFlags();
    }

    public IReadOnlyList<string> Topics { get; }

    public IReadOnlyList<string> Rankings { get; }

    /// <summary>The class after its last student left and another joined.</summary>
    public IReadOnlyList<string> LaterRankings { get; }

    /// <summary>Empty if the course has no rules about people.</summary>
    public IReadOnlyList<string> Rules { get; }

    public IReadOnlyList<string> Flags { get; }

    public string Seed => Seeds[number % Seeds.Length];

    public bool IsRepaired => number % 3 == 0;

    private static string RankingHeader => "student,id,vetoes,choice 1,choice 2,choice 3,choice 4,choice 5";

    private bool HasTeams => number % 5 < 2;

    /// <summary>The menu after a popular topic lost its seats.</summary>
    public IReadOnlyList<string> LaterTopics() => [.. Topics.Take(2), "T2,Topic 2,Theme 2,,,0", .. Topics.Skip(3)];

    private List<string> MakeTopics()
    {
        var hasWeights = OneIn(3);
        var hasRequired = OneIn(3);
        var hasThemeRules = OneIn(3);
        var hasSupervisors = OneIn(3);
        List<string> rows = [TopicHeader];
        foreach (var (index, code) in codes.Index())
        {
            var seats = HasTeams ? 1 + Next(3) : 1;
            if (HasTeams && index == 0)
            {
                seats = 3;
            }

            var isSupervised = hasSupervisors && index % 2 == 0 && index < 6;
            string[] cells =
            [
                code,
                $"Topic {index + 1}",
                $"Theme {index % 4 + 1}",
                Cell(hasRequired && index == codes.Length - 1, "yes"),
                Cell(hasWeights, Weights[Next(Weights.Length)]),
                $"{seats}",
                Cell(seats > 1 && OneIn(2), "2"),
                Cell(hasThemeRules && index == 3, "yes"),
                Cell(hasThemeRules && index == 0, "1"),
                Cell(isSupervised, "Dr. Okoye"),
                Cell(isSupervised, "2"),
            ];
            rows.Add(string.Join(',', cells));
        }

        return rows;
    }

    private string MakeStudent(int index)
    {
        var left = codes.ToList();
        List<string> tiers = [];
        var picks = Next(MostChoices + 1);
        for (var pick = 0; pick < picks; pick++)
        {
            var code = TakeNearTheTop(left);
            if (tiers.Count > 0 && OneIn(4))
            {
                tiers[^1] += $"={code}";
            }
            else
            {
                tiers.Add(code);
            }
        }

        var id = number % 2 == 0 ? $"s{9000 - index * 7}" : Names[index];
        var veto = Cell(index > 3 && OneIn(3), TakeNearTheTop(left));
        return string.Join(',', [Names[index], id, veto, .. tiers]);
    }

    private List<string> MakeRules()
    {
        List<string> rows = [];
        if (OneIn(4))
        {
            rows.Add($"pin,Cleo,T{3 + Next(2)}");
        }

        if (OneIn(3))
        {
            rows.Add("forbid,Dev,T1");
        }

        if (HasTeams && OneIn(2))
        {
            rows.Add("together,Ada; Ben,");
        }

        if (HasTeams && OneIn(2))
        {
            rows.Add("apart,Ben; Cleo; Dev,");
        }

        return rows.Count == 0 ? [] : ["rule,student,topic", .. rows];
    }

    private List<string> MakeFlags()
    {
        List<string> flags = ["--objective", Objectives[number % 4], "--unranked", number / 4 % 2 == 0 ? "avoid" : "next"];
        if (OneIn(2))
        {
            flags.AddRange("--min-picks", $"{Next(5)}");
        }

        if (OneIn(3))
        {
            flags.AddRange("--max-per-theme", Rankings.Count > 7 ? "3" : "2");
        }

        return flags;
    }

    private static string Cell(bool isFilled, string text) => isFilled ? text : "";

    private string TakeNearTheTop(List<string> left)
    {
        var code = left[Next(Math.Min(3, left.Count))];
        left.Remove(code);
        return code;
    }

    private bool OneIn(int cases) => Next(cases) == 0;

    private int Next(int bound) => random.Next(bound);
}
