using TopicBot.Assigning.Courses;
using TopicBot.Rounds.State;

namespace TopicBot.Storage.Records;

/// <summary>The small parts of a round. All that can grow is in documents of its own.</summary>
/// <param name="Result">Null until there is one.</param>
internal sealed record RoundRecord(
    string Id,
    ChannelRecord Channel,
    string Title,
    AccountRecord Owner,
    Instant Created,
    string Phase,
    SettingsRecord Settings,
    string Seed,
    Instant? Opened,
    Instant? Deadline,
    TypedDeadlineRecord? TypedDeadline,
    bool HasRoster,
    ResultRecord? Result,
    TimersRecord Timers,
    string? CopiedFrom,
    bool WantsConversations)
{
    public static RoundRecord From(Round round) => new(
        round.Id,
        new(round.Channel.Platform, round.Channel.Workspace, round.Channel.Channel),
        round.Title,
        AccountRecord.From(round.Owner),
        round.Created,
        StoredNames.Phases.NameOf(round.Phase),
        SettingsRecord.From(round.Settings),
        round.Seed,
        round.Opened,
        round.Deadline,
        round.TypedDeadline.Map(typed => new TypedDeadlineRecord(typed.Text, typed.TypedAt)),
        round.HasRoster,
        round.Result.Map(result => new ResultRecord(result.HasSwaps, HasDates: result.Dates is not null)),
        TimersRecord.From(round.Timers),
        round.CopiedFrom,
        round.WantsConversations);

    public Round ToRound(Menu menu) => new(Id, Channel.ToAddress(), Title, Owner.ToAccount(), Created, menu, Seed)
    {
        Phase = StoredNames.Phases.ValueOf(Phase),
        Settings = Settings.ToSettings(),
        Opened = Opened,
        Deadline = Deadline,
        TypedDeadline = TypedDeadline.Map(typed => new TypedDeadline(typed.Text, typed.TypedAt)),
        HasRoster = HasRoster,
        Timers = Timers.ToTimers(),
        CopiedFrom = CopiedFrom,
        WantsConversations = WantsConversations,
    };
}

internal sealed record ChannelRecord(string Platform, string Workspace, string Channel)
{
    public ChannelAddress ToAddress() => new(Platform, Workspace, Channel);
}

internal sealed record TypedDeadlineRecord(string Text, Instant TypedAt);

internal sealed record ResultRecord(bool HasSwaps, bool HasDates);

internal sealed record TimersRecord(
    Instant Touched,
    Instant RemindedUpTo,
    Instant? LastReminder,
    Instant PresentersRemindedUpTo,
    LocalDate? TalksGivenUpTo,
    bool IsAutoDue,
    bool IsClashReported,
    bool IsChannelBlocked,
    Instant? ExpiryWarned)
{
    public static TimersRecord From(TimerState timers) => new(
        timers.Touched,
        timers.RemindedUpTo,
        timers.LastReminder,
        timers.PresentersRemindedUpTo,
        timers.TalksGivenUpTo,
        timers.IsAutoAnnounceDue,
        timers.IsClashReported,
        timers.IsChannelBlocked,
        timers.ExpiryWarned);

    public TimerState ToTimers() => new()
    {
        Touched = Touched,
        RemindedUpTo = RemindedUpTo,
        LastReminder = LastReminder,
        PresentersRemindedUpTo = PresentersRemindedUpTo,
        TalksGivenUpTo = TalksGivenUpTo,
        IsAutoAnnounceDue = IsAutoDue,
        IsClashReported = IsClashReported,
        IsChannelBlocked = IsChannelBlocked,
        ExpiryWarned = ExpiryWarned,
    };
}
