using System.Text.RegularExpressions;
using TopicBot.Assigning.Courses;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;
using TopicBot.Parsing.Topics;

namespace TopicBot.Files;

/// <summary>Reads one student a line: "Jim [Mat06 Fra00]" as in the paper, "Jim: Mat06, Fra00", or only a name.</summary>
internal static partial class StudentLines
{
    /// <summary>The text's lines of students, or null if it is a table.</summary>
    public static List<Line>? In(string name, string text, TopicFinder finder)
    {
        var top = Delimited.Peek(name, text, Delimited.Sniff(text));
        if (StudentHeader.HasKnownColumns(top))
        {
            return null;
        }

        var lines = Lines.Of(name, text);
        if (lines.FindIndex(Outline.OpensStudents) is >= 0 and var start)
        {
            return lines[start..];
        }

        var sample = lines.Take(Table.HeaderDepth).ToList();
        var rankers = sample.Count(line =>
            Split(line) is ({ } person, { } list) && IsName(person) && finder.ReadList(list).Tiers.Count > 0);
        return rankers * 2 >= sample.Count || sample.TrueForAll(line => IsName(Split(line).Name)) ? lines : null;

        bool IsName(string person) =>
            Name().IsMatch(person) && (person.Split(", ") is not [_, var given] || finder.ReadList(given).Tiers.Count == 0);
    }

    public static IReadOnlyList<Student> Read(string name, List<Line> lines, TopicFinder finder, ParseDiagnostics notes)
    {
        if (lines.Count > InputLimits.Students + 1)
        {
            throw ParseDiagnostics.TooMany(name, InputLimits.Students, "students");
        }

        List<Student> students = [];
        Dictionary<string, int> lineByName = [];
        foreach (var line in lines.Select(line => line with { Text = Label().Replace(line.Text, "") })
            .Where(line => line.Text.Length > 0))
        {
            var place = $"{name}, line {line.Number}";
            var (person, list) = Split(line);
            if (person.Length == 0 || (list is null && person.AsSpan().ContainsAny('[', ']')))
            {
                notes.Fail(place, $"{ParseDiagnostics.Quote(line.Text)} is not a student. Write one a line, as in: Jim [Mat06 Fra00].");
            }
            else if (list is null && EndsInTopic(person, finder))
            {
                notes.Fail(
                    place,
                    $"{ParseDiagnostics.Quote(line.Text)} names a topic. Put a colon after the student's name, as in: Jim: Mat06, Fra00.");
            }
            else if (!lineByName.TryAdd(Spelling.Fold(person), line.Number))
            {
                notes.Fail(place, ClassList.Twice(person, $"line {lineByName[Spelling.Fold(person)]}"));
            }

            students.Add(new(person, person, ReadRanking(place, list ?? "", finder, notes)));
        }

        return students;
    }

    /// <summary>Only a code with a digit counts, since a topic of one word may well be someone's name.</summary>
    private static bool EndsInTopic(string text, TopicFinder finder) =>
        text.Split(' ')[^1] is var last && last.Any(char.IsLetter) && last.Any(char.IsDigit) && finder.Find(last) is not null;

    private static Ranking ReadRanking(string place, string text, TopicFinder finder, ParseDiagnostics notes)
    {
        var list = finder.ReadList(text);
        foreach (var unknown in list.Unknown)
        {
            notes.Fail(place, finder.NotFound(unknown));
        }

        return Layout.Rank(list.Tiers, () => place, notes);
    }

    private static (string Name, string? List) Split(Line line)
    {
        var text = ListMarks.Strip(line.Text);
        return Ranked().Match(text) is { Success: true } match
            ? (match.Groups["name"].Value.Trim(), match.Groups["list"].Value)
            : (text, null);
    }

    [GeneratedRegex(
        @"^(?:(?<name>[^\[:]*):(?<list>.*)|(?<name>[^\[]*)\[(?<list>[^\[]*)\],?|(?<name>[^\[:,;]*?) (?:[-–—→]|->) (?<list>.*))$")]
    private static partial Regex Ranked();

    /// <summary>No separator in it but the comma of "Quill, Ada".</summary>
    [GeneratedRegex("^[^,;\t|\"]+(?:, [^,;\t|\"@0-9]+)?$")]
    private static partial Regex Name();

    [GeneratedRegex(@"^students\s?:\s*", RegexOptions.IgnoreCase)]
    private static partial Regex Label();
}
