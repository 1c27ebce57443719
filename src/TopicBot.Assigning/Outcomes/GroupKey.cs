namespace TopicBot.Assigning.Outcomes;

/// <summary>One group of one topic. It is what gets a date.</summary>
/// <param name="Topic">The topic's code.</param>
/// <param name="Number">Counted from 1. A group keeps its number through repairs, so there may be gaps.</param>
public sealed record GroupKey(string Topic, int Number = 1);
