using TopicBot.Assigning.Courses;
using static TopicBot.Assigning.ConditionKind;
using static TopicBot.Assigning.Wording.DisplayNames;
using static TopicBot.Assigning.Wording.English;

namespace TopicBot.Assigning;

/// <summary>Says in one sentence what a conflict comes down to.</summary>
internal sealed class Headline(Course course, IReadOnlyList<Condition> all, Conflict conflict, Feasibility feasibility)
{
    private readonly ILookup<ConditionKind, Condition> rules = conflict.Members.ToLookup(rule => rule.Kind);

    private int ClassSize => course.Students.Count;

    public override string ToString() =>
        NoSeats() ?? Overfull() ?? (feasibility.IsDraft ? null : TooManyStudents() ?? TooFewStudents() ?? OddTeams()) ?? Listed();

    private string? NoSeats() =>
        course.Menu.Topics.Count == 0 ? "The menu has no topics."
        : course.Menu.Topics.All(topic => topic.Seats == 0) ? "No topic has a seat."
        : null;

    /// <summary>Required topics that are too many for their theme or their supervisor.</summary>
    private string? Overfull()
    {
        Topic[] required = [.. rules[RequiredTopic].Select(rule => rule.Topics[0])];
        if (!Only(RequiredTopic, ThemeMax, SupervisorMax)
            || rules[ThemeMax].Concat(rules[SupervisorMax]).ToArray() is not [var limit])
        {
            return null;
        }

        var inside = required.Intersect(limit.Topics).Count();
        var (topics, name) = ($"{Count(inside, "required topic")} {(inside == 1 ? "is" : "are")}", Name($"{limit.Subject}"));
        return inside <= limit.Limit ? null
            : limit.Kind == ThemeMax ? $"{topics} in the theme {name}, which allows {limit.Limit}."
            : $"{topics} with {name}, who takes at most {Count(limit.Limit, "student")}.";
    }

    private string? TooManyStudents() =>
        Only(Seats, ThemeMax, SupervisorMax) && feasibility.Most(Keeping(Seats, ThemeMax, SupervisorMax)) is { } most
            ? $"The class has {Count(ClassSize, "student")}, but the rules leave room for only {most}."
            : null;

    private string? TooFewStudents() =>
        Only(RequiredTopic, RequiredTheme, MinSeats)
        && feasibility.Least(Keeping(RequiredTopic, RequiredTheme, MinSeats)) is { } least && least > ClassSize
            ? $"The rules need at least {Count(least, "student")}, but the class has {ClassSize}."
            : null;

    private string? OddTeams()
    {
        if (!Only(Seats, MinSeats) || !rules.Contains(MinSeats))
        {
            return null;
        }

        var sizes = course.Menu.Topics.Where(topic => topic.Seats >= topic.MinSeats)
            .Select(topic => topic.MinSeats == topic.Seats ? $"{topic.Seats}" : $"{topic.MinSeats} to {topic.Seats}");
        return sizes.Distinct().ToArray() is [var size]
            ? $"A class of {ClassSize} cannot be split into teams of {size}."
            : $"A class of {ClassSize} cannot be split into teams of the sizes that the topics allow.";
    }

    private string Listed() => conflict.Parts.Count == 1
        ? conflict.Sentences.Single()
        : $"{conflict.Parts.Count} rules cannot {(conflict.Parts.Count == 2 ? "both" : "all")} hold"
            + (feasibility.IsDraft ? ", whatever the size of the class." : $" in a class of {ClassSize}.");

    private bool Only(params ConditionKind[] kinds) => rules.All(kind => kinds.Contains(kind.Key));

    private Course Keeping(params ConditionKind[] kinds) => course.Without(all.Where(rule => !kinds.Contains(rule.Kind)));
}
