using TopicBot.Assigning.Solving.Flows;

namespace TopicBot.Assigning.Solving.Networks;

/// <summary>
/// Turns one cost, to be minimised for one priority class after another, into few goals. Within a goal each class is weighted to
/// outbid all after it, so a full order of students does not take a search for each.
/// </summary>
internal static class ClassBlender
{
    /// <summary>Within what the linear solver tells apart.</summary>
    private const long LargestCost = 1L << 24;

    /// <param name="classes">In the order in which they are served.</param>
    public static IEnumerable<FlowGoal> Blend(IEnumerable<ClassCost> classes, GoalKind kind, Func<FlowArc, long> costOf)
    {
        foreach (var batch in Batches(classes))
        {
            Dictionary<int, long> weights = [];
            var weight = 1L;
            foreach (var each in Enumerable.Reverse(batch))
            {
                weights[each.PriorityClass] = weight;
                weight *= each.Most + 1;
            }

            yield return new(kind, arc => weights.TryGetValue(arc.PriorityClass, out var own) ? own * costOf(arc) : 0);
        }
    }

    private static IEnumerable<List<ClassCost>> Batches(IEnumerable<ClassCost> classes)
    {
        List<ClassCost> batch = [];
        var range = 1L;
        foreach (var each in classes)
        {
            if (batch.Count > 0 && range > LargestCost / (each.Most + 1))
            {
                yield return batch;
                (batch, range) = ([], 1);
            }

            batch.Add(each);
            range *= each.Most + 1;
        }

        if (batch.Count > 0)
        {
            yield return batch;
        }
    }
}

/// <param name="Most">The most that the class can cost in all.</param>
internal sealed record ClassCost(int PriorityClass, long Most);
