using TopicBot.Assigning.Courses;
using TopicBot.Files.Sheets;

namespace TopicBot.Files.Roles;

/// <summary>A course's roles, as the table that <c>--roles</c> takes.</summary>
internal static class RolesSheet
{
    public const string Name = "Roles";

    public static OutputSheet Of(CoursePolicy policy)
    {
        // Beside a number of seats, a blank minimum reads as none.
        object?[] RowOf(Role role, int index) =>
            [role.Name, role.Each.ToString(), role.Seats, role.Seats is null ? role.MinSeats : policy.MinSeats(index)];

        return new(Name, ["role", "each", "seats", "min seats"], [.. policy.Roles.Select(RowOf)]);
    }
}
