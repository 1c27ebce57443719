using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using static TopicBot.Assigning.Tests.Support.TestCourses;

namespace TopicBot.Assigning.Tests.Support;

/// <summary>As <see cref="BruteForce"/>, where a student has several places, in roles and on dates.</summary>
internal sealed class PlacesBruteForce(Course course, Allocation keep = null)
{
    private readonly CoursePolicy policy = course.Policy;
    private readonly Dictionary<string, Topic> menu = course.Menu.Topics.ToDictionary(topic => topic.Code);
    private readonly Dictionary<(string Student, string Topic), decimal[]> measures = [];
    private readonly string[] roles = [null, .. course.Policy.Roles.Skip(1).Select(role => role.Name)];

    public static bool Allows(Course course, Assignment assignment) =>
        new PlacesBruteForce(course).IsValid([.. assignment.Allocation]);

    public IEnumerable<Place[]> Valid() => course.Students
        .Select(student => AllOf(student).Where(places => Suits(student, places)).ToList())
        .Aggregate<List<Place[]>, IEnumerable<Place[]>>(
            [[]],
            (partial, options) => partial.SelectMany(_ => options, Place[] (some, more) => [.. some, .. more]).Where(HasRoom))
        .Where(SuitsClass);

    public bool IsValid(Place[] places) =>
        course.Students.All(student => Suits(student, Of(student.Id, places))) && HasRoom(places) && SuitsClass(places);

    /// <summary>Every choice of at most one place a topic.</summary>
    public IEnumerable<Place[]> AllOf(Student student) => menu.Values.Aggregate<Topic, IEnumerable<Place[]>>(
        [[]],
        (partial, topic) =>
            partial.SelectMany(some => PlacesOn(topic, student).Select(Place[] (one) => [.. some, one]).Append(some)));

    /// <returns>Null if the course is impossible.</returns>
    public decimal[] Best() => Valid().Select(Score).Min(Comparer<decimal[]>.Create((x, y) => x.AsSpan().SequenceCompareTo(y)));

    /// <summary>The goals in their order, of which the last is the crowding. Less is better.</summary>
    public decimal[] Score(Place[] places)
    {
        var kept = (keep ?? Allocation.Empty).Count(old => places.Any(place => IsSame(old, place)));
        var crowding = places.CountBy(place => (place.Topic, place.Role)).Sum(load => load.Value * load.Value);
        var byRole = places.ToLookup(place => place.Role is null);
        return [-kept, places.Length, .. Ranks(byRole[true]), .. Ranks(byRole[false]), crowding];
    }

    private static bool IsSame(Place old, Place place) => old == (place.Role is null ? place : place with { Group = old.Group });

    private static Place[] Of(string student, Place[] places) => Array.FindAll(places, place => place.Student == student);

    private static HashSet<GroupKey> GroupsOf(Place[] places) =>
        [.. places.Where(place => place.Role is null).Select(place => place.GroupKey)];

    private decimal[] Ranks(IEnumerable<Place> places)
    {
        decimal[] MeasuresOf(Place place) => measures.TryGetValue((place.Student, place.Topic), out var known)
            ? known
            : measures[(place.Student, place.Topic)] =
                new ReferenceScore(course, new() { [place.Student] = place.Topic }).Measures;

        var scores = places.Select(MeasuresOf);
        var none = new ReferenceScore(course, []).Measures;
        return scores.Aggregate(none, (total, more) => [.. total.Zip(more, (one, other) => one + other)]);
    }

    private IEnumerable<Place> PlacesOn(Topic topic, Student student)
    {
        var kept = (keep ?? Allocation.Empty).PlacesOn(topic.Code).Select(place => place.Group);
        var groups = Enumerable.Range(1, topic.MaxGroups)
            .Union(kept)
            .Select(group => Place.In(new(topic.Code, group), student.Id));
        return groups.Concat(roles.Skip(1).Select(role => Place.In(new(topic.Code), student.Id, role)));
    }

    private bool Suits(Student student, Place[] places)
    {
        bool IsWithin(int least, int most, int has, int had) =>
            (student.HasLeft || has + had >= least) && has <= Math.Max(0, most - had);

        var total = policy.TopicsEach
            ?? new(Math.Max(1, policy.Roles.Sum(role => role.Each.Least)), Math.Max(1, policy.Roles.Sum(role => role.Each.Most)));
        var days = places.Select(place => menu[place.Topic].Date?.DayNumber).OfType<int>().ToList();
        var pastDays = student.PastPlaces.Select(place => place.Date.DayNumber);
        return IsWithin(total.Least, total.Most, places.Length, student.PastPlaces.Count)
            && policy.Roles.Zip(roles).All(each => IsWithin(
                each.First.Each.Least,
                each.First.Each.Most,
                places.Count(place => place.Role == each.Second),
                student.PastPlaces.Count(place => place.Role == each.Second)))
            && places.DistinctBy(place => place.Topic).Count() == places.Length
            && !places.Any(
                place => student.Vetoes.Contains(place.Topic) || student.PastPlaces.Any(had => had.Topic == place.Topic))
            && !days.Intersect(student.Away.Select(day => day.DayNumber)).Any()
            && days.Index()
                .All(day => days.Skip(day.Index + 1).Concat(pastDays).All(other => Math.Abs(other - day.Item) >= policy.GapDays));
    }

    private bool HasRoom(Place[] places) => places.CountBy(place => (place.Topic, place.Role, place.Group)).All(load =>
        load.Value <= (load.Key.Role is null ? menu[load.Key.Topic].Seats : RoleNamed(load.Key.Role).Seats));

    private Role RoleNamed(string name) => policy.Roles.First(role => role.Name == name);

    private bool SuitsClass(Place[] places)
    {
        var first = Array.FindAll(places, place => place.Role is null);
        var picks = first.Index().ToDictionary(each => $"{each.Index}", each => PickOf(each.Item.Topic, each.Item.Group));
        var teams = course.Students.Where(student => student.Team is not null)
            .GroupBy(student => student.Team, student => student.Id);
        return menu.Values.All(topic => HasItsRoles(topic, places))
            && course.Rules.Concat(teams.Select(team => Together([.. team]))).All(rule => Holds(rule, places))
            && course.Menu.Supervisors.All(each => !(places.Count(place => menu[place.Topic].Supervisor == each.Name) > each.Max))
            && !BruteForce.Broken(course with { Students = [], Rules = [] }, picks).Any();
    }

    private bool HasItsRoles(Topic topic, Place[] places)
    {
        int Load(string role) => places.Count(place => place.Topic == topic.Code && place.Role == role);
        return roles.Skip(1).All(role => Load(null) == 0 ? Load(role) == 0 : Load(role) >= RoleNamed(role).MinSeats);
    }

    private bool Holds(PersonalRule rule, Place[] places)
    {
        var role = rule.Role == policy.Roles.NameOf(null) ? null : rule.Role;
        var held = rule.Students.Where(id => course.Students.Any(student => student.Id == id))
            .Select(id => Of(id, places))
            .ToList();
        return rule.Kind switch
        {
            PersonalRuleKind.Pin => held.All(own => own.Any(place => place.Topic == rule.Topic && place.Role == role)),
            PersonalRuleKind.Forbid =>
                !held.Any(own => own.Any(place => place.Topic == rule.Topic && (rule.Role is null || place.Role == role))),
            PersonalRuleKind.Together => held.All(own => GroupsOf(own).SetEquals(GroupsOf(held[0]))),
            _ => held.SelectMany(own => own).DistinctBy(place => place.Topic).Count() == held.Sum(own => own.Length),
        };
    }
}
