namespace TopicBot.Assigning.Courses;

/// <summary>How many students with a tag each group that runs has, in the first role.</summary>
public sealed record Quota(QuotaKind Kind, string Tag, int Count)
{
    /// <summary>In one course. Each can double the kinds of student that a search has to tell apart.</summary>
    public const int MostQuotas = 10;

    public const int LargestCount = 1000;

    /// <summary>A course has only one of two such quotas.</summary>
    public bool IsAlternativeTo(Quota other) => Kind == other.Kind && TagSet.KeyOf(Tag) == TagSet.KeyOf(other.Tag);

    public bool Allows(int tagged) => Kind == QuotaKind.AtLeast ? tagged >= Count : tagged <= Count;
}

public enum QuotaKind
{
    AtLeast,
    AtMost,
}
