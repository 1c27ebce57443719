using System.Text.RegularExpressions;
using TopicBot.Assigning.Courses;
using TopicBot.Files.IO;
using TopicBot.Files.Rankings;
using TopicBot.Files.Responses;
using TopicBot.Files.Tables;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;
using TopicBot.Parsing.Topics;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Students;

/// <summary>Reads one student a line: "Jim [Mat06 Fra00]" as in the paper, "Jim: Mat06, Fra00", or only a name.</summary>
internal static partial class StudentLineReader
{
    /// <summary>The label that ends the topics of an outline and begins its students.</summary>
    public static bool OpensStudents(TextLine line) => OpeningLine().IsMatch(line.Text);

    /// <summary>The text's lines of students, or null if it is a table.</summary>
    public static List<TextLine>? FindLines(string name, string text, TopicFinder finder)
    {
        var top = DelimitedTextReader.Peek(name, text, DelimitedTextReader.GuessSeparator(text));
        if (StudentHeader.HasKnownColumns(top))
        {
            return null;
        }

        var lines = TextLines.Of(name, text);
        var opening = lines.FindIndex(OpensStudents);
        if (opening >= 0)
        {
            return lines[opening..];
        }

        var sample = lines.Take(TextTable.HeaderDepth).Select(line => Split(line.Text)).ToList();
        var named = sample.FindAll(line => IsName(line.Name, finder));
        var rankers = named.Count(line => line.Ranking is not null && finder.ReadList(line.Ranking).Tiers.Count > 0);
        if (rankers * 2 >= sample.Count || named.Count == sample.Count)
        {
            return lines;
        }

        return null;
    }

    public static IReadOnlyList<Student> Read(string name, List<TextLine> lines, TopicFinder finder, ParseDiagnostics diagnostics)
    {
        if (lines.Count > InputLimits.Students + 1)
        {
            throw ParseDiagnostics.TooMany(name, InputLimits.Students, "students");
        }

        List<Student> students = [];
        Dictionary<string, int> lineByName = [];
        foreach (var line in lines)
        {
            var text = Label().Replace(line.Text, "");
            if (text.Length == 0)
            {
                continue;
            }

            var place = $"{name}, line {line.Number}";
            var (student, ranking) = Split(text);
            var key = Spelling.Fold(student);
            if (student.Length == 0 || (ranking is null && student.AsSpan().ContainsAny('[', ']')))
            {
                diagnostics.Fail(place, $"{Quote(text)} is not a student. Write one a line, as in: Jim [Mat06 Fra00].");
            }
            else if (ranking is null && EndsInTopic(student, finder))
            {
                diagnostics.Fail(
                    place, $"{Quote(text)} names a topic. Put a colon after the student's name, as in: Jim: Mat06, Fra00.");
            }
            else if (!lineByName.TryAdd(key, line.Number))
            {
                diagnostics.Fail(place, StudentRowReader.AlreadyListed(student, $"line {lineByName[key]}"));
            }

            students.Add(new(student, student, ReadRanking(place, ranking ?? "", finder, diagnostics)));
        }

        return students;
    }

    /// <summary>"Quill, Ada" is a name, but "Ada, Paging" is a table's row.</summary>
    private static bool IsName(string text, TopicFinder finder)
    {
        if (!NameShape().IsMatch(text))
        {
            return false;
        }

        var parts = text.Split(", ");
        return parts.Length != 2 || finder.ReadList(parts[1]).Tiers.Count == 0;
    }

    /// <summary>Only a code with a digit counts, since a topic of one word may well be someone's name.</summary>
    private static bool EndsInTopic(string text, TopicFinder finder)
    {
        var lastWord = text.Split(' ')[^1];
        return lastWord.Any(char.IsLetter) && lastWord.Any(char.IsDigit) && finder.Find(lastWord) is not null;
    }

    private static Ranking ReadRanking(string place, string text, TopicFinder finder, ParseDiagnostics diagnostics)
    {
        var list = finder.ReadList(text);
        foreach (var unknown in list.Unknown)
        {
            diagnostics.Fail(place, finder.NotFound(unknown));
        }

        return RankingBuilder.FromTiers(list.Tiers, () => place, diagnostics);
    }

    private static (string Name, string? Ranking) Split(string line)
    {
        var text = ListMarks.Strip(line);
        var match = NameAndRanking().Match(text);
        if (!match.Success)
        {
            return (text, null);
        }

        return (match.Groups["name"].Value.Trim(), match.Groups["list"].Value);
    }

    [GeneratedRegex(
        @"^(?:(?<name>[^\[:]*):(?<list>.*)|(?<name>[^\[]*)\[(?<list>[^\[]*)\],?|(?<name>[^\[:,;]*?) (?:[-–—→]|->) (?<list>.*))$")]
    private static partial Regex NameAndRanking();

    /// <summary>No separator in it but the comma of "Quill, Ada".</summary>
    [GeneratedRegex("^[^,;\t|\"]+(?:, [^,;\t|\"@0-9]+)?$")]
    private static partial Regex NameShape();

    [GeneratedRegex(@"^students\s?:(?:$|.*\]$)", RegexOptions.IgnoreCase)]
    private static partial Regex OpeningLine();

    [GeneratedRegex(@"^students\s?:\s*", RegexOptions.IgnoreCase)]
    private static partial Regex Label();
}
