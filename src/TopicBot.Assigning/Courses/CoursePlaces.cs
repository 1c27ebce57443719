namespace TopicBot.Assigning.Courses;

/// <summary>How many places a course gives each student, and has in each role. A role is an index, and 0 is the first.</summary>
public static class CoursePlaces
{
    public static bool HasSeveralPlaces(this CoursePolicy policy) => policy.Roles.Count > 0 || policy.PlacesEach().Most > 1;

    public static bool HasSeveralPlaces(this Course course) =>
        course.Policy.HasSeveralPlaces() || course.Students.Any(student => student.PastPlaces.Count > 0 || student.HasLeft);

    public static bool HasDates(this Menu menu) => menu.Topics.Any(topic => topic.Date is not null);

    /// <summary>In all roles together.</summary>
    public static PlaceCount PlacesEach(this CoursePolicy policy) => policy.TopicsEach ?? policy.Roles.Total();

    public static PlaceCount PlacesEach(this CoursePolicy policy, int role)
    {
        var total = policy.PlacesEach();
        if (policy.Roles.Count == 0)
        {
            return total;
        }

        var own = policy.Roles[role].Each;
        var mostInOthers = policy.Roles.Sum(each => each.Each.Most) - own.Most;
        var leastInOthers = policy.Roles.Sum(each => each.Each.Least) - own.Least;
        return new(Math.Max(own.Least, total.Least - mostInOthers), Math.Min(own.Most, total.Most - leastInOthers));
    }

    /// <summary>What the roles add up to. Everyone has at least one place.</summary>
    public static PlaceCount Total(this RoleList roles) =>
        new(Math.Max(1, roles.Sum(role => role.Each.Least)), Math.Max(1, roles.Sum(role => role.Each.Most)));

    /// <summary>What the student still has to get, in all roles together.</summary>
    public static PlaceCount PlacesLeft(this CoursePolicy policy, Student student) =>
        Left(policy.PlacesEach(), student, had: student.PastPlaces.Count);

    public static PlaceCount PlacesLeft(this CoursePolicy policy, Student student, int role)
    {
        var each = policy.Roles.Count == 0 ? policy.PlacesEach() : policy.Roles[role].Each;
        return Left(each, student, had: student.PastPlaces.Count(place => policy.Roles.IndexOf(place.Role) == role));
    }

    /// <summary>
    /// For a role after the first. Unless it is stated, one more than an even share, which leaves room to choose.
    /// </summary>
    public static int SeatsOn(this CoursePolicy policy, Topic topic, int role)
    {
        if (policy.Roles[role].Seats is { } stated)
        {
            return stated;
        }

        var share = Math.Ceiling((double)topic.Seats * policy.Roles[role].Each.Most / Math.Max(1, policy.Roles[0].Each.Least));
        return (int)Math.Min(int.MaxValue, share + 1);
    }

    public static int MostSeatsOn(this CoursePolicy policy, Menu menu, int role) =>
        menu.Topics.Select(topic => policy.SeatsOn(topic, role)).DefaultIfEmpty().Max();

    /// <summary>For a role after the first, on every topic that runs.</summary>
    public static int MinSeats(this CoursePolicy policy, int role)
    {
        var hasOneForEveryTopic = policy.Roles[role].Each.Least >= policy.Roles[0].Each.Most;
        return policy.Roles[role].MinSeats ?? (hasOneForEveryTopic ? 1 : 0);
    }

    /// <summary>One student cannot have places on both days.</summary>
    public static bool AreTooClose(this CoursePolicy policy, DateOnly? one, DateOnly? other) =>
        one is { } first && other is { } second && Math.Abs(first.DayNumber - second.DayNumber) < policy.GapDays;

    /// <summary>The most of some topics that one student could have, for their dates alone.</summary>
    public static int MostApart(this CoursePolicy policy, IEnumerable<Topic> topics)
    {
        var count = 0;
        DateOnly? last = null;
        foreach (var date in topics.Select(topic => topic.Date).Order())
        {
            if (!policy.AreTooClose(last, date))
            {
                count++;
                last = date;
            }
        }

        return count;
    }

    /// <summary>The indices of the roles, of which a course without roles has one.</summary>
    internal static IEnumerable<int> RoleIndices(this CoursePolicy policy) =>
        Enumerable.Range(0, Math.Max(1, policy.Roles.Count));

    /// <summary>The places that the class has in the first role, if that is a fixed number.</summary>
    internal static int? FirstRolePlaces(this Course course)
    {
        if (!course.HasSeveralPlaces())
        {
            return course.HasWaitingList() ? null : course.Students.Count;
        }

        var counts = course.Students.Select(student => course.Policy.PlacesLeft(student, role: 0)).ToList();
        return counts.TrueForAll(count => count.Least == count.Most) ? counts.Sum(count => count.Most) : null;
    }

    private static PlaceCount Left(PlaceCount each, Student student, int had) =>
        student.HasLeft ? each.Less(had) with { Least = 0 } : each.Less(had);
}
