using TopicBot.Assigning.Courses;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Parsing.Topics;

/// <summary>Finds the topics that people mean by what they type.</summary>
public sealed class TopicFinder
{
    /// <summary>What a spreadsheet's cell holds, so that any ranking can be exported.</summary>
    private const int MaxRankingLength = 32_767;

    private const int MostCodesSuggested = 5;

    private static readonly char[] Quotes = ['"', '\'', '“', '”', '‘', '’', '[', ']', '#'];
    private static readonly char[] AroundCode = [' ', ':', '-', '–', '—', '(', ')', '[', ']', '.'];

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
        if (Find(text) is { } exact)
        {
            return exact;
        }

        var bare = ListMarks.Strip(text);
        if (Spelling.Nearest(bare, topics.SelectMany(Names)) is { } name)
        {
            return topics.First(topic => topic.Code == name || topic.Title == name);
        }

        if (string.IsNullOrWhiteSpace(bare))
        {
            return null;
        }

        return TopicSearch.Matching(topics, bare).FirstOrDefault();
    }

    /// <summary>Topics that hold all the words, best first, or else the nearest. No words give the whole menu.</summary>
    public IReadOnlyList<Topic> Search(string words)
    {
        List<Topic> found = [.. TopicSearch.Matching(topics, words)];
        if (found.Count == 0 && Nearest(words) is { } nearest)
        {
            found.Add(nearest);
        }

        return found;
    }

    /// <summary>Reads codes or titles, best first, as in <c>Mat06 Fra00=Hwa03</c>, where "=" makes a tie.</summary>
    public ParseOutcome<Ranking> ReadRanking(string typed) => ParseDiagnostics.Attempt(() =>
    {
        if (typed.Length > MaxRankingLength)
        {
            throw ParseDiagnostics.TooMany("the ranking", MaxRankingLength, "characters");
        }

        var diagnostics = new ParseDiagnostics();
        var list = ReadList(typed);
        foreach (var unknown in list.Unknown)
        {
            diagnostics.Fail("", NotFound(unknown));
        }

        foreach (var repeated in list.Tiers.SelectMany(tier => tier).CountBy(code => code).Where(code => code.Value > 1))
        {
            diagnostics.Warn(Quote(byCode[repeated.Key].Title), "listed more than once, so its first place counts.");
        }

        var outcome = diagnostics.Result(new Ranking(list.Tiers));
        if (outcome is ParseFailure<Ranking> failure && list.Unknown.Any(unknown => Suggested(unknown) is not null))
        {
            return failure with { Correction = WithNearMisses(typed) };
        }

        return outcome;
    });

    /// <summary>The topic with exactly this code.</summary>
    public Topic? WithCode(string code) => byCode.GetValueOrDefault(code);

    /// <summary>Reads one topic or several.</summary>
    public TopicList ReadList(string text)
    {
        if (FindSpelled(text) is { } only)
        {
            return new([[only.Code]], []);
        }

        var list = new TopicListReader(text, index.Value, this).Read();
        if (list.Unknown.Count > 0 && FindDecorated(text) is { } decorated)
        {
            return new([[decorated.Code]], []);
        }

        return list;
    }

    /// <summary>Says why the text names no topic, and what to write instead.</summary>
    public string NotFound(string text)
    {
        var key = TopicIndex.Key(text);
        if (!index.Value.IsShared(key))
        {
            return $"{Quote(text)} is not on the menu. {Suggestion(text)}";
        }

        var codes = topics.Where(topic => Names(topic).Any(name => TopicIndex.Key(ListMarks.Strip(name)) == key))
            .Select(topic => topic.Code);
        return $"{Quote(text)} fits several topics. Use a code: {string.Join(" or ", codes.Take(MostCodesSuggested))}.";
    }

    /// <summary>The topic that <see cref="NotFound"/> asks about with "did you mean", if it does.</summary>
    public Topic? Suggested(string text) =>
        index.Value.IsShared(TopicIndex.Key(text)) || IsStrayNumber(text) ? null : Nearest(text);

    private static string[] Names(Topic topic)
    {
        if (topic.Code == topic.Title)
        {
            return [topic.Code];
        }

        return [topic.Code, topic.Title];
    }

    private static string Squash(string text) => TopicIndex.Key(text).Replace(" ", "").Replace("-", "").Replace("&", "and");

    private string WithNearMisses(string typed)
    {
        var list = new TopicListReader(typed, index.Value, this) { TakesNearMisses = true }.Read();
        return string.Join(", ", list.Tiers.Select(tier => string.Join('=', tier)));
    }

    private bool IsStrayNumber(string text) =>
        text.All(char.IsAsciiDigit) && !topics.Any(topic => topic.Code.All(char.IsAsciiDigit));

    private string Suggestion(string text)
    {
        if (IsStrayNumber(text))
        {
            return "Topics have no numbers here, so use a code or a title.";
        }

        if (Nearest(text) is not { } nearest)
        {
            return "Use a topic's code or title.";
        }

        var code = nearest.Title == nearest.Code ? "" : $" ({nearest.Code})";
        return $"Did you mean {Quote(nearest.Title)}{code}?";
    }

    private Topic? FindSpelled(string text) => WithCode(text) ?? index.Value.Find(TopicIndex.Key(text));

    /// <summary>As forms and people dress a topic up: "3. Calm technology", "B1: Calm technology", "b 1".</summary>
    private Topic? FindDecorated(string text)
    {
        var bare = ListMarks.Strip(text).Trim();
        return FindSpelled(bare) ?? FindSpelled(bare.Trim(Quotes)) ?? FindByCodeAndTitle(bare) ?? FindSquashed(bare);
    }

    private Topic? FindSquashed(string text)
    {
        var matches = bySquashedName.Value[Squash(text)].ToList();
        return matches.Count == 1 ? matches[0] : null;
    }

    /// <summary>The code may stand first or last.</summary>
    private Topic? FindByCodeAndTitle(string text)
    {
        var words = text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        if (words.Length < 2)
        {
            return null;
        }

        return FindByCodeAndTitle(words[0], words[1..]) ?? FindByCodeAndTitle(words[^1], words[..^1]);
    }

    private Topic? FindByCodeAndTitle(string code, string[] titleWords)
    {
        if (FindSpelled(code.Trim(AroundCode)) is not { } topic)
        {
            return null;
        }

        var title = string.Join(' ', titleWords).Trim(AroundCode);
        if (Squash(title) == Squash(topic.Title.Trim(AroundCode)))
        {
            return topic;
        }

        return null;
    }
}
