namespace TopicBot.Chat;

/// <summary>What the clock has already brought about, so that nothing happens twice.</summary>
internal sealed record Ledger
{
    /// <summary>When something last happened that a round's time in storage is counted from.</summary>
    public Instant Touched { get; init; }

    /// <summary>Reminders that fell due up to this moment are spent, sent or not.</summary>
    public Instant RemindedUpTo { get; init; }

    public Instant? LastReminder { get; init; }

    public Instant PresentersRemindedUpTo { get; init; }

    /// <summary>The deadline passed with <see cref="RoundSettings.Auto"/> set, and the solve is still to come.</summary>
    public bool IsAutoDue { get; init; }

    /// <summary>The fingerprint of the rules that the instructor was last told could not be met.</summary>
    public string? ClashTold { get; init; }

    /// <summary>Why the channel cannot be posted to, as the instructor was told.</summary>
    public string? Trouble { get; init; }

    public Instant? ExpiryWarned { get; init; }
}
