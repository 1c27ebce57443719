using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning.Solving.Indexing;

/// <summary>All that a group's rules see of a team, or of a student alone.</summary>
/// <param name="Tagged">By quota, how many of them have its tag.</param>
internal sealed record TeamShape(int Size, ValueList<int> Tagged)
{
    public static TeamShape Of(IReadOnlyList<IndexedStudent> members) => members.Count == 1
        ? members[0].Profile.Shape
        : new(members.Count, new(members[0].Profile.Shape.Tagged.Select((_, quota) => TaggedAmong(members, quota))));

    /// <summary>The lot is drawn on this, so its form must never change.</summary>
    public override string ToString() => string.Join(' ', Tagged.Prepend(Size));

    private static int TaggedAmong(IEnumerable<IndexedStudent> members, int quota) =>
        members.Sum(member => member.Profile.Shape.Tagged[quota]);
}
