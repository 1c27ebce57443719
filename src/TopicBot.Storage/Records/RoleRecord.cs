using TopicBot.Assigning.Courses;

namespace TopicBot.Storage.Records;

internal sealed record RoleRecord(string Name, PlaceCountRecord Each, int? Seats, int? MinSeats)
{
    public static RoleRecord From(Role role) => new(role.Name, PlaceCountRecord.From(role.Each), role.Seats, role.MinSeats);

    public Role ToRole() => new(Name, Each.ToCount()) { Seats = Seats, MinSeats = MinSeats };
}

internal sealed record PlaceCountRecord(int Least, int Most)
{
    public static PlaceCountRecord From(PlaceCount count) => new(count.Least, count.Most);

    public PlaceCount ToCount() => new(Least, Most);
}
