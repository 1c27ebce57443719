using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Indexing;

namespace TopicBot.Assigning.Solving.Networks;

/// <summary>A node through which students reach the topics that they have no arc to, all at one rank.</summary>
/// <param name="BarredTopics">The topics that it does not lead to.</param>
/// <param name="IsStandIn">It stands for the far end of long rankings, at a rank no worse than any there.</param>
internal sealed record TopicPool(int Node, int Rank, int[] BarredTopics, bool IsStandIn, ulong Ticket)
{
    /// <summary>The index of the role that its places are in.</summary>
    public int Role { get; init; }

    /// <summary>What all who come in have in common.</summary>
    public required TagProfile Profile { get; init; }

    /// <summary>
    /// If set, it leads only to topics of this one's weight, and its entries charge the rank. All priority classes can then share
    /// it, where a full order would otherwise need a pool for each student.
    /// </summary>
    public int? PricedTopic { get; init; }

    /// <summary>In the order of the lot.</summary>
    public List<(IndexedStudent Student, int Arc)> Entries { get; } = [];

    /// <summary>The arcs to topics.</summary>
    public List<int> Exits { get; } = [];

    /// <summary>What tells it from other pools of its rank. Empty with no tags or priorities, as the lot requires.</summary>
    public static string KeySuffix(TagProfile profile, int? pricedTopic) =>
        pricedTopic is null ? profile.Key : $"{profile.Key}\n{pricedTopic}";

    public bool LeadsTo(int topic, Topic[] topics) => !BarredTopics.Contains(topic)
        && !Profile.ClosedTopics.Contains(topic)
        && (PricedTopic is not { } priced || topics[priced].Weight == topics[topic].Weight);

    /// <summary>A stand-in draws zero, so as to look no worse than any topic it stands for.</summary>
    public int LotDraw(ulong ticket)
    {
        if (IsStandIn)
        {
            return 0;
        }

        return TieBreakLot.Draw(Ticket, ticket);
    }

    public IEnumerable<IndexedStudent> StudentsIn(int[] flow) =>
        Entries.Where(entry => flow[entry.Arc] > 0).Select(entry => entry.Student);

    /// <summary>Each topic, once for each student whom the pool sends there.</summary>
    public int[] TopicsIn(FlowNetwork network, int[] flow) =>
        [.. Exits.Where(arc => flow[arc] > 0).SelectMany(arc => Enumerable.Repeat(network.Arcs[arc].Topic, flow[arc]))];

    /// <summary>Adds the arc to a topic, once all who could come are known.</summary>
    /// <param name="entrance">The node by which they come to the topic.</param>
    public void AddExit(FlowNetwork network, int topic, int entrance, int seats, ulong topicTicket)
    {
        var exit = new FlowArc(Node, entrance, 0, Math.Min(seats, Entries.Count))
        {
            IsOtherRole = Role > 0,
            Rank = PricedTopic is null ? Rank : 0,
            Topic = topic,
            LotDraw = LotDraw(topicTicket),
        };
        Exits.Add(network.AddArc(exit));
    }

    /// <summary>
    /// Hands out the seats in the order of the lot. Whoever is barred from theirs trades it, if anyone can take it.
    /// </summary>
    public IEnumerable<(IndexedStudent Student, int Topic)> SeatsIn(FlowNetwork network, int[] flow)
    {
        IndexedStudent[] students = [.. StudentsIn(flow)];
        var topics = TopicsIn(network, flow);
        for (var seat = 0; seat < students.Length; seat++)
        {
            if (students[seat].BarredTopics.Contains(topics[seat]))
            {
                TradeIfPossible(seat, students, topics);
            }
        }

        return students.Zip(topics);
    }

    private static void TradeIfPossible(int seat, IndexedStudent[] students, int[] topics)
    {
        var unwanted = topics[seat];
        for (var other = 0; other < students.Length; other++)
        {
            if (!students[seat].BarredTopics.Contains(topics[other]) && !students[other].BarredTopics.Contains(unwanted))
            {
                topics[seat] = topics[other];
                topics[other] = unwanted;
                return;
            }
        }
    }
}
