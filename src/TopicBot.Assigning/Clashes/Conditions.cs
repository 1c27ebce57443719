using TopicBot.Assigning.Courses;
using static TopicBot.Assigning.Wording.DisplayNames;
using static TopicBot.Assigning.Wording.English;

namespace TopicBot.Assigning;

/// <summary>Takes a course apart into its rules, in the instructor's words.</summary>
internal static class Conditions
{
    public static IReadOnlyList<Condition> Of(Course course)
    {
        var menu = course.Menu.Topics.ToDictionary(topic => topic.Code);
        var students = course.Students.ToDictionary(student => student.Id);
        return
        [
            .. course.Menu.Topics.SelectMany(OfTopic),
            .. course.ThemesInForce().SelectMany(each => OfTheme(each.Theme, each.Topics)),
            .. course.SupervisorsInForce().Select(each => OfSupervisor(each.Name, each.Max, each.Topics)),
            .. course.Rules.Select((rule, position) => OfRule(rule, position, students, menu)),
            .. course.Students.SelectMany(student =>
                student.Vetoes.Distinct().Where(menu.ContainsKey).Select(code => OfVeto(student, menu[code]))),
        ];
    }

    private static IEnumerable<Condition> OfTopic(Topic topic)
    {
        var (name, label) = (Name(topic), ShortName(topic));
        yield return new(ConditionKind.Seats, topic.Code, $"{name} has {Count(topic.Seats, "seat")}.",
            steps => $"Give {label} {Count(topic.Seats + steps, "seat")}")
        {
            Limit = topic.Seats,
            Topics = [topic],
        };

        if (topic.Required)
        {
            yield return new(ConditionKind.RequiredTopic, topic.Code, $"{name} is required.", _ => $"Make {label} optional")
            { Phrase = $"Requiring {name}", Topics = [topic] };
        }

        if (topic.MinSeats > 1)
        {
            yield return new(ConditionKind.MinSeats, topic.Code, $"{name} runs only with {topic.MinSeats} students or more.",
                steps => $"Let {label} run with {Count(topic.MinSeats - steps, "student")}")
            { Limit = topic.MinSeats, Phrase = $"The minimum of {topic.MinSeats} students in {name}", Topics = [topic] };
        }
    }

    private static IEnumerable<Condition> OfTheme(Theme theme, IReadOnlyList<Topic> topics)
    {
        var (name, label) = (Name(theme.Name), ShortName(theme.Name));
        if (theme.Required)
        {
            yield return new(ConditionKind.RequiredTheme, theme.Name, $"The theme {name} is required.",
                _ => $"Make the theme {label} optional")
            { Phrase = $"Requiring the theme {name}", Topics = topics };
        }

        if (theme.Max is { } max && max < topics.Count)
        {
            yield return new(ConditionKind.ThemeMax, theme.Name, $"The theme {name} allows at most {Count(max, "topic")}.",
                steps => $"Allow {Count(max + steps, "topic")} in {label}")
            { Limit = max, Phrase = $"Allowing only {Count(max, "topic")} in {name}", Topics = topics };
        }
    }

    private static Condition OfSupervisor(string name, int max, IReadOnlyList<Topic> topics) =>
        new(ConditionKind.SupervisorMax, name, $"{Name(name)} takes at most {Count(max, "student")}.",
            steps => $"Let {ShortName(name)} take {Count(max + steps, "student")}")
        { Limit = max, Phrase = $"The limit of {Count(max, "student")} for {Name(name)}", Topics = topics };

    private static Condition OfRule(
        PersonalRule rule, int position, Dictionary<string, Student> students, Dictionary<string, Topic> menu)
    {
        var names = ShortList(rule.Students.Where(students.ContainsKey).Select(id => Name(students[id].Name)));
        var topic = menu.GetValueOrDefault(rule.Topic ?? "");
        var name = topic is null ? $"{Name(rule.Topic ?? "")}, which is not on the menu" : Name(topic);
        var label = topic is null ? ShortName(rule.Topic ?? "") : ShortName(topic);
        var (sentence, order, phrase) = rule.Kind switch
        {
            PersonalRuleKind.Pin =>
                ($"{names} is pinned to {name}.", $"Unpin {ShortName(names)} from {label}", $"Pinning {names} to {name}"),
            PersonalRuleKind.Forbid =>
                ($"{names} must not get {name}.", $"Let {ShortName(names)} get {label}", $"Keeping {names} from {name}"),
            PersonalRuleKind.Together =>
                ($"{names} must get the same topic.", $"Stop keeping {ShortName(names)} together", $"Keeping {names} together"),
            _ => ($"{names} must get different topics.", $"Stop keeping {ShortName(names)} apart", $"Keeping {names} apart"),
        };
        return new(ConditionKind.Personal, position, sentence, _ => order) { Phrase = phrase };
    }

    private static Condition OfVeto(Student student, Topic topic) =>
        new(ConditionKind.Veto, (student.Id, topic.Code), $"{Name(student.Name)} vetoed {Name(topic)}.",
            _ => $"Lift {ShortName(student.Name)}'s veto of {ShortName(topic)}");
}
