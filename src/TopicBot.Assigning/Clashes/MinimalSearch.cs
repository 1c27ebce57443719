namespace TopicBot.Assigning.Clashes;

/// <summary>Searches for the least that is enough, where more is always enough too.</summary>
internal static class MinimalSearch
{
    /// <summary>
    /// A subset that is enough and has no member to spare, preferring early items (Junker's QuickXplain). It takes about
    /// log n tests a member, and gives up with null past <paramref name="most"/> members. All the items must be enough.
    /// </summary>
    public static List<T>? Subset<T>(IReadOnlyList<T> items, Func<IEnumerable<T>, bool> isEnough, int most = int.MaxValue)
    {
        List<T> needed = [];
        FindNeeded(given: [], givenGrew: true, candidates: [.. items]);
        needed.Reverse();
        return needed.Count > most ? null : needed;

        void FindNeeded(IEnumerable<T> given, bool givenGrew, T[] candidates)
        {
            if (needed.Count > most || candidates.Length == 0)
            {
                return;
            }

            if (givenGrew && isEnough(given.Concat(needed)))
            {
                return;
            }

            if (candidates.Length == 1)
            {
                needed.Add(candidates[0]);
                return;
            }

            var half = candidates.Length / 2;
            var early = candidates[..half];
            var late = candidates[half..];
            var neededBefore = needed.Count;
            FindNeeded(given.Concat(early), givenGrew: true, late);
            FindNeeded(given, givenGrew: needed.Count > neededBefore, early);
        }
    }

    /// <summary>The least number from 1 to <paramref name="most"/> that is enough, if any is. It expects a small one.</summary>
    public static int? Number(int most, Func<int, bool> isEnough)
    {
        if (!isEnough(most))
        {
            return null;
        }

        var tooFew = 0;
        var enough = most;
        while (enough - tooFew > 1)
        {
            var next = tooFew + Math.Min(tooFew + 1, (enough - tooFew) / 2);
            if (isEnough(next))
            {
                enough = next;
            }
            else
            {
                tooFew = next;
            }
        }

        return enough;
    }
}
