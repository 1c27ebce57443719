using TopicBot.Assigning.Courses;
using TopicBot.Rounds.People;

namespace TopicBot.Rounds.State;

/// <summary>A file of rankings, names or rules that was read, and waits for the instructor's answers and confirmation.</summary>
/// <param name="Readings">Several while it is ambiguous; then just the one chosen.</param>
/// <param name="Question">What the reader asked, if it is ambiguous. It is only ever quoted.</param>
public sealed record PendingImport(string Id, IReadOnlyList<ImportReading> Readings, string? Question)
{
    /// <summary>One for each student of the chosen reading. Null until their accounts have been looked for.</summary>
    public IReadOnlyList<AccountMatch>? Matches { get; init; }

    /// <summary>Set for a file of rules, whose one reading has no students.</summary>
    public IReadOnlyList<PersonalRule>? Rules { get; init; }

    /// <summary>Those in a file of rules.</summary>
    public IReadOnlyList<Quota> Quotas { get; init; } = [];

    public IReadOnlyList<Student> Students => Readings[0].Students;
}

/// <summary>One way to read a file, with the reader's label for it and remarks on it.</summary>
public sealed record ImportReading(string Label, IReadOnlyList<Student> Students, IReadOnlyList<string> Warnings);

/// <param name="Account">Whose account a file's student is, if anyone's.</param>
/// <param name="Candidates">Whose it might be. Empty once that is settled.</param>
public sealed record AccountMatch(UserAccount? Account, IReadOnlyList<UserAccount> Candidates);
