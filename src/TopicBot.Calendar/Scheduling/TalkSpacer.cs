using NodaTime;
using TopicBot.Assigning.Outcomes;

namespace TopicBot.Calendar.Scheduling;

/// <summary>
/// Rearranges talks among free slots until nobody is away for theirs or has two too close. It starts from the menu's order, and
/// each step mends one talk by the shortest move (a tabu search). Its work is fixed, so every machine ends with the same dates.
/// </summary>
internal sealed class TalkSpacer
{
    private const int MostTrials = 400_000;
    private const int MostStepsPerTalk = 100;
    private const int Empty = -1;

    private readonly int gap;
    private readonly int[] slotDays;
    private readonly Talk[] talks;

    /// <summary>By slot.</summary>
    private int[] occupants;

    private TalkSpacer(
        GroupKey[] waiting, LocalDate[] slots, IReadOnlyDictionary<GroupKey, LocalDate> settled, StudentAvailability students)
    {
        gap = students.GapDays;
        slotDays = [.. slots.Select(DayNumber)];
        occupants = [.. slots.Select((_, slot) => slot < waiting.Length ? slot : Empty)];

        var indices = waiting.Index().ToDictionary(each => each.Item, each => each.Index);
        talks = [.. waiting.Select((group, index) => new Talk(
            DaysAway: [.. students.DaysAwayIn(group).Select(day => day.DayNumber)],
            SettledDays: [.. students.GroupsLinkedTo(group).Where(settled.ContainsKey)
                .Select(other => DayNumber(settled[other]))],
            Linked: [.. students.GroupsLinkedTo(group).Where(indices.ContainsKey).Select(other => indices[other])])
        {
            Slot = index,
        })];
    }

    /// <param name="slots">In order, and at least one for each group. Those past that are used only if it helps.</param>
    /// <returns>A date for each waiting group.</returns>
    public static IEnumerable<LocalDate> Arrange(
        GroupKey[] waiting, LocalDate[] slots, IReadOnlyDictionary<GroupKey, LocalDate> settled, StudentAvailability students)
    {
        var spacer = new TalkSpacer(waiting, slots, settled, students);
        spacer.Improve(slotsInUse: waiting.Length);
        spacer.Improve(slotsInUse: slots.Length);
        return spacer.talks.Select(talk => slots[talk.Slot]);
    }

    private static int DayNumber(LocalDate date) => date.ToDateOnly().DayNumber;

    private void Improve(int slotsInUse)
    {
        int[] best = [.. occupants];
        var (excess, bestExcess) = (0, 0);
        Dictionary<(int Talk, int Day), int> barredUntil = [];
        var steps = Math.Min(MostStepsPerTalk * talks.Length, MostTrials / Math.Max(1, slotsInUse));
        for (int step = 0, talk = -1; step < steps && NextInConflict(talk) is { } next; step++)
        {
            talk = next;
            var from = talks[talk].Slot;
            var moves = Enumerable.Range(0, slotsInUse)
                .Where(to => slotDays[to] != slotDays[from] && barredUntil.GetValueOrDefault((talk, slotDays[to])) <= step)
                .Select(to => (Change: ChangeBySwapping(from, to), Distance: Math.Abs(to - talk), To: to));
            var (change, _, target) = moves.DefaultIfEmpty((0, 0, from)).Min();

            // A step back now and then leads out of a dead end. Neither talk may return at once.
            if (change > 0 && step % 7 != 0)
            {
                continue;
            }

            barredUntil[(talk, slotDays[from])] = barredUntil[(occupants[target], slotDays[target])] = step + 5 + (step % 11);
            Swap(from, target);
            excess += change;
            if (excess < bestExcess)
            {
                (best, bestExcess) = ([.. occupants], excess);
            }
        }

        Restore(best);
    }

    private int? NextInConflict(int after)
    {
        var inTurn = Enumerable.Range(after + 1, talks.Length).Select(talk => talk % talks.Length);
        return inTurn.Cast<int?>().FirstOrDefault(talk => ConflictsOf(talk!.Value) > 0);
    }

    /// <summary>Two linked talks that change places stay as far apart, so that pair makes no difference.</summary>
    private int ChangeBySwapping(int one, int other)
    {
        var before = ConflictsOf(occupants[one]) + ConflictsOf(occupants[other]);
        Swap(one, other);
        var after = ConflictsOf(occupants[one]) + ConflictsOf(occupants[other]);
        Swap(one, other);
        return after - before;
    }

    private int ConflictsOf(int index)
    {
        if (index == Empty)
        {
            return 0;
        }

        var talk = talks[index];
        var day = slotDays[talk.Slot];
        return talk.DaysAway.Count(day)
            + talk.SettledDays.Count(other => Math.Abs(other - day) < gap)
            + talk.Linked.Count(other => Math.Abs(slotDays[talks[other].Slot] - day) < gap);
    }

    private void Swap(int one, int other)
    {
        (occupants[one], occupants[other]) = (occupants[other], occupants[one]);
        Seat(one);
        Seat(other);
    }

    private void Restore(int[] earlier)
    {
        occupants = earlier;
        for (var slot = 0; slot < occupants.Length; slot++)
        {
            Seat(slot);
        }
    }

    private void Seat(int slot)
    {
        if (occupants[slot] != Empty)
        {
            talks[occupants[slot]].Slot = slot;
        }
    }

    /// <param name="SettledDays">Of its students' talks that cannot move.</param>
    /// <param name="Linked">Its students' other talks that can.</param>
    private sealed record Talk(int[] DaysAway, int[] SettledDays, int[] Linked)
    {
        public int Slot { get; set; }
    }
}
