namespace TopicBot.Assigning.Solving.Sets;

/// <summary>Union-find over the numbers from 0.</summary>
internal sealed class DisjointSets(int count)
{
    private readonly int[] parents = [.. Enumerable.Range(0, count)];

    /// <summary>The least number in the same set.</summary>
    public int Find(int item)
    {
        while (parents[item] != item)
        {
            parents[item] = parents[parents[item]];
            item = parents[item];
        }

        return item;
    }

    public void Join(int one, int other)
    {
        var (oneRoot, otherRoot) = (Find(one), Find(other));
        parents[Math.Max(oneRoot, otherRoot)] = Math.Min(oneRoot, otherRoot);
    }
}
