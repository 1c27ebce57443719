namespace TopicBot.Assigning.Courses;

/// <summary>
/// Everything that decides an assignment. Equal courses give equal assignments, in whatever order they list things.
/// </summary>
public sealed record Course(Menu Menu, IReadOnlyList<Student> Students)
{
    public CoursePolicy Policy { get; init; } = new();

    public IReadOnlyList<PersonalRule> Rules { get; init; } = [];

    /// <summary>Decides the lot among equally good assignments.</summary>
    public string Seed { get; init; } = "";
}
