using System.Diagnostics;
using TopicBot.Assigning.Checking;
using TopicBot.Assigning.Courses;
using static TopicBot.Assigning.Wording.DisplayNames;
using static TopicBot.Assigning.Wording.English;

namespace TopicBot.Assigning.Wording;

public static class ViolationText
{
    /// <param name="course">
    /// Gives the titles and names. A topic or student that it lacks is called by code or id, and only a private violation
    /// needs its students.
    /// </param>
    public static string Describe(RuleViolation violation, Course course)
    {
        var subject = violation.Subject ?? "";
        var limit = violation.Limit;
        var actual = violation.Actual;
        var students = ShortList(violation.Students.Select(id => StudentName(id, course)).DefaultIfEmpty("Somebody"));
        var asRole = AsRole(violation.Role);
        return violation.Kind switch
        {
            ViolationKind.NoPlace => $"There is no topic on the menu for {Count(actual, "student")}.",
            ViolationKind.SeveralPlaces => $"There is more than one place for {Count(actual, "student")}.",
            ViolationKind.RequiredTopic => $"{TopicName(subject, course)} is required, so somebody must have it.",
            ViolationKind.NoSeats => $"{TopicName(subject, course)} has no seats.",
            ViolationKind.Seats =>
                $"{GroupName(subject, course)} has {Count(limit, "seat")}, too few for {Count(actual, "student")}.",
            ViolationKind.MinSeats => $"{GroupName(subject, course)} needs at least {limit} students, not {actual}.",
            ViolationKind.MaxGroups => $"{TopicName(subject, course)} takes {Count(limit, "group")}, not {actual}.",
            ViolationKind.RequiredTheme => $"The theme {Name(subject)} is required, so somebody must have one of its topics.",
            ViolationKind.ThemeMax => $"The theme {Name(subject)} allows {Count(limit, "topic")}, not {actual}.",
            ViolationKind.SupervisorMax => $"{Name(subject)} takes at most {Count(limit, "student")}, not {actual}.",
            ViolationKind.Pin => $"{students} must get {subject}{asRole}.",
            ViolationKind.Forbid => $"{students} must not get {subject}{asRole}.",
            ViolationKind.Together => $"{students} must get the same topic.",
            ViolationKind.Team => $"{students} are a team, and must be in the same group.",
            ViolationKind.Apart => $"{students} must get different topics.",
            ViolationKind.Veto => $"{students} vetoed {TopicName(subject, course)}.",
            ViolationKind.TooFewPlaces => $"{students} has {Count(actual, "topic")}{asRole}, and needs {limit}.",
            ViolationKind.TooManyPlaces => $"{students} has {Count(actual, "topic")}{asRole}, and may have {limit}.",
            ViolationKind.SameTopicTwice => $"{students} has {TopicName(subject, course)} twice.",
            ViolationKind.Away => $"{students} is away on the day of {TopicName(subject, course)}.",
            ViolationKind.Gap when limit == 1 => $"{students} has {TopicName(subject, course)} on the day of another topic.",
            ViolationKind.Gap => $"{students} has {TopicName(subject, course)} less than {limit} days after another topic.",
            ViolationKind.UnknownRole => $"The result has {Count(actual, "place")}{asRole}, which is no longer such a role.",
            ViolationKind.RoleOnIdleTopic =>
                $"{TopicName(subject, course)} has {actual}{asRole}, but nobody{AsRole(course.Policy.Roles.NameOf(null))}.",
            ViolationKind.RoleSeats => $"{TopicName(subject, course)} takes at most {limit}{asRole}, not {actual}.",
            ViolationKind.RoleMinSeats => $"{TopicName(subject, course)} needs at least {limit}{asRole}, not {actual}.",
            ViolationKind.NotEligible => $"{TopicName(subject, course)} is not open to {students}.",
            ViolationKind.TooFewTagged =>
                $"{GroupName(subject, course)} needs at least {limit} with the tag {Name(violation.Tag!)}, not {actual}.",
            ViolationKind.TooManyTagged =>
                $"{GroupName(subject, course)} takes at most {limit} with the tag {Name(violation.Tag!)}, not {actual}.",
            _ => throw new UnreachableException(),
        };
    }

    private static string GroupName(string code, Course course)
    {
        var hasSeveral = course.Menu.Topics.Any(topic => topic.Code == code && topic.MaxGroups > 1);
        return hasSeveral ? $"A group on {TopicName(code, course)}" : TopicName(code, course);
    }

    private static string TopicName(string code, Course course)
    {
        var topic = course.Menu.Topics.FirstOrDefault(topic => topic.Code == code);
        if (topic is null)
        {
            return Name(code);
        }

        return Name(topic);
    }

    private static string StudentName(string id, Course course)
    {
        var student = course.Students.FirstOrDefault(student => student.Id == id);
        return Name(student?.Name ?? id);
    }
}
