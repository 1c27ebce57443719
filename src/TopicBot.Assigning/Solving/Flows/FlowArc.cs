namespace TopicBot.Assigning.Solving.Flows;

/// <summary>
/// Carries from <paramref name="Least"/> to <paramref name="Most"/> students. The rest is what each of them costs.
/// </summary>
internal readonly record struct FlowArc(int From, int To, int Least, int Most)
{
    /// <summary>It is the only way out of its node and costs nothing, so it just adds up what arrives there.</summary>
    public bool IsTotal { get; init; }

    /// <summary>It is a seat in one group of a topic. They pass one of the topic's own seats as well.</summary>
    public bool IsGroupSeat { get; init; }

    /// <summary>They leave the group they had.</summary>
    public bool IsMove { get; init; }

    /// <summary>They keep a place that they had. With several places each, these are counted instead of moves.</summary>
    public bool IsKept { get; init; }

    /// <summary>It leads to a place in a role after the first.</summary>
    public bool IsOtherRole { get; init; }

    /// <summary>They are shielded, and their shield does not cover the topic.</summary>
    public bool BreaksShield { get; init; }

    /// <summary>They get no place, and wait.</summary>
    public bool IsWaiting { get; init; }

    /// <summary>They wait, though they ranked.</summary>
    public bool DeniesClaim { get; init; }

    /// <summary>Counted from 0 for those who are served first.</summary>
    public int PriorityClass { get; init; }

    /// <summary>Their rank for <see cref="Topic"/>, or 0 where ranks play no part.</summary>
    public int Rank { get; init; }

    public int Topic { get; init; }

    /// <summary>How many sit in the topic, or in the group, before them.</summary>
    public int SeatsBefore { get; init; }

    /// <summary>Their draw in the lot for who is left outside their shield, where <see cref="BreaksShield"/> holds.</summary>
    public int ShieldDraw { get; init; }

    public int LotDraw { get; init; }

    /// <summary>Decides among equally even ways to split a topic into groups.</summary>
    public int GroupDraw { get; init; }
}
