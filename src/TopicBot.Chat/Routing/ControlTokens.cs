using NodaTime.Extensions;
using NodaTime.Text;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Calendar.Scheduling;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Routing;

/// <summary>
/// What stands in a control for a topic, a rule or a preview. Controls outlive an upgrade, so each token is spelled out
/// field by field, and what goes into it never changes.
/// </summary>
internal static class ControlTokens
{
    public static string Of(Topic topic) => ShortHash.Of(topic.Code);

    /// <summary>That of a topic's first group is the topic's own.</summary>
    public static string Of(GroupKey group) => ShortHash.Of(Spell(group));

    public static string Of(StudentId student) => ShortHash.Of(student.Value);

    public static string Of(Theme theme) => $"theme-{ShortHash.Of(theme.Name)}";

    public static string Of(PersonalRule rule)
    {
        var token = ShortHash.OfJson(new { kind = Lower(rule.Kind), students = rule.Students, topic = rule.Topic });
        return rule.Role is null ? token : ShortHash.Of($"{token}\n{rule.Role}");
    }

    public static string Of(Quota quota) => $"quota-{ShortHash.Of($"{Lower(quota.Kind)}\n{TagSet.KeyOf(quota.Tag)}")}";

    public static string OfTag(string tag) => $"tag-{ShortHash.Of(TagSet.KeyOf(tag))}";

    /// <summary>Among one student's places.</summary>
    public static string Of(Place place) => $"place-{ShortHash.Of(Spell(place))}";

    public static string Of(DateOnly day) => Spell(day.ToLocalDate());

    public static string Of(ClashCure cure) => ShortHash.Of(cure.Key);

    /// <summary>The buttons of release 1.0.0 name a cure by its sentences.</summary>
    public static bool Names(string token, ClashCure cure) => token == Of(cure) || token == ShortHash.OfJson(cure.Changes);

    /// <summary>For students' answers, as they were shown.</summary>
    public static string OfAnswers(IEnumerable<Participant> people) => ShortHash.OfJson(people.Select(person => new
    {
        id = person.Id.Value,
        name = person.Name,
        fileId = person.FileId,
        isListed = person.IsListed,
        hasLeft = person.HasLeft,
        lists = person.Lists,
        vetoes = person.Vetoes,
        isImported = person.IsImported,
        wantsDirect = person.WantsDirect,
        directClosed = person.DirectClosed,
    }));

    /// <summary>For everything that a solve of the round depends on.</summary>
    public static string OfSolveInputs(Round round) => ShortHash.OfJson<object?[]>(
    [
        CourseFingerprint.Of(round.ToCourse()).Hash,
        Spell(round.StandingPlaces()),
        round.Phase == RoundPhase.Announced,
        round.Plan is null ? null : Spell(round.Plan),
        .. round.GivenGroups().Select(Spell),
        .. round.Menu.Topics.Where(round.HasPassed).Select(topic => topic.Code),
        .. round.WaitingList().Select(person => person.Waiting!.Passed.Prepend(person.Id.Value)),
    ]);

    public static string OfSolvePreview(string solveInputs, Allocation allocation) =>
        ShortHash.OfJson<object[]>([solveInputs, Spell(allocation)]);

    private static Dictionary<string, string> Spell(Allocation allocation)
    {
        string TopicsOf(string student) => string.Join('\n', allocation.PlacesOf(student).Select(Spell));
        return allocation.Students.ToDictionary(student => student, TopicsOf);
    }

    private static string Spell(Place place) =>
        place.IsFirstRole ? Spell(place.GroupKey) : $"{Spell(place.GroupKey)}\t\t{place.Role}";

    private static string Spell(GroupKey group) => group.Number == 1 ? group.Topic : $"{group.Topic}\t{group.Number}";

    private static object Spell(SchedulePlan plan) => new
    {
        firstClass = Spell(plan.FirstClass),
        weekdays = plan.Weekdays.Select(Lower),
        lastClass = plan.LastClass is { } last ? Spell(last) : null,
        time = plan.Time is { } time ? LocalTimePattern.ExtendedIso.Format(time) : null,
        minutes = plan.Minutes,
        perClass = plan.PerClass,
        holidays = plan.Holidays.Select(Spell),
        fixedDates = plan.FixedDates.ToDictionary(date => date.Key, date => Spell(date.Value)),
    };

    private static string Spell(LocalDate date) => LocalDatePattern.Iso.Format(date);

    private static string Lower<T>(T value)
        where T : struct, Enum => value.ToString().ToLowerInvariant();
}
