using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Solving.Sets;

namespace TopicBot.Assigning.Solving.Indexing;

/// <summary>A course by numbers, in an order that owes nothing to the order of its rows.</summary>
internal sealed class IndexedCourse
{
    private readonly TieBreakLot lot;
    private readonly Dictionary<string, int> topicIndices;
    private readonly ILookup<DateOnly?, int> topicsByDate;
    private readonly TagProfileFactory profiles;
    private readonly Dictionary<int, int> classesByPriority;

    public IndexedCourse(Course source, Allocation? keep, SearchDepth depth)
    {
        Source = source;
        Depth = depth;
        lot = new(source.Seed);
        Topics = [.. source.Menu.Topics.OrderBy(topic => topic.Code, StringComparer.Ordinal)];
        topicIndices = Topics.Index().ToDictionary(topic => topic.Item.Code, topic => topic.Index);
        topicsByDate = Topics.Index().ToLookup(topic => topic.Item.Date, topic => topic.Index);
        TopicTickets = [.. Topics.Select(topic => Ticket("topic", topic.Code))];
        profiles = new(source, Topics);
        var priorities = source.Students.Select(student => student.Priority).Distinct().OrderDescending();
        classesByPriority = priorities.Index().ToDictionary(priority => priority.Item, priority => priority.Index);
        Students = [.. source.Students.Select(student => IndexStudent(student, keep)).OrderBy(student => student.Ticket)];
        HasSeveralPlaces = source.HasSeveralPlaces() || Students.Any(student => student.Kept.Length > 1);
        HeaviestTopic = Topics.Length == 0 ? 0 : Topics.Index().MaxBy(topic => topic.Item.Weight).Index;
        AddRules([.. source.Rules, .. source.Teams().Select(KeepTogether)]);
    }

    public Course Source { get; }

    public CoursePolicy Policy => Source.Policy;

    public SearchDepth Depth { get; }

    /// <summary>Some student has, or had in the result under repair, other than exactly one place.</summary>
    public bool HasSeveralPlaces { get; }

    public Topic[] Topics { get; }

    public ulong[] TopicTickets { get; }

    /// <summary>In the order of the lot.</summary>
    public IndexedStudent[] Students { get; }

    /// <summary>The topic on which a rank costs least.</summary>
    public int HeaviestTopic { get; }

    /// <summary>Rules that share a student make one team. In the order of the lot.</summary>
    public List<IndexedTeam> Teams { get; } = [];

    /// <summary>Of its teams and of its students alone, the smallest first.</summary>
    public TeamShape[] Shapes => field ??=
    [
        .. Students.Select(student => student.Profile.Shape)
            .Concat(Teams.Select(team => team.Shape))
            .DefaultIfEmpty(Untagged)
            .Distinct()
            .OrderBy(shape => shape.Size)
            .ThenBy(shape => shape.ToString(), StringComparer.Ordinal),
    ];

    /// <summary>The shape of a student alone who has no tags.</summary>
    public TeamShape Untagged => profiles.For(TagSet.None).Shape;

    /// <summary>In the order of <see cref="TeamShape.Tagged"/>.</summary>
    public Quota[] Quotas => profiles.Quotas;

    public int PriorityClasses => classesByPriority.Count;

    public bool IgnoresRanks => Depth < SearchDepth.BestScore;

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
        var ranking = IgnoresRanks ? Ranking.Empty : student.Ranking;
        var indexed = new IndexedStudent(student, ranking, Ticket("student", student.Id))
        {
            Profile = profiles.For(student.Tags),
            PriorityClass = classesByPriority[student.Priority],
            ShieldedRank = IgnoresRanks ? null : Source.Policy.ShieldedRank(student),
            Kept = keep is null ? [] : [.. IndexPlaces(keep.PlacesOf(student.Id))],
        };
        foreach (var code in student.Vetoes)
        {
            Bar(indexed, code);
        }

        if (student.Away.Count + student.PastPlaces.Count > 0)
        {
            indexed.BarredTopics.UnionWith(TopicsClosedByDates(student));
        }

        return indexed;
    }

    /// <summary>Only those whose topic and role the course has. A group counts in the first role alone.</summary>
    private IEnumerable<IndexedPlace> IndexPlaces(IEnumerable<Place> places) => places
        .Select(place => IndexPlace(place.Topic, place.Role) with { Group = place.IsFirstRole ? place.Group : 1 })
        .Where(place => place is { Topic: >= 0, Role: >= 0 })
        .DistinctBy(place => place.Topic);

    private IndexedPlace IndexPlace(string? code, string? role) => new(FindIndex(code) ?? -1, Policy.Roles.IndexOf(role));

    private IEnumerable<int> TopicsClosedByDates(Student student)
    {
        var had = student.PastPlaces.Select(place => FindIndex(place.Topic)).OfType<int>();
        var tooSoon = topicsByDate.Where(day => student.PastPlaces.Any(place => Policy.AreTooClose(place.Date, day.Key)));
        return [.. student.Away.SelectMany(day => topicsByDate[day]), .. had, .. tooSoon.SelectMany(topics => topics)];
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
                Array.ForEach(members, member => member.Pins = [.. member.Pins.Union([IndexPlace(rule.Topic, rule.Role)])]);
                break;
            case PersonalRuleKind.Forbid when rule.Role is null:
                Array.ForEach(members, member => Bar(member, rule.Topic));
                break;
            case PersonalRuleKind.Forbid:
                Array.ForEach(
                    members, member => member.BarredPlaces = [.. member.BarredPlaces, IndexPlace(rule.Topic, rule.Role)]);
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

    private void Bar(IndexedStudent student, string? code)
    {
        if (FindIndex(code) is { } topic)
        {
            student.BarredTopics.Add(topic);
        }
    }
}
