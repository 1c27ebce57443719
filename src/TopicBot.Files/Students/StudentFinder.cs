using TopicBot.Assigning.Courses;
using TopicBot.Parsing.Text;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Students;

/// <summary>Finds a student by id, or by an address or a name that only they have.</summary>
public sealed class StudentFinder(IReadOnlyList<Student> students)
{
    private const int MostIdsSuggested = 5;

    private readonly Dictionary<string, Student> byId = students.ToDictionary(student => student.Id);
    private readonly Lazy<ILookup<string, Student>> byName = new(() => students.ToLookup(student => Spelling.Fold(student.Name)));

    private readonly Lazy<ILookup<string?, Student>> byAddress =
        new(() => students.ToLookup(student => student.Address, StringComparer.OrdinalIgnoreCase));

    public Student? Find(string text)
    {
        if (byId.TryGetValue(text, out var student))
        {
            return student;
        }

        var named = WithName(text);
        var matches = named.Count > 0 ? named : [.. byAddress.Value[text]];
        return matches.Count == 1 ? matches[0] : null;
    }

    /// <summary>Says why the text names no student, and what to write instead.</summary>
    public string NotFound(string text)
    {
        var namesakes = WithName(text);
        if (namesakes.Count > 1)
        {
            var ids = namesakes.Take(MostIdsSuggested).Select(student => student.Id);
            return $"Several students are called {Quote(text)}. Use an id: {string.Join(" or ", ids)}.";
        }

        var nearest = Spelling.Nearest(text, students.Select(student => student.Name));
        var advice = nearest is null ? "Use a name or an id from the rankings." : $"Did you mean {Quote(nearest)}?";
        return $"{Quote(text)} is not among the students. {advice}";
    }

    /// <summary>The names in a cell that may hold several.</summary>
    internal string[] SplitNames(string cell)
    {
        if (Find(cell) is not null)
        {
            return [cell];
        }

        // A name may hold a comma, so commas separate only where nothing surer does.
        char[] separators = cell.AsSpan().ContainsAny(';', '\n') ? [';', '\n'] : [',', '+', '&'];
        return cell.Split(separators, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
    }

    private List<Student> WithName(string name) => [.. byName.Value[Spelling.Fold(name)]];
}
