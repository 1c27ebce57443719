using System.Collections.Immutable;
using TopicBot.Assigning.Courses;

namespace TopicBot.Rounds.People;

/// <summary>A student whom a round knows of, with all that is known of them. They need not take part.</summary>
/// <param name="Name">Only a label: two students may share one, and it may change.</param>
public sealed record Participant(StudentId Id, string Name)
{
    /// <summary>Null for someone known only from a file.</summary>
    public string? AccountId { get; init; }

    /// <summary>The email address or login that an imported file gave.</summary>
    public string? Address { get; init; }

    /// <summary>The id, or else the name, that an imported file knows them by.</summary>
    public string? FileId { get; init; }

    /// <summary>Put in the class by the instructor, so they take part whether or not they rank.</summary>
    public bool IsListed { get; init; }

    public bool HasLeft { get; init; }

    /// <summary>Topic codes: by tier in a ranking, by mark in a rating, or by criterion.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Lists
    {
        get;
        init
        {
            field = value;
            PickedCodes = [.. value.SelectMany(list => list)];
        }
    } = [];

    public IReadOnlyList<string> Vetoes { get; init; } = [];

    /// <summary>The days on which they can have no place, in order.</summary>
    public IReadOnlyList<DateOnly> Away { get; init; } = [];

    /// <summary>Those that an instructor gave them.</summary>
    public TagSet Tags { get; init; } = TagSet.None;

    /// <summary>Those that they ticked. Each counts only while the round asks for it.</summary>
    public TagSet OwnTags { get; init; } = TagSet.None;

    /// <summary>Their place in an order, from 0 for those who go last. Never the mark that it came from.</summary>
    public int Priority { get; init; }

    /// <summary>It counts only while they have no place.</summary>
    public WaitingEntry? Waiting { get; init; }

    /// <summary>The lists came from a file, and the student has not touched them since.</summary>
    public bool IsImported { get; init; }

    /// <summary>
    /// The number of the history's last entry when the student last changed their own answer. By it, an undo knows to leave
    /// the answer alone.
    /// </summary>
    public int? AnsweredAfter { get; init; }

    /// <summary>
    /// How many picks are asked of them at most, if they had finished before the menu or the number asked changed.
    /// </summary>
    public int? PicksAsked { get; init; }

    /// <summary>Opaque, and the same for all members. Whoever is the only one left with it is in no team.</summary>
    public string? Team { get; init; }

    /// <summary>In a team, the member who last changed these lists.</summary>
    public StudentId? EditedBy { get; init; }

    /// <summary>They may rank until then, even if the class may not.</summary>
    public Instant? ExtendedUntil { get; init; }

    /// <summary>They are not on the roster, and have asked to be.</summary>
    public bool AskedToJoin { get; init; }

    public bool WantsDirect { get; init; }

    /// <summary>The last direct message to them was refused.</summary>
    public bool DirectClosed { get; init; }

    public bool HasAccount => AccountId is not null;

    public bool HasAnswered => !PickedCodes.IsEmpty;

    /// <summary>Every code on the lists, withdrawn topics included. One that meets several criteria is repeated.</summary>
    /// <remarks>Kept beside the lists, since counting a large class's picks through them is several times slower.</remarks>
    public ImmutableArray<string> PickedCodes { get; private init; } = [];

    public bool HasSameListsAs(Participant other) =>
        Lists.Count == other.Lists.Count && Lists.Zip(other.Lists).All(lists => lists.First.SequenceEqual(lists.Second));

    internal IReadOnlyList<IReadOnlyList<string>> ListsWithout(IReadOnlyCollection<string> codes) =>
        [.. Lists.Select(list => list.Where(code => !codes.Contains(code)).ToList())];
}
