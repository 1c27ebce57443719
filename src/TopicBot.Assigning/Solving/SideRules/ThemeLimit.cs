using Google.OrTools.Sat;

namespace TopicBot.Assigning;

/// <summary>At most so many of a theme's topics run, where a flow can only count their students.</summary>
internal sealed class ThemeLimit(Seating seating, int[] topics, int max) : ISideRule
{
    public bool IsKeptBy(int[] flow) => topics.Count(topic => seating.Load(topic, flow) > 0) <= max;

    public IEnumerable<IEnumerable<Bound>> Remedies(int[] flow, Network narrowed)
    {
        int Load(int topic) => seating.Load(topic, flow);
        IEnumerable<Bound> KeepBy(Func<int, int> merit) => topics
            .OrderByDescending(topic => seating.ArcsOf(topic).Any(arc => narrowed.Arcs[arc].Least > 0))
            .ThenByDescending(merit).Skip(max).SelectMany(topic => seating.AtMost(topic, 0));

        var closeOne = topics.Where(topic => Load(topic) > 0).OrderBy(Load).Select(topic => seating.AtMost(topic, 0));
        return [KeepBy(Load), KeepBy(topic => seating.Seats[topic]), .. closeOne];
    }

    public void AddTo(IntegerModel model) => model.Add(LinearExpr.Sum(topics.Select(topic => model.Runs(seating, topic))) <= max);
}
