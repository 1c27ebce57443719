using TopicBot.Assigning.Solving.Integers;

namespace TopicBot.Assigning.Solving.Cuts;

/// <summary>
/// Keeps what is left of a limit on several topics from being filled with a fraction of a team. Each cut gives every topic
/// points by its head count, and says that together they score no more than the limit allows.
/// </summary>
internal sealed class SharedLimitCuts(TopicLoad[] topics, int limit) : ICutSource
{
    /// <summary>Under a larger limit, a fraction of a team matters too little.</summary>
    private const int LargestLimit = 64;

    public IEnumerable<LinearRow> CutsFor(double[] point)
    {
        if (limit > LargestLimit || Array.TrueForAll(topics, topic => topic.IsWholeAt(point)))
        {
            return [];
        }

        TopicLoad[] running = [.. topics.Where(topic => point[topic.Runs] > ICutSource.LeastViolation)];
        var candidates = FirstScales(running).SelectMany(scale => running.Select(anchor => Lifted(running, scale, anchor)));
        var best = candidates.MaxBy(scoring => scoring.ToRow().ViolationAt(point));
        if (best is null || best.ToRow().ViolationAt(point) <= ICutSource.LeastViolation)
        {
            return [];
        }

        foreach (var idle in topics.Except(running))
        {
            best.Lift(idle);
        }

        return [best.ToRow()];
    }

    /// <summary>A point for reaching some size, or one for each student past it.</summary>
    private IEnumerable<int[]> FirstScales(TopicLoad[] running)
    {
        var largest = Math.Min(limit, running.Select(topic => topic.Most).DefaultIfEmpty().Max());
        for (var size = 1; size <= largest; size++)
        {
            yield return [.. Enumerable.Range(0, limit + 1).Select(load => load >= size ? 1 : 0)];
            yield return [.. Enumerable.Range(0, limit + 1).Select(load => Math.Max(0, load - size))];
        }
    }

    private Scoring Lifted(TopicLoad[] running, int[] scale, TopicLoad anchor)
    {
        var scoring = new Scoring(limit, running.Where(topic => topic != anchor), scale);
        scoring.Lift(anchor);
        foreach (var topic in running)
        {
            scoring.Lift(topic);
        }

        return scoring;
    }

    private sealed class Scoring
    {
        private readonly int limit;
        private readonly int mostInAll;

        /// <summary>By topic and head count.</summary>
        private readonly OrderedDictionary<TopicLoad, int[]> points = [];

        public Scoring(int limit, IEnumerable<TopicLoad> topics, int[] scale)
        {
            this.limit = limit;
            foreach (var topic in topics)
            {
                points[topic] = scale;
            }

            mostInAll = MostPointsWithout(null)[limit];
        }

        /// <summary>Gives a topic all the points that it can have without raising the most in all.</summary>
        public void Lift(TopicLoad topic)
        {
            var others = MostPointsWithout(topic);
            var lifted = new int[limit + 1];
            for (var load = 1; load <= limit; load++)
            {
                lifted[load] = mostInAll - others[limit - load];
            }

            points[topic] = lifted;
        }

        public LinearRow ToRow() => LinearRow.AtMost(points.SelectMany(each => each.Key.AtMost(each.Value)), mostInAll);

        /// <returns>By the number of students that they may have together.</returns>
        private int[] MostPointsWithout(TopicLoad? leftOut)
        {
            var most = new int[limit + 1];
            foreach (var (topic, scale) in points)
            {
                for (var room = limit; room > 0 && topic != leftOut; room--)
                {
                    for (var load = topic.Least; load <= Math.Min(room, topic.Most); load++)
                    {
                        most[room] = Math.Max(most[room], most[room - load] + scale[load]);
                    }
                }
            }

            return most;
        }
    }
}
