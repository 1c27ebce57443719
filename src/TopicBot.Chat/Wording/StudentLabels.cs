using System.Runtime.CompilerServices;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Wording;
using TopicBot.Chat.Screens;
using TopicBot.Parsing.Text;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Wording;

/// <summary>Names students so that no two read alike.</summary>
internal static class StudentLabels
{
    private const string Former = "a former student";
    private const int AccountIdTail = 4;
    private const int MostNamed = 12;

    private static readonly ConditionalWeakTable<ParticipantSet, Dictionary<StudentId, Participant[]>> Namesakes = [];

    /// <summary>For instructors only, since a namesake's label may have their address or student number.</summary>
    public static string LabelOf(this Round round, Participant person)
    {
        if (person.Name.Length == 0)
        {
            return Former;
        }

        return round.HasNamesake(person) ? $"{person.Name} ({Detail(round, person)})" : person.Name;
    }

    public static string LabelOf(this Round round, StudentId id) =>
        round.People.Find(id) is { } person ? round.LabelOf(person) : Former;

    /// <summary>Fit for classmates too. A namesake is a mention, which opens their profile.</summary>
    public static TextSpan NameOf(this Round round, StudentId id)
    {
        if (round.People.Find(id) is { AccountId: { } account } person && round.HasNamesake(person))
        {
            return new MentionSpan(account, person.Name);
        }

        return RichText.Bold(round.People.Find(id)?.Name ?? Former);
    }

    /// <summary>"Ada, Ben and Cleo", fit for classmates too. A very long list ends in how many more there are.</summary>
    public static RichText NamesOf(this Round round, IEnumerable<StudentId> students)
    {
        List<RichText> names = [.. students.Select(RichText (id) => $"{round.NameOf(id)}")];
        if (names.Count > MostNamed)
        {
            names = [.. names.Take(MostNamed - 1), $"{names.Count - MostNamed + 1} more"];
        }

        return names.Count < 2 ? RichText.Join("", names) : $"{RichText.Join(", ", names.SkipLast(1))} and {names[^1]}";
    }

    public static RichText NamesOf(this Round round, IEnumerable<Participant> people) =>
        round.NamesOf(people.ByName().Select(person => person.Id));

    /// <summary>For instructors only: "Ada + Ben".</summary>
    public static RichText LabelOfTeam(this Round round, IEnumerable<Participant> members)
    {
        List<string> labels = [.. members.Select(round.LabelOf)];
        return labels.Count > MostNamed ? Phrases.Few(labels, MostNamed) : RichText.Join(" + ", labels.Select(Phrases.Plain));
    }

    public static RichText Describe(this Round round, PersonalRule rule)
    {
        var title = rule.Topic is null ? null : round.TitleOf(rule.Topic);
        var role = rule.Kind == PersonalRuleKind.Pin ? round.AsRole(rule.Role) : English.AsRole(rule.Role);
        return $"{Phrases.Few(rule.StudentIds().Select(round.LabelOf))} {CommonText.RuleDemand(rule.Kind, title)}{role}";
    }

    public static bool HasNamesake(this Round round, Participant person) =>
        Namesakes.GetValue(round.People, FindNamesakes).ContainsKey(person.Id);

    /// <summary>For each who shares a name, all who have it.</summary>
    private static Dictionary<StudentId, Participant[]> FindNamesakes(ParticipantSet people) => people
        .GroupBy(person => Spelling.Fold(person.Name), (_, group) => group.ToArray())
        .Where(group => group.Length > 1)
        .SelectMany(group => group, (group, person) => (person.Id, group))
        .ToDictionary();

    private static string Detail(Round round, Participant person)
    {
        var others = Namesakes.GetValue(round.People, FindNamesakes)[person.Id].Where(other => other.Id != person.Id);
        if (person.Address is { } address && others.All(other => other.Address != address))
        {
            return address;
        }

        if (person.FileId is { } fileId && fileId != person.Name)
        {
            return fileId;
        }

        if (person.AccountId is not { } account)
        {
            return "no chat account";
        }

        var tail = account[Math.Max(0, account.Length - AccountIdTail)..];
        var isTailEnough = others.All(other => other.AccountId?.EndsWith(tail, StringComparison.Ordinal) != true);
        return isTailEnough ? $"account …{tail}" : $"account {account}";
    }
}
