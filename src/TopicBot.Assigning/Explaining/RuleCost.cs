namespace TopicBot.Assigning.Explaining;

/// <param name="Sentence">Such as "Requiring Hwa03 costs 3 ranks."</param>
public sealed record RuleCost(string Sentence)
{
    internal int Moved { get; init; }

    internal int OffList { get; init; }

    internal long Ranks { get; init; }
}
