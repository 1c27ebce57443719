namespace TopicBot.Rounds.People;

/// <summary>
/// Our own identity for a student in one round. The lot is drawn on it, so it never changes, whatever is learnt of them later.
/// </summary>
/// <param name="Value">Opaque. It may look like an account's id, but is never to be used as one.</param>
public readonly record struct StudentId(string Value)
{
    public static IComparer<StudentId> Order { get; } =
        Comparer<StudentId>.Create((one, other) => string.CompareOrdinal(one.Value, other.Value));

    public override string ToString() => Value;
}
