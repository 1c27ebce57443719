namespace TopicBot.Assigning;

/// <summary>Searches for the least that is enough, where more is always enough too.</summary>
internal static class Minimal
{
    /// <summary>
    /// A subset that is enough and has no member to spare, preferring early items (Junker's QuickXplain). It takes about
    /// log n tests a member, and gives up with null past <paramref name="most"/> members. All the items must be enough.
    /// </summary>
    public static List<T>? Subset<T>(IReadOnlyList<T> items, Func<IEnumerable<T>, bool> isEnough, int most = int.MaxValue)
    {
        List<T> found = [];
        void Split(IEnumerable<T> given, bool givenGrew, T[] rest)
        {
            if (found.Count > most || rest.Length == 0 || (givenGrew && isEnough(given.Concat(found))))
            {
                return;
            }

            if (rest is [var only])
            {
                found.Add(only);
                return;
            }

            var (early, late, before) = (rest[..(rest.Length / 2)], rest[(rest.Length / 2)..], found.Count);
            Split(given.Concat(early), givenGrew: true, late);
            Split(given, found.Count > before, early);
        }

        Split([], givenGrew: true, [.. items]);
        found.Reverse();
        return found.Count > most ? null : found;
    }

    /// <summary>The least number from 1 to <paramref name="most"/> that is enough, if any is. It expects a small one.</summary>
    public static int? Number(int most, Func<int, bool> isEnough)
    {
        if (!isEnough(most))
        {
            return null;
        }

        var (tooFew, enough) = (0, most);
        while (enough - tooFew > 1)
        {
            var next = tooFew + Math.Min(tooFew + 1, (enough - tooFew) / 2);
            (tooFew, enough) = isEnough(next) ? (tooFew, next) : (next, enough);
        }

        return enough;
    }
}
