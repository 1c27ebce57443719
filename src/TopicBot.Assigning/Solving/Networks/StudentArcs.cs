using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Indexing;

namespace TopicBot.Assigning.Solving.Networks;

/// <summary>Says what a topic costs a student, whether they go alone or in a team.</summary>
internal sealed class StudentArcs(IndexedCourse course)
{
    private readonly ulong shieldTicket = course.Ticket("shield", "");

    public int ShieldDraw(IndexedStudent student) => TieBreakLot.Draw(student.Ticket, shieldTicket);

    public FlowArc ToTopic(IndexedStudent student, int from, int to, int topic, int rank) => new(from, to, 0, 1)
    {
        IsMove = student.KeptTopic is { } kept && kept != topic,
        BreaksShield = rank > student.ShieldedRank,
        Rank = rank,
        Topic = topic,
        ShieldDraw = ShieldDraw(student),
        LotDraw = TieBreakLot.Draw(student.Ticket, course.TopicTickets[topic]),
    };
}
