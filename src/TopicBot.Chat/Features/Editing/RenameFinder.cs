using TopicBot.Assigning.Courses;
using TopicBot.Parsing.Text;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Features.Editing;

/// <summary>Finds the new topics of an edit that are, or may be, old ones under another title or code.</summary>
internal sealed class RenameFinder
{
    // Past this many pairs the menu is being replaced, not edited, and only equal titles count.
    private const int MostPairsCompared = 40_000;
    private const int ShortestTellingWord = 4;

    private readonly List<Topic> gone;
    private readonly List<Topic> added;
    private readonly List<TopicRename> found = [];

    private RenameFinder(IEnumerable<Topic> gone, IEnumerable<Topic> added)
    {
        this.gone = [.. gone];
        this.added = [.. added];
    }

    /// <summary>Only for topics that a student, a rule or the schedule refers to, since nothing else is lost with one.</summary>
    public static IReadOnlyList<TopicRename> Find(Round round, Menu edited)
    {
        var inUse = CodesInUse(round);
        var lacking = round.Menu.Topics.Concat(round.Withdrawn)
            .Where(topic => inUse.Contains(topic.Code) && !edited.Has(topic.Code));
        var finder = new RenameFinder(lacking, edited.TopicsNotIn(round.Menu).Where(topic => !inUse.Contains(topic.Code)));
        finder.PairEqual(topic => Spelling.Fold(topic.Title));
        finder.gone.RemoveAll(topic => !round.Menu.Has(topic.Code));
        finder.PairEqual(topic => topic.Link);
        if ((long)finder.gone.Count * finder.added.Count <= MostPairsCompared)
        {
            finder.PairSimilar();
            finder.PairInSamePlace(round.Menu, edited);
        }

        return finder.found;
    }

    private static HashSet<string> CodesInUse(Round round) =>
    [
        .. round.People.SelectMany(person => person.PickedCodes.Concat(person.Vetoes)),
        .. round.Rules.Select(rule => rule.Topic).OfType<string>(),
        .. round.Result?.Allocation.Topics ?? [],
        .. round.Plan?.FixedDates.Keys ?? [],
    ];

    private static HashSet<string> WordsOf(Topic topic)
    {
        var spaced = Spelling.Fold(topic.Title).Select(each => char.IsLetterOrDigit(each) ? each : ' ');
        return [.. string.Concat(spaced).Split(' ', StringSplitOptions.RemoveEmptyEntries)];
    }

    /// <summary>
    /// One title is the other with a slip corrected, or with words added. "Part 2" is not "Part 1" with words added.
    /// </summary>
    private static bool IsReworded(TitleWords one, TitleWords other)
    {
        if (Spelling.DifferByASlip(Spelling.Fold(one.Topic.Title), Spelling.Fold(other.Topic.Title)))
        {
            return true;
        }

        var differing = one.Words.Except(other.Words).Concat(other.Words.Except(one.Words));
        var isPart = one.Words.IsSubsetOf(other.Words) || other.Words.IsSubsetOf(one.Words);
        return isPart && one.Words.Overlaps(other.Words) && !differing.Any(IsNumbering);
    }

    private static bool IsNumbering(string word) => word.All(char.IsDigit) || word is "i" or "ii" or "iii" or "iv";

    private static int CountShared(TitleWords one, TitleWords other) =>
        one.Words.Count(word => word.Length >= ShortestTellingWord && other.Words.Contains(word));

    /// <summary>For each topic that the other menu lacks, the code of the last one before it that both have.</summary>
    private static Dictionary<string, string> Anchors(Menu menu, Menu other)
    {
        Dictionary<string, string> anchors = [];
        var anchor = "";
        foreach (var topic in menu.Topics)
        {
            anchor = other.Has(topic.Code) ? topic.Code : anchor;
            anchors[topic.Code] = anchor;
        }

        return anchors;
    }

    private void PairEqual(Func<Topic, string?> keyOf)
    {
        var addedByKey = added.ToLookup(keyOf);
        foreach (var namesakes in gone.GroupBy(keyOf).Where(group => group.Key is not null).ToList())
        {
            if (namesakes.ToList() is [var old] && addedByKey[namesakes.Key].ToList() is [var renamed])
            {
                Pair(old, renamed, isSure: true);
            }
        }
    }

    private void PairSimilar()
    {
        List<TitleWords> newTitles = [.. added.Select(topic => new TitleWords(topic, WordsOf(topic)))];
        var pairs = gone.Select(topic => new TitleWords(topic, WordsOf(topic)))
            .SelectMany(old => newTitles.Select(now => (Old: old, New: now, IsReworded: IsReworded(old, now))))
            .Where(pair => pair.IsReworded || CountShared(pair.Old, pair.New) > 0)
            .OrderByDescending(pair => (pair.IsReworded, CountShared(pair.Old, pair.New)))
            .ToList();
        var reworded = pairs.FindAll(pair => pair.IsReworded);
        foreach (var (old, now, isReworded) in pairs)
        {
            if (gone.Contains(old.Topic) && added.Contains(now.Topic))
            {
                // A topic that was split in two, or two that were merged, has rivals.
                var hasNoRival = reworded.Count(pair => pair.Old == old || pair.New == now) == 1;
                Pair(old.Topic, now.Topic, isSure: isReworded && hasNoRival);
            }
        }
    }

    /// <summary>A line that was typed over stands where the old one stood, though no word may be left of it.</summary>
    private void PairInSamePlace(Menu menu, Menu edited)
    {
        var (oldAnchors, newAnchors) = (Anchors(menu, edited), Anchors(edited, menu));
        var wasThere = menu.TopicsNotIn(edited).ToLookup(topic => oldAnchors[topic.Code]);
        var isThere = edited.TopicsNotIn(menu).ToLookup(topic => newAnchors[topic.Code]);
        foreach (var gap in wasThere.Where(gap => gap.Count() == isThere[gap.Key].Count()))
        {
            var pairs = gap.Zip(isThere[gap.Key]);
            foreach (var (old, now) in pairs.Where(pair => gone.Contains(pair.First) && added.Contains(pair.Second)))
            {
                Pair(old, now, isSure: false);
            }
        }
    }

    private void Pair(Topic old, Topic renamed, bool isSure)
    {
        found.Add(new(old.Code, renamed.Code, IsSame: isSure ? true : null));
        gone.Remove(old);
        added.Remove(renamed);
    }

    private sealed record TitleWords(Topic Topic, HashSet<string> Words);
}
