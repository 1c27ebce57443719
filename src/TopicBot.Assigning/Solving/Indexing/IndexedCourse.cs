using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Solving.Sets;

namespace TopicBot.Assigning.Solving.Indexing;

/// <summary>A course by numbers, in an order that owes nothing to the order of its rows.</summary>
internal sealed class IndexedCourse
{
    private readonly TieBreakLot lot;
    private readonly Dictionary<string, int> topicIndices;

    public IndexedCourse(Course source, Allocation? keep, SearchDepth depth)
    {
        Source = source;
        Depth = depth;
        lot = new(source.Seed);
        Topics = [.. source.Menu.Topics.OrderBy(topic => topic.Code, StringComparer.Ordinal)];
        topicIndices = Topics.Index().ToDictionary(topic => topic.Item.Code, topic => topic.Index);
        TopicTickets = [.. Topics.Select(topic => Ticket("topic", topic.Code))];
        Students = [.. source.Students.Select(student => IndexStudent(student, keep)).OrderBy(student => student.Ticket)];
        HeaviestTopic = Topics.Length == 0 ? 0 : Topics.Index().MaxBy(topic => topic.Item.Weight).Index;
        AddRules([.. source.Rules, .. source.Teams().Select(KeepTogether)]);
    }

    public Course Source { get; }

    public SearchDepth Depth { get; }

    public Topic[] Topics { get; }

    public ulong[] TopicTickets { get; }

    /// <summary>In the order of the lot.</summary>
    public IndexedStudent[] Students { get; }

    /// <summary>The topic on which a rank costs least.</summary>
    public int HeaviestTopic { get; }

    /// <summary>Rules that share a student make one team. In the order of the lot.</summary>
    public List<IndexedTeam> Teams { get; } = [];

    /// <summary>From 1, for a student alone, up.</summary>
    public int[] TeamSizes => field ??= [.. Teams.Select(team => team.Size).Append(1).Distinct().Order()];

    /// <summary>Each is some students of whom no two get the same topic.</summary>
    public List<IndexedStudent[]> KeptApart { get; } = [];

    public int IndexOf(string code) => topicIndices[code];

    public int[] IndicesOf(IEnumerable<Topic> topics) => [.. topics.Select(topic => IndexOf(topic.Code)).Order()];

    /// <summary>By topic, a student's ranks in their first so many tiers.</summary>
    public Dictionary<int, int> RanksOf(IndexedStudent student, int tiers)
    {
        var ranking = student.Ranking;
        var tierCount = Math.Min(tiers, ranking.Tiers.Count);
        Dictionary<int, int> ranks = new(tierCount);
        for (var tier = 0; tier < tierCount; tier++)
        {
            foreach (var code in ranking.TierAt(tier))
            {
                ranks[IndexOf(code)] = tier + 1;
            }
        }

        return ranks;
    }

    /// <summary>Only a search that draws the lot pays for the hashes.</summary>
    public ulong Ticket(string kind, string name)
    {
        if (Depth == SearchDepth.Lot)
        {
            return lot.Ticket(kind, name);
        }

        return 0;
    }

    private static PersonalRule KeepTogether(Student[] team) =>
        new(PersonalRuleKind.Together, [.. team.Select(member => member.Id)]);

    private int? FindIndex(string? code)
    {
        if (code is not null && topicIndices.TryGetValue(code, out var index))
        {
            return index;
        }

        return null;
    }

    private IndexedStudent IndexStudent(Student student, Allocation? keep)
    {
        var ignoresRanks = Depth == SearchDepth.AnyAssignment;
        var ranking = ignoresRanks ? Ranking.Empty : student.Ranking;
        var kept = keep?.PlacesOf(student.Id).FirstOrDefault();
        var indexed = new IndexedStudent(student.Id, ranking, Ticket("student", student.Id))
        {
            ShieldedRank = ignoresRanks ? null : Source.Policy.ShieldedRank(student),
            KeptTopic = FindIndex(kept?.Topic),
            KeptGroup = kept?.Group ?? 1,
        };
        foreach (var code in student.Vetoes)
        {
            Bar(indexed, code);
        }

        return indexed;
    }

    private void AddRules(List<PersonalRule> rules)
    {
        if (rules.Count == 0)
        {
            return;
        }

        var positions = Students.Index().ToDictionary(student => student.Item.Id, student => student.Index);
        var together = new DisjointSets(Students.Length);
        foreach (var rule in rules)
        {
            int[] members = [.. rule.Students.Distinct().Where(positions.ContainsKey).Select(id => positions[id]).Order()];
            if (rule.Kind == PersonalRuleKind.Together)
            {
                Array.ForEach(members, member => together.Join(members[0], member));
            }
            else
            {
                AddRule(rule, Array.ConvertAll(members, member => Students[member]));
            }
        }

        foreach (var set in Students.Index().GroupBy(student => together.Find(student.Index), student => student.Item))
        {
            AddTeamIfLinked([.. set]);
        }
    }

    private void AddRule(PersonalRule rule, IndexedStudent[] members)
    {
        switch (rule.Kind)
        {
            case PersonalRuleKind.Pin:
                Array.ForEach(members, member => Pin(member, rule.Topic));
                break;
            case PersonalRuleKind.Forbid:
                Array.ForEach(members, member => Bar(member, rule.Topic));
                break;
            case PersonalRuleKind.Apart when members.Length > 1:
                KeptApart.Add(members);
                Array.ForEach(members, member => member.IsKeptApart = true);
                break;
        }
    }

    private void AddTeamIfLinked(IndexedStudent[] members)
    {
        if (members.Length == 1 && !members[0].IsKeptApart)
        {
            return;
        }

        var team = new IndexedTeam(members);
        Teams.Add(team);
        Array.ForEach(members, member => member.Team = team);
    }

    /// <summary>A pin to a topic off the menu, or a second pin to another topic, leaves the student none.</summary>
    private void Pin(IndexedStudent student, string? code)
    {
        if (FindIndex(code) is { } topic && (student.PinnedTopics is null || student.PinnedTopics.Contains(topic)))
        {
            student.PinnedTopics = [topic];
        }
        else
        {
            student.PinnedTopics = [];
        }
    }

    private void Bar(IndexedStudent student, string? code)
    {
        if (FindIndex(code) is { } topic)
        {
            student.BarredTopics.Add(topic);
        }
    }
}
