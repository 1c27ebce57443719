using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Indexing;

namespace TopicBot.Assigning.Solving.Networks;

/// <summary>
/// Hands the seats that pools lead to out to those who took the pools, so that each fits with the student's other places. It
/// deals in the order of the lot, and then trades misfits within their pool, for a fixed amount of work. It may fail where a
/// longer search would not.
/// </summary>
internal sealed class PoolDealer
{
    private const int MostTrials = 400_000;
    private const int MostTrialsPerSeat = 3_000;
    private const int MostPartners = 400;

    private readonly IndexedCourse course;
    private readonly List<TopicArrival> direct;
    private readonly List<Seat[]> seatsByPool = [];
    private readonly Dictionary<IndexedStudent, List<Seat>> seatsByStudent;

    /// <param name="direct">The places that came by no pool.</param>
    public PoolDealer(
        IndexedCourse course, IEnumerable<TopicArrival> direct, IEnumerable<TopicPool> pools, FlowNetwork network, int[] flow)
    {
        this.course = course;
        this.direct = [.. direct];
        seatsByStudent = course.Students.ToDictionary(student => student, _ => new List<Seat>());
        foreach (var arrival in this.direct)
        {
            Array.ForEach(
                arrival.Students, student => seatsByStudent[student].Add(new(student, arrival.Role) { Topic = arrival.Topic }));
        }

        foreach (var pool in pools)
        {
            // Everyone's first seat comes before anyone's second, so that each student's lie far apart in the term.
            var turns =
                pool.Entries.SelectMany(entry => Enumerable.Range(0, flow[entry.Arc]), (entry, turn) => (entry.Student, turn));
            Seat[] seats = [.. turns.OrderBy(each => each.turn).Select(each => new Seat(each.Student, pool.Role))];
            Deal(seats, [.. pool.TopicsIn(network, flow).OrderBy(topic => course.Topics[topic].Date)]);
            seatsByPool.Add(seats);
        }

        TradeMisfits();
        Unseated = [.. Misfits().Select(misfit => misfit.Seat.Student).Distinct()];
    }

    /// <summary>Everyone's places. They keep the rules only if nobody is <see cref="Unseated"/>.</summary>
    public IEnumerable<TopicArrival> Arrivals => direct.Concat(
        seatsByPool.SelectMany(seats => seats).Select(seat => new TopicArrival([seat.Student], seat.Topic) { Role = seat.Role }));

    /// <summary>Those for whom no seat that fits was found.</summary>
    public List<IndexedStudent> Unseated { get; }

    private void Deal(Seat[] seats, int[] topics)
    {
        foreach (var (index, seat) in seats.Index())
        {
            var fitting = Math.Max(index, Array.FindIndex(topics, index, topic => ClashesOf(seat, topic) == 0));
            (topics[index], topics[fitting]) = (topics[fitting], topics[index]);
            seat.Topic = topics[index];
            seatsByStudent[seat.Student].Add(seat);
        }
    }

    private List<(Seat Seat, Seat[] Pool)> Misfits() =>
    [
        .. seatsByPool.SelectMany(seats => seats, (seats, seat) => (seat, seats))
            .Where(each => ClashesOf(each.seat, each.seat.Topic) > 0),
    ];

    private void TradeMisfits()
    {
        var seatCount = seatsByPool.Sum(seats => seats.Length);
        var trialsLeft = Math.Min(MostTrials, (long)MostTrialsPerSeat * seatCount);
        ulong draws = 0;
        for (var misfits = Misfits(); misfits.Count > 0 && trialsLeft > 0; misfits = Misfits())
        {
            trialsLeft -= seatCount;
            var toTrade = misfits.TakeWhile(_ => trialsLeft > 0).Where(each => ClashesOf(each.Seat, each.Seat.Topic) > 0);
            foreach (var (seat, pool) in toTrade)
            {
                Trade(seat, pool, start: TieBreakLot.Draw(++draws, seat.Student.Ticket));
                trialsLeft -= Math.Min(pool.Length, MostPartners);
            }
        }
    }

    /// <summary>Makes the best trade. One that changes nothing in all is made too, since it may lead on to a better.</summary>
    private void Trade(Seat seat, Seat[] pool, int start)
    {
        var partners = Enumerable.Range(start, Math.Min(pool.Length, MostPartners))
            .Select(index => pool[index % pool.Length])
            .Where(other => other.Student != seat.Student && other.Topic != seat.Topic);
        int Change(Seat other) =>
            ClashesOf(seat, other.Topic) + ClashesOf(other, seat.Topic)
                - ClashesOf(seat, seat.Topic) - ClashesOf(other, other.Topic);

        if (partners.MinBy(Change) is { } partner && Change(partner) <= 0)
        {
            (seat.Topic, partner.Topic) = (partner.Topic, seat.Topic);
        }
    }

    /// <summary>How many things would stand against a topic in that seat.</summary>
    private int ClashesOf(Seat seat, int topic)
    {
        var clashes = seat.Student.MayTake(topic, seat.Role) ? 0 : 1;
        foreach (var other in seatsByStudent[seat.Student])
        {
            var isRival = other.Topic == topic
                || course.Policy.AreTooClose(course.Topics[other.Topic].Date, course.Topics[topic].Date);
            clashes += other != seat && isRival ? 1 : 0;
        }

        return clashes;
    }

    private sealed class Seat(IndexedStudent student, int role)
    {
        public IndexedStudent Student => student;

        public int Role => role;

        public int Topic { get; set; }
    }
}
