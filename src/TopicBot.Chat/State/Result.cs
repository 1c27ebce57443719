namespace TopicBot.Chat;

/// <summary>The announced assignment.</summary>
/// <param name="Topics">
/// Topic code by student id. Until the next change it may name students who left and withdrawn topics.
/// </param>
internal sealed record Result(IReadOnlyDictionary<string, string> Topics)
{
    /// <summary>Null once a swap has made this something that the solver did not give.</summary>
    public Proof? Proof { get; init; }

    /// <summary>By topic code, if the round has a schedule.</summary>
    public IReadOnlyDictionary<string, LocalDate>? Dates { get; init; }
}

/// <summary>What the solver said of a result.</summary>
/// <param name="Basis">The fingerprint of the course that was solved. The rest holds only while the course still has it.</param>
/// <param name="WasShaped">Without the instructor's pins and forbids, it would have come out otherwise.</param>
/// <param name="Kept">For a repair, the result that it started from.</param>
internal sealed record Proof(
    string Basis, bool IsOptimal, double? Gap, bool WasShaped, IReadOnlyDictionary<string, string>? Kept);
