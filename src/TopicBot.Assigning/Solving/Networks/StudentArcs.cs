using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Indexing;

namespace TopicBot.Assigning.Solving.Networks;

/// <summary>Says what a topic costs a student, whether they go alone or in a team.</summary>
internal sealed class StudentArcs(IndexedCourse course, MenuNetwork menu)
{
    private readonly ulong shieldTicket = course.Ticket("shield", "");

    /// <summary>The groups of the earlier result that some students could go straight back to, where groups are drawn.</summary>
    public IEnumerable<int> KeptGroups(IEnumerable<IndexedStudent> students, int topic)
    {
        if (!menu.GroupNetworks.ContainsKey(topic))
        {
            return [];
        }

        return students.Where(student => student.KeptTopic == topic).Select(student => student.KeptGroup).Distinct();
    }

    /// <param name="group">One of <see cref="KeptGroups"/>, or null for whichever has room.</param>
    public FlowArc ToTopic(IndexedStudent student, int from, int topic, int? group, int rank)
    {
        var to = group is { } kept
            ? menu.GroupNetworks[topic].NodeOfKept(kept, student.Shape)
            : menu.EntranceOf(topic, student.Shape);
        var stays = student.KeptTopic == topic && (group == student.KeptGroup || !menu.GroupNetworks.ContainsKey(topic));
        return At(student, from, to, topic, rank) with { IsMove = student.KeptTopic is not null && !stays };
    }

    /// <summary>It costs the least that a topic behind the pool could: the heaviest, with nothing drawn in the lot.</summary>
    public FlowArc ToTeamPool(IndexedStudent student, int from, int pool, int rank) =>
        At(student, from, pool, course.HeaviestTopic, rank) with { IsMove = student.KeptTopic is not null, LotDraw = 0 };

    /// <summary>
    /// A topic of each weight, in a course with priorities: see <see cref="TopicPool.PricedTopic"/>. Otherwise only null.
    /// </summary>
    public int?[] PricedTopics { get; } = course.PriorityClasses > 1 && !course.IgnoresRanks
        ? [.. course.Topics.Index().DistinctBy(topic => topic.Item.Weight).Select(topic => topic.Index)]
        : [null];

    /// <summary>As a rule the pool's exits charge the rank, since that depends on the topic's weight.</summary>
    public FlowArc ToPool(IndexedStudent student, int from, TopicPool pool) => new(from, pool.Node, 0, 1)
    {
        IsMove = student.KeptTopic is not null,
        BreaksShield = pool.Rank > student.ShieldedRank,
        PriorityClass = student.PriorityClass,
        Rank = pool.PricedTopic is null ? 0 : pool.Rank,
        Topic = pool.PricedTopic ?? 0,
        ShieldDraw = ShieldDraw(student),
        LotDraw = pool.LotDraw(student.Ticket),
    };

    public FlowArc At(IndexedStudent student, int from, int to, int topic, int rank) => new(from, to, 0, 1)
    {
        BreaksShield = rank > student.ShieldedRank,
        PriorityClass = student.PriorityClass,
        Rank = rank,
        Topic = topic,
        ShieldDraw = ShieldDraw(student),
        LotDraw = TieBreakLot.Draw(student.Ticket, course.TopicTickets[topic]),
    };

    private int ShieldDraw(IndexedStudent student) => TieBreakLot.Draw(student.Ticket, shieldTicket);
}
