namespace TopicBot.Assigning.Courses;

/// <summary>A course's roles. The first makes a topic run, and the others exist only where one does.</summary>
public sealed class RoleList(params IEnumerable<Role> roles) : ValueList<Role>(roles)
{
    public const int MostRoles = 10;

    public static RoleList None { get; } = new();

    /// <param name="name">Null stands for the first role, which a course without roles has too.</param>
    /// <returns>-1 for a name that no role has.</returns>
    public int IndexOf(string? name) => name is null ? 0 : FindIndex(role => role.Name == name);

    /// <summary>What a place in that role has for its role: null for the first.</summary>
    public string? KeyAt(int index) => index == 0 ? null : this[index].Name;

    /// <summary>The name to show for a place's role. Null in a course without roles.</summary>
    public string? NameOf(string? key) => key ?? (Count > 0 ? this[0].Name : null);
}
