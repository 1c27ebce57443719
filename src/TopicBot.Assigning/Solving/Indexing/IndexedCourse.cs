using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;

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

        var studentsById = Students.ToDictionary(student => student.Id);
        foreach (var rule in source.Rules)
        {
            var members = rule.Students.Distinct().Where(studentsById.ContainsKey).Select(id => studentsById[id]);
            AddRule(rule, [.. members]);
        }
    }

    public Course Source { get; }

    public SearchDepth Depth { get; }

    public Topic[] Topics { get; }

    public ulong[] TopicTickets { get; }

    /// <summary>In the order of the lot.</summary>
    public IndexedStudent[] Students { get; }

    /// <summary>The rules that keep students together or apart.</summary>
    public List<(PersonalRuleKind Kind, IndexedStudent[] Members)> Links { get; } = [];

    public int IndexOf(string code) => topicIndices[code];

    public int[] IndicesOf(IEnumerable<Topic> topics) => [.. topics.Select(topic => IndexOf(topic.Code)).Order()];

    /// <summary>Only a search that draws the lot pays for the hashes.</summary>
    public ulong Ticket(string kind, string name)
    {
        if (Depth == SearchDepth.Lot)
        {
            return lot.Ticket(kind, name);
        }

        return 0;
    }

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
        var indexed = new IndexedStudent(student.Id, ranking, Ticket("student", student.Id))
        {
            ShieldedRank = ignoresRanks ? null : Source.Policy.ShieldedRank(student),
            KeptTopic = FindIndex(keep?.PlacesOf(student.Id).FirstOrDefault()?.Topic),
        };
        foreach (var code in student.Vetoes)
        {
            Bar(indexed, code);
        }

        return indexed;
    }

    private void AddRule(PersonalRule rule, IndexedStudent[] members)
    {
        var isLink = rule.Kind is PersonalRuleKind.Together or PersonalRuleKind.Apart && members.Length > 1;
        if (isLink)
        {
            Links.Add((rule.Kind, [.. members.OrderBy(member => member.Ticket)]));
        }

        foreach (var member in members)
        {
            member.IsLinked |= isLink;
            if (rule.Kind == PersonalRuleKind.Pin)
            {
                Pin(member, rule.Topic);
            }
            else if (rule.Kind == PersonalRuleKind.Forbid)
            {
                Bar(member, rule.Topic);
            }
        }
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
