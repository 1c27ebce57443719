namespace TopicBot.Assigning;

/// <summary>A topic runs with a whole team, or not at all.</summary>
internal sealed class TeamMinimum(Seating seating, int topic) : ISideRule
{
    public bool IsKeptBy(int[] flow) => seating.Load(topic, flow) is var load && (load == 0 || load >= seating.TeamSize(topic));

    public IEnumerable<IEnumerable<Bound>> Remedies(int[] flow, Network narrowed)
    {
        var (close, fill) = (seating.AtMost(topic, 0), seating.AtLeast(topic, seating.TeamSize(topic)));
        return 2 * seating.Load(topic, flow) <= seating.TeamSize(topic) ? [close, fill] : [fill, close];
    }

    /// <summary>The variable that says whether a topic runs comes with this very rule.</summary>
    public void AddTo(IntegerModel model) => model.Runs(seating, topic);
}
