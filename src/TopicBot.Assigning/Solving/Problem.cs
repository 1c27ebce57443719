using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;

namespace TopicBot.Assigning;

/// <summary>A course by numbers, in an order that owes nothing to the order of its rows.</summary>
internal sealed class Problem
{
    private readonly Dictionary<string, int> topicIndex;

    public Problem(Course course, Allocation? keep, Aim aim)
    {
        Course = course;
        Aim = aim;
        Lot = new(course.Seed);
        Topics = [.. course.Menu.Topics.OrderBy(topic => topic.Code, StringComparer.Ordinal)];
        topicIndex = Topics.Index().ToDictionary(each => each.Item.Code, each => each.Index);
        TopicTickets = [.. Topics.Select(topic => Ticket("topic", topic.Code))];
        Applicants = [.. course.Students.Select(student => Admit(student, keep)).OrderBy(applicant => applicant.Ticket)];

        var byId = Applicants.ToDictionary(applicant => applicant.Id);
        foreach (var rule in course.Rules)
        {
            Apply(rule, [.. rule.Students.Distinct().Where(byId.ContainsKey).Select(id => byId[id])]);
        }
    }

    public Course Course { get; }

    public Aim Aim { get; }

    public Topic[] Topics { get; }

    public ulong[] TopicTickets { get; }

    /// <summary>In the order of the lot.</summary>
    public Applicant[] Applicants { get; }

    /// <summary>The rules that keep students together or apart.</summary>
    public List<(PersonalRuleKind Kind, Applicant[] Members)> Links { get; } = [];

    private Lot Lot { get; }

    public int IndexOf(string code) => topicIndex[code];

    public int[] IndicesOf(IEnumerable<Topic> topics) => [.. topics.Select(topic => IndexOf(topic.Code)).Order()];

    /// <summary>Only a search that draws the lot pays for the hashes.</summary>
    public ulong Ticket(string kind, string name) => Aim == Aim.Lot ? Lot.Ticket(kind, name) : 0;

    private int[] Find(string? code) => code is not null && topicIndex.TryGetValue(code, out var index) ? [index] : [];

    private Applicant Admit(Student student, Allocation? keep)
    {
        var asked = Aim == Aim.Possible ? student with { Ranking = Ranking.Empty } : student;
        var applicant = new Applicant(asked, Ticket("student", student.Id))
        {
            Kept = Find(keep?.PlacesOf(student.Id).FirstOrDefault()?.Topic) is [var kept] ? kept : null,
        };
        applicant.Barred.UnionWith(student.Vetoes.SelectMany(Find));
        return applicant;
    }

    private void Apply(PersonalRule rule, Applicant[] members)
    {
        var isLink = rule.Kind is PersonalRuleKind.Together or PersonalRuleKind.Apart && members.Length > 1;
        if (isLink)
        {
            Links.Add((rule.Kind, [.. members.OrderBy(member => member.Ticket)]));
        }

        var topic = Find(rule.Topic);
        foreach (var member in members)
        {
            member.IsLinked |= isLink;
            if (rule.Kind == PersonalRuleKind.Pin)
            {
                member.Pinned = [.. topic.Intersect(member.Pinned ?? topic)];
            }
            else if (rule.Kind == PersonalRuleKind.Forbid)
            {
                member.Barred.UnionWith(topic);
            }
        }
    }
}
