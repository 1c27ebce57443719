namespace TopicBot.Assigning.Outcomes;

/// <summary>A place that a student loses, and the one that they get for it. Either may be missing.</summary>
public sealed record PlaceChange(Place? Former, Place? Next)
{
    public string Student => (Former ?? Next)!.Student;

    /// <summary>What differs between one student's places at two times, paired role by role.</summary>
    public static IReadOnlyList<PlaceChange> Between(IEnumerable<Place> before, IEnumerable<Place> after)
    {
        List<Place> lost = [.. before.Except(after)];
        List<PlaceChange> changes = [];
        foreach (var gained in after.Except(before))
        {
            var former = lost.Find(place => place.Role == gained.Role);
            lost.RemoveAll(place => place == former);
            changes.Add(new(former, gained));
        }

        return [.. changes, .. lost.Select(place => new PlaceChange(place, Next: null))];
    }
}
