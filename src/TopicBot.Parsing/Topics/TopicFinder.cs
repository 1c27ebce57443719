using TopicBot.Assigning.Courses;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;

namespace TopicBot.Parsing.Topics;

/// <summary>Finds the topics that people mean by what they type.</summary>
public sealed class TopicFinder
{
    /// <summary>What a spreadsheet's cell holds, so that any ranking can be exported.</summary>
    private const int MaxRankingLength = 32_767;

    private readonly IReadOnlyList<Topic> topics;
    private readonly Dictionary<string, Topic> byCode;

    // Files of exact codes, which the largest are, never pay for these.
    private readonly Lazy<TopicIndex> index;
    private readonly Lazy<ILookup<string, Topic>> bySquashedName;

    public TopicFinder(Menu menu)
    {
        topics = menu.Topics;
        byCode = topics.ToDictionary(topic => topic.Code);
        index = new(() => new(topics));
        bySquashedName = new(() => topics
            .SelectMany(topic => Names(topic).Select(Squash).Distinct(), (topic, name) => (topic, name))
            .ToLookup(each => each.name, each => each.topic));
    }

    /// <summary>The one topic with this code or title, through case, spacing, accents, quotes and a list number.</summary>
    public Topic? Find(string text) => FindSpelled(text) ?? FindDecorated(text);

    /// <summary>The topic that was most likely meant, if any is close.</summary>
    public Topic? Nearest(string text)
    {
        var bare = ListMarks.Strip(text);
        return Find(text) ?? (Spelling.Nearest(bare, topics.SelectMany(Names)) is { } name
            ? topics.First(topic => topic.Code == name || topic.Title == name)
            : string.IsNullOrWhiteSpace(bare) ? null : Matching(bare).FirstOrDefault());
    }

    /// <summary>Topics that hold all the words, best first, or else the nearest. No words give the whole menu.</summary>
    public IReadOnlyList<Topic> Search(string words)
    {
        List<Topic> found = [.. Matching(words)];
        return found.Count == 0 && Nearest(words) is { } nearest ? [nearest] : found;
    }

    /// <summary>Reads codes or titles, best first, as in <c>Mat06 Fra00=Hwa03</c>, where "=" makes a tie.</summary>
    public ParseOutcome<Ranking> ReadRanking(string typed) => ParseDiagnostics.Attempt(() =>
    {
        if (typed.Length > MaxRankingLength)
        {
            throw ParseDiagnostics.TooMany("the ranking", MaxRankingLength, "characters");
        }

        var notes = new ParseDiagnostics();
        var list = ReadList(typed);
        foreach (var unknown in list.Unknown)
        {
            notes.Fail("", NotFound(unknown));
        }

        foreach (var repeated in list.Tiers.SelectMany(tier => tier).CountBy(code => code).Where(code => code.Value > 1))
        {
            notes.Warn(ParseDiagnostics.Quote(byCode[repeated.Key].Title), "listed more than once, so its first place counts.");
        }

        return notes.Result(new Ranking(list.Tiers));
    });

    public Topic? WithCode(string code) => byCode.GetValueOrDefault(code);

    /// <summary>Reads one topic or several.</summary>
    public TopicList ReadList(string text)
    {
        if (FindSpelled(text) is { } only)
        {
            return new([[only.Code]], []);
        }

        var list = TopicList.Read(text, index.Value, this);
        return list.Unknown.Count > 0 && FindDecorated(text) is { } decorated ? new([[decorated.Code]], []) : list;
    }

    /// <summary>Says why the text names no topic, and what to write instead.</summary>
    public string NotFound(string text)
    {
        var key = TopicIndex.Key(text);
        if (index.Value.IsShared(key))
        {
            var codes = topics.Where(topic => Names(topic).Any(name => TopicIndex.Key(ListMarks.Strip(name)) == key));
            return $"{ParseDiagnostics.Quote(text)} fits several topics. "
                + $"Use a code: {string.Join(" or ", codes.Take(5).Select(topic => topic.Code))}.";
        }

        return $"{ParseDiagnostics.Quote(text)} is not on the menu. " + Nearest(text) switch
        {
            _ when text.All(char.IsAsciiDigit) && !topics.Any(topic => topic.Code.All(char.IsAsciiDigit)) =>
                "Topics have no numbers here, so use a code or a title.",
            null => "Use a topic's code or title.",
            var near when near.Title == near.Code => $"Did you mean {ParseDiagnostics.Quote(near.Title)}?",
            var near => $"Did you mean {ParseDiagnostics.Quote(near.Title)} ({near.Code})?",
        };
    }

    private static string[] Names(Topic topic) => topic.Code == topic.Title ? [topic.Code] : [topic.Code, topic.Title];

    private static string Squash(string text) => TopicIndex.Key(text).Replace(" ", "").Replace("-", "").Replace("&", "and");

    /// <summary>Lower is better; null is no match.</summary>
    private static int? Fit(Topic topic, string wanted, string[] words)
    {
        var (code, title) = (Spelling.Fold(topic.Code), Spelling.Fold(topic.Title));
        var name = $" {code} {title}";
        return wanted switch
        {
            _ when code == wanted || title == wanted => 0,
            _ when code.StartsWith(wanted, StringComparison.Ordinal) || title.StartsWith(wanted, StringComparison.Ordinal) => 1,
            _ when words.All(word => name.Contains($" {word}")) => 2,
            _ when words.All(name.Contains) => 3,
            _ when words.All(Spelling.Fold($"{name} {topic.Theme} {topic.Supervisor} {topic.Description}").Contains) => 4,
            _ => null,
        };
    }

    private Topic? FindSpelled(string text) => WithCode(text) ?? index.Value.Find(TopicIndex.Key(text));

    /// <summary>As forms and people dress a topic up: "3. Calm technology", "B1: Calm technology", "b 1".</summary>
    private Topic? FindDecorated(string text)
    {
        var bare = ListMarks.Strip(text).Trim();
        return FindSpelled(bare)
            ?? FindSpelled(bare.Trim('"', '\'', '“', '”', '‘', '’', '[', ']', '#'))
            ?? FindByCodeAndTitle(bare)
            ?? (bySquashedName.Value[Squash(bare)].ToList() is [var only] ? only : null);
    }

    private Topic? FindByCodeAndTitle(string text)
    {
        char[] joints = [' ', ':', '-', '–', '—', '(', ')', '[', ']', '.'];
        var words = text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return words.Length < 2 ? null : Both(words[0], words[1..]) ?? Both(words[^1], words[..^1]);

        Topic? Both(string code, string[] title) =>
            FindSpelled(code.Trim(joints)) is { } topic
            && Squash(string.Join(' ', title).Trim(joints)) == Squash(topic.Title.Trim(joints)) ? topic : null;
    }

    private IEnumerable<Topic> Matching(string words)
    {
        var wanted = Spelling.Fold(words);
        var parts = wanted.Split(' ');
        return wanted.Length == 0
            ? topics
            : topics.Select(topic => (Topic: topic, Fit: Fit(topic, wanted, parts)))
                .Where(each => each.Fit is not null).OrderBy(each => each.Fit).Select(each => each.Topic);
    }
}
