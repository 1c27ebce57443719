using System.Security.Cryptography;
using System.Text;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Relaxing;

namespace TopicBot.Assigning.Clashes;

/// <summary>Makes <see cref="ClashCure.Key"/>. It owes nothing to titles, names or the order of a course's rows.</summary>
internal static class CureKey
{
    private const int HexDigits = 16;

    public static string Of(IEnumerable<RuleChange> changes)
    {
        List<string> entries = [];
        foreach (var change in changes)
        {
            foreach (var (rule, limit) in change.EasedRules)
            {
                entries.Add(Join([$"{change.Relaxation.Scope}", $"{rule.Kind}", $"{limit}", .. IdentityOf(rule)]));
            }
        }

        entries.Sort(StringComparer.Ordinal);
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(Join(entries)));
        return Convert.ToHexStringLower(hash)[..HexDigits];
    }

    /// <summary>A personal rule goes by what it says and a team by its members, since positions and labels may change.</summary>
    private static string[] IdentityOf(CourseRule rule)
    {
        var students = rule.Students.Select(student => student.Id).Order(StringComparer.Ordinal);
        if (rule.Personal is { } personal)
        {
            return [$"{personal.Kind}", personal.Topic ?? "", .. students, .. new[] { personal.Role }.OfType<string>()];
        }

        return [rule.Kind == RuleKind.Team ? "" : rule.Subject, .. students];
    }

    /// <summary>The lengths keep one part from running into the next, whatever they hold.</summary>
    private static string Join(IEnumerable<string> parts) => string.Concat(parts.Select(part => $"{part.Length}:{part}"));
}
