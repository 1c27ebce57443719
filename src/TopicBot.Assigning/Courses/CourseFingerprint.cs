namespace TopicBot.Assigning.Courses;

/// <summary>
/// Changes with anything that could change a course's assignment, and not with a name, an address, a title or a link. An
/// announced proof holds for as long as its fingerprint matches.
/// </summary>
/// <remarks>
/// Fingerprints are stored, so what a version writes for a course that exists today must never change. A later rule joins
/// version 1 by being written only when it is on: every course without it then keeps its hash, and its proof. Any other change
/// needs a new version, with the old one kept for <see cref="Matches"/>.
/// </remarks>
public sealed record CourseFingerprint(int Version, string Hash)
{
    public static CourseFingerprint Of(Course course) => new(Version: 1, FingerprintVersion1.Hash(course));

    /// <summary>False for a version that this program does not know.</summary>
    public bool Matches(Course course) => Version == 1 && Hash == FingerprintVersion1.Hash(course);
}
