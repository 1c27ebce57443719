using TopicBot.Assigning.Courses;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;

namespace TopicBot.Files;

/// <summary>Finds a student by id, or by a name that only they have.</summary>
public sealed class StudentFinder(IReadOnlyList<Student> students)
{
    private readonly Dictionary<string, Student> byId = students.ToDictionary(student => student.Id);
    private readonly Lazy<ILookup<string, Student>> byName = new(() => students.ToLookup(student => Spelling.Fold(student.Name)));

    public Student? Find(string text) => byId.GetValueOrDefault(text) ?? (Named(text) is [var only] ? only : null);

    /// <summary>Says why the text names no student, and what to write instead.</summary>
    public string NotFound(string text) => Named(text) is { Count: > 1 } namesakes
        ? $"Several students are called {ParseDiagnostics.Quote(text)}. "
            + $"Use an id: {string.Join(" or ", namesakes.Take(5).Select(student => student.Id))}."
        : $"{ParseDiagnostics.Quote(text)} is not among the students. "
            + (Spelling.Nearest(text, students.Select(student => student.Name)) is { } near
                ? $"Did you mean {ParseDiagnostics.Quote(near)}?"
                : "Use a name or an id from the rankings.");

    private List<Student> Named(string name) => [.. byName.Value[Spelling.Fold(name)]];
}
