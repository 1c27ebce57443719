using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Files.Sheets;

namespace TopicBot.Files.Results;

/// <summary>The earlier result that an assignment repaired, as a table.</summary>
internal static class KeptSheet
{
    public const string Name = "Kept";

    public static OutputSheet Of(Allocation keep, RoleList roles)
    {
        var hasRoles = roles.Count > 0 || keep.Any(place => !place.IsFirstRole);
        T[] IfRoles<T>(T cell) => hasRoles ? [cell] : [];

        var rows =
            keep.Select(object?[] (place) => [place.Student, place.Topic, place.Group, .. IfRoles(roles.NameOf(place.Role))]);
        return new(Name, ["id", "topic", "group", .. IfRoles("role")], [.. rows]);
    }
}
