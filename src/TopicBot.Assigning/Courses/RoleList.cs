using System.Collections;

namespace TopicBot.Assigning.Courses;

/// <summary>A course's roles, equal by content. The first makes a topic run, and the others exist only where one does.</summary>
public sealed class RoleList(params IEnumerable<Role> roles) : IReadOnlyList<Role>, IEquatable<RoleList>
{
    public const int MostRoles = 10;

    private readonly Role[] roles = [.. roles];

    public static RoleList None { get; } = new();

    public int Count => roles.Length;

    public Role this[int index] => roles[index];

    /// <param name="name">Null stands for the first role, which a course without roles has too.</param>
    /// <returns>-1 for a name that no role has.</returns>
    public int IndexOf(string? name) => name is null ? 0 : Array.FindIndex(roles, role => role.Name == name);

    /// <summary>What a place in that role has for its role: null for the first.</summary>
    public string? KeyAt(int index) => index == 0 ? null : roles[index].Name;

    /// <summary>The name to show for a place's role. Null in a course without roles.</summary>
    public string? NameOf(string? key) => key ?? roles.FirstOrDefault()?.Name;

    public bool Equals(RoleList? other) => other is not null && roles.SequenceEqual(other.roles);

    public override bool Equals(object? obj) => Equals(obj as RoleList);

    public override int GetHashCode() => roles.Aggregate(0, HashCode.Combine);

    public IEnumerator<Role> GetEnumerator() => roles.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
