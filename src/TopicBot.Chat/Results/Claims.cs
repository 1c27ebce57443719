namespace TopicBot.Chat;

/// <summary>What may truthfully be said of how good a result is.</summary>
internal static class Claims
{
    /// <summary>
    /// The result's proof, if the course is still the one that was solved. A late joiner who waits for a topic leaves it so.
    /// </summary>
    public static Proof? StandingProof(this Round round) =>
        round.Result?.Proof is { } proof && round.Course(round.Holdings().Keys).Fingerprint() == proof.Basis ? proof : null;

    public static string Of(Proof? proof) => proof switch
    {
        null or { Kept: not null } => "The class, its rules or this list have changed since it was first announced.",
        { IsOptimal: true, WasShaped: true } =>
            "The instructor placed some students; given that, no better assignment exists under the course's rules.",
        { IsOptimal: true } => "No better assignment exists under the course's rules.",
        _ => "This is the best assignment found in the time allowed"
            + (proof.Gap is { } gap ? FormattableString.Invariant($", within {gap:0.#%} of the best possible.") : ".")
            + (proof.WasShaped ? " The instructor placed some students." : ""),
    };
}
