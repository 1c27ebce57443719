using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using static TopicBot.Assigning.Tests.Support.TestCourses;

namespace TopicBot.Assigning.Tests.Support;

/// <summary>As <see cref="BruteForce"/>, with several places each, roles, dates, tags, priority and waiting.</summary>
internal sealed class PlacesBruteForce(Course course, Allocation keep = null)
{
    private readonly CoursePolicy policy = course.Policy;
    private readonly Dictionary<string, Topic> menu = course.Menu.Topics.ToDictionary(topic => topic.Code);
    private readonly Dictionary<(string Student, string Topic), decimal[]> measures = [];
    private readonly string[] roles = [null, .. course.Policy.Roles.Skip(1).Select(role => role.Name)];
    private readonly Dictionary<string, Student> students = course.Students.ToDictionary(student => student.Id);
    private readonly int[] priorities = [.. course.Students.Select(student => student.Priority).Distinct().OrderDescending()];

    public static Comparer<decimal[]> InOrder { get; } = Comparer<decimal[]>.Create((x, y) => x.AsSpan().SequenceCompareTo(y));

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
    public decimal[] Best() => Valid().Select(Score).Min(InOrder);

    /// <summary>The goals in their order, of which the last is the crowding. Less is better.</summary>
    public decimal[] Score(Place[] places)
    {
        var crowding = places.CountBy(place => (place.Topic, place.Role)).Sum(load => load.Value * load.Value);
        return [.. Admission(places), places.Length, .. RanksByClass(places).SelectMany(each => each.Ranks), crowding];
    }

    /// <summary>The goals that come before the lot for who waits.</summary>
    public decimal[] Admission(Place[] places)
    {
        var kept = (keep ?? Allocation.Empty).Count(old => places.Any(place => IsSame(old, place)));
        var waiting = Waiting(places).Select(id => students[id]).ToList();
        var byClass = priorities.Select(priority => (decimal)waiting.Count(student => student.Priority == priority));
        return [-kept, waiting.Count, .. byClass, waiting.Count(HasRanked)];
    }

    public string[] Waiting(Place[] places) => policy.Overflow == Overflow.Wait
        ? [.. students.Keys.Except(places.Select(place => place.Student)).Order()]
        : [];

    /// <summary>The first role class by class from the highest, and then the other roles.</summary>
    public IEnumerable<(int Priority, decimal[] Ranks)> RanksByClass(Place[] places)
    {
        var parts = places.ToLookup(place => (IsFirstRole: place.Role is null, students[place.Student].Priority));
        bool[] firstRoleFirst = [true, false];
        return firstRoleFirst.SelectMany(_ => priorities, (isFirst, priority) => (priority, Ranks(parts[(isFirst, priority)])));
    }

    /// <summary>A teammate's ranking counts as their own.</summary>
    public bool HasRanked(Student student) => course.Students
        .Where(each => each.Id == student.Id || (each.Team is not null && each.Team == student.Team))
        .Any(each => each.Ranking.Codes.Any(menu.ContainsKey));

    private static bool Has(Student student, string tag) =>
        student.Tags.Any(own => string.Equals(own, tag, StringComparison.OrdinalIgnoreCase));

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

        if (places.Length == 0 && policy.Overflow == Overflow.Wait)
        {
            return true;
        }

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
            && places.Select(place => menu[place.Topic].OnlyFor)
                .All(tags => tags.Count == 0 || tags.Any(tag => Has(student, tag)))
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
            && first.GroupBy(place => (place.Topic, place.Group)).All(KeepsQuotas)
            && course.Rules.Concat(teams.Select(team => Together([.. team]))).All(rule => Holds(rule, places))
            && course.Menu.Supervisors.All(each => !(places.Count(place => menu[place.Topic].Supervisor == each.Name) > each.Max))
            && !BruteForce.Broken(course with { Students = [], Rules = [] }, picks).Any();
    }

    private bool KeepsQuotas(IEnumerable<Place> group) => policy.Quotas.All(quota =>
    {
        var tagged = group.Count(place => Has(students[place.Student], quota.Tag));
        return quota.Kind == QuotaKind.AtLeast ? tagged >= quota.Count : tagged <= quota.Count;
    });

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
