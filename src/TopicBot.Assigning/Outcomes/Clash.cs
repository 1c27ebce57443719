using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning.Outcomes;

/// <summary>Why no assignment exists. For the instructor only, since it may name private rules and vetoes.</summary>
/// <param name="Summary">One sentence, in the instructor's own words and numbers.</param>
/// <param name="Rules">A smallest set of rules that cannot all hold, a sentence each.</param>
/// <param name="Cures">Smallest changes that each make the course possible, best first.</param>
public sealed record Clash(string Summary, IReadOnlyList<string> Rules, IReadOnlyList<ClashCure> Cures) : SolveOutcome
{
    /// <summary>The summary is the one sentence in <see cref="Rules"/>, which then need not be shown again.</summary>
    public bool SummaryIsOnlyRule { get; init; }
}

/// <param name="Label">The change as a short order, such as "Allow 3 topics in Memory".</param>
/// <param name="Cured">The course with the change made.</param>
public sealed record ClashCure(string Label, Course Cured)
{
    /// <summary>
    /// Identifies the change without words: which rules, and the value that each is eased to. It is short ASCII, and the same
    /// whenever the change is worked out for the same rules.
    /// </summary>
    public required string Key { get; init; }

    /// <summary>Each change in full, to show where there are several and the label has no room for them.</summary>
    public IReadOnlyList<string> Changes { get; init; } = [Label];
}
