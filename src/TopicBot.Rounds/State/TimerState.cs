namespace TopicBot.Rounds.State;

/// <summary>What has already come about by itself, so that nothing happens twice.</summary>
public sealed record TimerState
{
    /// <summary>When something last happened that a round's time in storage is counted from.</summary>
    public Instant Touched { get; init; }

    /// <summary>Reminders that fell due up to this moment are spent, sent or not.</summary>
    public Instant RemindedUpTo { get; init; }

    public Instant? LastReminder { get; init; }

    public Instant PresentersRemindedUpTo { get; init; }

    /// <summary>
    /// Every talk with this date or an earlier one has been given, or missed. No later plan or zone takes that back.
    /// </summary>
    public LocalDate? TalksGivenUpTo { get; init; }

    /// <summary>The deadline has passed, and the result is still to be announced unattended.</summary>
    public bool IsAutoAnnounceDue { get; init; }

    /// <summary>The instructors were told that the rules, as they are now, cannot be met.</summary>
    public bool IsClashReported { get; init; }

    /// <summary>The instructors were told that the channel cannot be posted to.</summary>
    public bool IsChannelBlocked { get; init; }

    public Instant? ExpiryWarned { get; init; }
}
