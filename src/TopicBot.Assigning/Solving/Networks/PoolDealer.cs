using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Indexing;

namespace TopicBot.Assigning.Solving.Networks;

/// <summary>
/// Hands the seats that pools lead to out to those who took the pools, so that each fits with the student's other places. It goes in
/// the order of the lot, and trades a seat where it must. It may fail where a longer search would not.
/// </summary>
internal sealed class PoolDealer
{
    private readonly IndexedCourse course;
    private readonly Dictionary<IndexedStudent, List<int>> topicsHeld;

    /// <param name="direct">The places that came by no pool.</param>
    public PoolDealer(
        IndexedCourse course, IEnumerable<TopicArrival> direct, IEnumerable<TopicPool> pools, FlowNetwork network, int[] flow)
    {
        this.course = course;
        Arrivals = [.. direct];
        topicsHeld = course.Students.ToDictionary(student => student, _ => new List<int>());
        foreach (var arrival in Arrivals)
        {
            Array.ForEach(arrival.Students, student => topicsHeld[student].Add(arrival.Topic));
        }

        foreach (var pool in pools)
        {
            // Everyone's first seat comes before anyone's second, since a topic's seats lie side by side.
            var turns = pool.Entries.SelectMany(entry => Enumerable.Range(0, flow[entry.Arc]), (entry, turn) => (entry.Student, turn));
            Deal([.. turns.OrderBy(each => each.turn).Select(each => each.Student)], pool.TopicsIn(network, flow), pool.Role);
        }
    }

    /// <summary>Everyone's places. They are complete only if nobody is <see cref="Unseated"/>.</summary>
    public List<TopicArrival> Arrivals { get; }

    /// <summary>Those for whom no seat that fits was found.</summary>
    public List<IndexedStudent> Unseated { get; } = [];

    private void Deal(IndexedStudent[] students, int[] topics, int role)
    {
        for (var seat = 0; seat < students.Length; seat++)
        {
            if (!TryTakeFreeSeat(seat, students, topics, role) && !TryTrade(seat, students, topics, role))
            {
                Unseated.Add(students[seat]);
            }

            topicsHeld[students[seat]].Add(topics[seat]);
        }

        Arrivals.AddRange(students.Zip(topics, (student, topic) => new TopicArrival([student], topic) { Role = role }));
    }

    private bool TryTakeFreeSeat(int seat, IndexedStudent[] students, int[] topics, int role)
    {
        var free = Array.FindIndex(topics, seat, topic => Fits(students[seat], topic, role));
        if (free < 0)
        {
            return false;
        }

        (topics[seat], topics[free]) = (topics[free], topics[seat]);
        return true;
    }

    private bool TryTrade(int seat, IndexedStudent[] students, int[] topics, int role)
    {
        for (var other = 0; other < seat; other++)
        {
            var partner = students[other];
            if (partner == students[seat] || !Fits(students[seat], topics[other], role))
            {
                continue;
            }

            topicsHeld[partner].Remove(topics[other]);
            var canTrade = Fits(partner, topics[seat], role);
            if (canTrade)
            {
                (topics[seat], topics[other]) = (topics[other], topics[seat]);
            }

            topicsHeld[partner].Add(topics[other]);
            if (canTrade)
            {
                return true;
            }
        }

        return false;
    }

    private bool Fits(IndexedStudent student, int topic, int role)
    {
        var date = course.Topics[topic].Date;
        return student.MayTake(topic, role)
            && !topicsHeld[student].Exists(held => held == topic || course.Policy.AreTooClose(course.Topics[held].Date, date));
    }
}
