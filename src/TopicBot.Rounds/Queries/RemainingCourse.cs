using NodaTime.Extensions;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Queries;

/// <summary>
/// What is left to decide once some talks have been given. Their groups and places are taken out of the course, with what
/// they covered and used up, so that no solve, rule or cure can touch them. So are topics whose day went by without a talk.
/// </summary>
public static class RemainingCourse
{
    public static Course ToRemainingCourse(this Round round) => WithoutPast(round, round.ToCourse());

    /// <summary>Enough to check rules by, and far quicker to make.</summary>
    public static Course ToRemainingRules(this Round round) => WithoutPast(round, round.ToUnrankedCourse());

    /// <summary>The standing places that a repair may change. Null before the announcement.</summary>
    public static Allocation? RemainingPlaces(this Round round) =>
        round.Result is null ? null : round.WithoutGivenPlaces(round.StandingPlaces());

    /// <summary>The course of an announced result, without the topics whose day had gone by before it was first solved.</summary>
    public static Course ToAnnouncedCourse(this Round round)
    {
        var course = round.ToCourse(round.StandingPlaces());
        var announced = round.History.LastOrDefault(entry => entry.Event is ResultAnnounced)?.At;
        var ahead =
            course.Menu.Topics.Where(topic => !(topic.Date is { } day && round.ClassStart(day.ToLocalDate()) <= announced));
        var menu = course.Menu with { Topics = [.. ahead] };
        return menu.Topics.Count == course.Menu.Topics.Count ? course : Within(course, menu, course.Students);
    }

    /// <summary>An allocation of the remaining course as one of the whole.</summary>
    public static Allocation WithGivenPlaces(this Round round, Allocation remaining)
    {
        // The solver knew nothing of the groups that have presented, and may have given a new group one of their numbers.
        foreach (var clashing in remaining.Groups.Where(round.IsGiven).ToList())
        {
            var code = clashing.Topic;
            var free = GroupQueries.FirstUnused(code, [.. remaining.GroupsOn(code), .. round.GivenGroupsOn(code)]);
            var places = remaining.PlacesIn(clashing);
            remaining = remaining.Replace(places, places.Select(place => place with { Group = free.Number }));
        }

        return remaining.Replace([], round.GivenPlaces());
    }

    internal static Allocation WithoutGivenPlaces(this Round round, Allocation whole) =>
        round.HasPast() ? whole.Replace(round.GivenPlaces(), []) : whole;

    /// <summary>The round's own menu, with the changes that lead from one state of the remaining menu to another.</summary>
    internal static Menu MenuChangedAs(this Round round, Menu before, Menu after)
    {
        var (topicsUsed, studentsUsed) = UsedUp(round);

        Theme Changed(Theme own, Theme was, Theme now) => own with
        {
            Required = was.Required ? now.Required : own.Required,
            Max = now.Max == was.Max ? own.Max : now.Max + topicsUsed.GetValueOrDefault(own.Name),
        };

        Supervisor Raised(Supervisor own, Supervisor was, Supervisor now) =>
            now.Max == was.Max ? own : own with { Max = now.Max + studentsUsed.GetValueOrDefault(own.Name) };

        var themes = round.Menu.Themes.Zip(before.Themes, after.Themes);
        var supervisors = round.Menu.Supervisors.Zip(before.Supervisors, after.Supervisors);
        return new(
            [.. round.Menu.Topics.Select(topic => Eased(topic, before.Find(topic.Code), after.Find(topic.Code)))],
            [.. themes.Select(each => Changed(each.First, each.Second, each.Third))],
            [.. supervisors.Select(each => Raised(each.First, each.Second, each.Third))]);
    }

    private static Topic Eased(Topic own, Topic? was, Topic? now)
    {
        if (was is null || now is null || was == own)
        {
            return now ?? own;
        }

        var moreGroups = now.MaxGroups - was.MaxGroups;
        return now with
        {
            Theme = own.Theme,
            Date = own.Date,
            Required = was.Required ? now.Required : own.Required,
            MaxGroups = own.MaxGroups + moreGroups,
            StatesMaxGroups = own.StatesMaxGroups || moreGroups > 0,
        };
    }

    /// <summary>Once one of its groups has presented, a topic is covered, and has been counted in its theme.</summary>
    private static Topic WithoutGivenGroups(Round round, Topic topic)
    {
        var given = round.GivenGroupsOn(topic.Code).Count();
        if (given == 0)
        {
            return topic;
        }

        return topic with { MaxGroups = topic.MaxGroups - given, StatesMaxGroups = true, Required = false, Theme = null };
    }

    private static Course WithoutPast(Round round, Course course)
    {
        if (round.HasPast())
        {
            var students = course.Students.Select(student => WithPast(round, student))
                .Where(student => HasPlacesLeft(round, student));
            course = Within(course, RemainingMenu(round), students);
        }

        return round.WithWaitingList(round.WithScheduledDates(course));
    }

    private static Course Within(Course course, Menu menu, IEnumerable<Student> students)
    {
        Student[] onMenu = [.. students.Select(student => OnMenu(student, menu, course.Policy))];
        var rules = course.Rules.InForce(menu, [.. onMenu.Select(student => student.Id)]);
        return course with { Menu = menu, Students = onMenu, Rules = [.. rules] };
    }

    private static Student WithPast(Round round, Student student)
    {
        var had = round.GivenPlacesOf(new(student.Id));
        return student with
        {
            PastPlaces = [.. had.Select(place =>
                new PastPlace(place.Topic, place.Role, round.DateOf(place.GroupKey)!.Value.ToDateOnly()))],
        };
    }

    /// <summary>One who has more places ahead than they may have is left in too, so that a repair takes those away.</summary>
    private static bool HasPlacesLeft(Round round, Student student) => student.PastPlaces.Count == 0
        || (!student.HasLeft && round.Settings.Policy.PlacesLeft(student).Most > 0)
        || round.PlacesAheadOf(new(student.Id)).Count > 0;

    private static Menu RemainingMenu(Round round)
    {
        var (topicsUsed, studentsUsed) = UsedUp(round);

        Theme RestOf(Theme theme)
        {
            if (!topicsUsed.TryGetValue(theme.Name, out var used))
            {
                return theme;
            }

            return theme with { Required = false, Max = Less(theme.Max ?? round.Settings.Policy.MaxPerTheme, used) };
        }

        Supervisor FreeOf(Supervisor supervisor) =>
            supervisor with { Max = Less(supervisor.Max, studentsUsed.GetValueOrDefault(supervisor.Name)) };

        return new(
            [.. round.Menu.Topics.Where(topic => !round.IsUsedUp(topic)).Select(topic => WithoutGivenGroups(round, topic))],
            [.. round.Menu.Themes.Select(RestOf)],
            [.. round.Menu.Supervisors.Select(FreeOf)]);
    }

    private static (Dictionary<string, int> TopicsByTheme, Dictionary<string, int> StudentsBySupervisor) UsedUp(Round round)
    {
        var themes = round.GivenTopics().Select(topic => topic.Theme).OfType<string>();
        var supervisors = round.GivenPlaces().Select(place => round.Menu.Find(place.Topic)!.Supervisor).OfType<string>();
        return (themes.CountBy(name => name).ToDictionary(), supervisors.CountBy(name => name).ToDictionary());
    }

    private static int? Less(int? limit, int used) => limit is { } most ? Math.Max(0, most - used) : null;

    /// <summary>A pick that has been presented is gone, and no further one is asked for in its place.</summary>
    private static Student OnMenu(Student student, Menu menu, CoursePolicy policy)
    {
        var asked = student.MinPicks ?? policy.MinPicks;
        var gone = student.Ranking.Codes.Take(asked).Count(code => !menu.Has(code));
        return student with
        {
            Ranking = new(student.Ranking.Tiers.Select(tier => tier.Where(menu.Has))),
            Vetoes = [.. student.Vetoes.Where(menu.Has)],
            MinPicks = gone == 0 ? student.MinPicks : Math.Max(1, asked - gone),
        };
    }
}
