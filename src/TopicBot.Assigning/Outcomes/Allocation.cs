using System.Collections;

namespace TopicBot.Assigning.Outcomes;

/// <summary>Who has which topic: an immutable set of places, in the order of student id and then of topic code.</summary>
public sealed class Allocation : IReadOnlyCollection<Place>, IEquatable<Allocation>
{
    private readonly Place[] places;
    private readonly Lazy<ILookup<string, Place>> byStudent;
    private readonly Lazy<ILookup<string, Place>> byTopic;
    private readonly Lazy<ILookup<GroupKey, Place>> byGroup;

    public Allocation(IEnumerable<Place> places)
    {
        this.places =
        [
            .. places.Distinct()
                .OrderBy(place => place.Student, StringComparer.Ordinal)
                .ThenBy(place => place.Topic, StringComparer.Ordinal),
        ];
        byStudent = new(() => this.places.ToLookup(place => place.Student));
        byTopic = new(() => this.places.ToLookup(place => place.Topic));
        byGroup = new(() => this.places.ToLookup(place => place.GroupKey));
    }

    public static Allocation Empty { get; } = new([]);

    public int Count => places.Length;

    /// <summary>The ids of the students who have a place.</summary>
    public IEnumerable<string> Students => byStudent.Value.Select(held => held.Key);

    /// <summary>The codes of the topics that run.</summary>
    public IEnumerable<string> Topics => byTopic.Value.Select(held => held.Key);

    /// <summary>The groups that run, topic by topic.</summary>
    public IEnumerable<GroupKey> Groups => Topics.SelectMany(GroupsOn);

    /// <summary>In the order of their numbers.</summary>
    public IEnumerable<GroupKey> GroupsOn(string topic) =>
        PlacesOn(topic).Select(place => place.Group).Distinct().Order().Select(number => new GroupKey(topic, number));

    public IEnumerable<Place> PlacesIn(GroupKey group) => byGroup.Value[group];

    public bool HasGroup(GroupKey group) => byGroup.Value.Contains(group);

    public IEnumerable<Place> PlacesOf(string student) => byStudent.Value[student];

    public IEnumerable<Place> PlacesOn(string topic) => byTopic.Value[topic];

    public bool HasStudent(string student) => byStudent.Value.Contains(student);

    public bool HasTopic(string topic) => byTopic.Value.Contains(topic);

    public bool Contains(Place place) => PlacesOf(place.Student).Contains(place);

    public Allocation Replace(IEnumerable<Place> removed, IEnumerable<Place> added) => new(places.Except(removed).Concat(added));

    public bool Equals(Allocation? other) => other is not null && places.SequenceEqual(other.places);

    public override bool Equals(object? obj) => Equals(obj as Allocation);

    public override int GetHashCode() => places.Aggregate(0, HashCode.Combine);

    public IEnumerator<Place> GetEnumerator() => places.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
