namespace TopicBot.Assigning.Courses;

/// <summary>The topics in the instructor's order, with one entry for every theme and supervisor that they name.</summary>
public sealed record Menu(IReadOnlyList<Topic> Topics, IReadOnlyList<Theme> Themes, IReadOnlyList<Supervisor> Supervisors);

/// <param name="Required">At least one of the theme's topics must run.</param>
/// <param name="Max">At most this many of its topics run. Overrides <see cref="CoursePolicy.MaxPerTheme"/>.</param>
public sealed record Theme(string Name, bool Required = false, int? Max = null);

/// <param name="Max">At most this many students over all the supervisor's topics.</param>
public sealed record Supervisor(string Name, int? Max = null);
