using TopicBot.Assigning.Checking;
using TopicBot.Assigning.Courses;
using TopicBot.Rounds.Outbox;
using TopicBot.Rounds.State;
using TopicBot.Rounds.Swaps;

namespace TopicBot.Storage.Records;

/// <summary>How each enum is stored, so that renaming a member changes no database.</summary>
internal static class StoredNames
{
    public static NameTable<RoundPhase> Phases { get; } = new(
        (RoundPhase.Draft, "draft"), (RoundPhase.Open, "open"), (RoundPhase.Closed, "closed"),
        (RoundPhase.Announced, "announced"), (RoundPhase.Deleted, "deleted"));

    public static NameTable<Objective> Objectives { get; } = new(
        (Objective.Sum, "sum"), (Objective.Squared, "squared"), (Objective.Fairest, "fairest"), (Objective.Firsts, "firsts"));

    public static NameTable<UnrankedPolicy> Unranked { get; } = new(
        (UnrankedPolicy.Avoid, "avoid"), (UnrankedPolicy.Next, "next"), (UnrankedPolicy.Top, "top"));

    public static NameTable<SizeSource> SizeSources { get; } = new(
        (SizeSource.SingleSeat, "singleSeat"), (SizeSource.Ambiguous, "ambiguous"), (SizeSource.Course, "course"));

    public static NameTable<ProposalState> ProposalStates { get; } = new(
        (ProposalState.Waiting, "waiting"), (ProposalState.Accepted, "accepted"), (ProposalState.Reserved, "reserved"),
        (ProposalState.Declined, "declined"));

    public static NameTable<ConversationState> ConversationStates { get; } = new(
        (ConversationState.Due, "due"), (ConversationState.Settled, "settled"), (ConversationState.Refused, "refused"));

    public static NameTable<QuotaKind> QuotaKinds { get; } = new((QuotaKind.AtLeast, "atLeast"), (QuotaKind.AtMost, "atMost"));

    public static NameTable<AskMode> AskModes { get; } = new(
        (AskMode.Rank, "rank"), (AskMode.Rate, "rate"), (AskMode.Criteria, "criteria"));

    public static NameTable<NonRankerPolicy> NonRankers { get; } = new(
        (NonRankerPolicy.Fill, "fill"), (NonRankerPolicy.LeaveOut, "leaveOut"));

    public static NameTable<SwapMode> SwapModes { get; } = new(
        (SwapMode.Off, "off"), (SwapMode.Approval, "approval"), (SwapMode.Free, "free"));

    public static NameTable<PersonalRuleKind> RuleKinds { get; } = new(
        (PersonalRuleKind.Pin, "pin"), (PersonalRuleKind.Forbid, "forbid"),
        (PersonalRuleKind.Together, "together"), (PersonalRuleKind.Apart, "apart"));

    public static NameTable<IsoDayOfWeek> Weekdays { get; } = new(
        (IsoDayOfWeek.Monday, "monday"), (IsoDayOfWeek.Tuesday, "tuesday"), (IsoDayOfWeek.Wednesday, "wednesday"),
        (IsoDayOfWeek.Thursday, "thursday"), (IsoDayOfWeek.Friday, "friday"), (IsoDayOfWeek.Saturday, "saturday"),
        (IsoDayOfWeek.Sunday, "sunday"));

    public static NameTable<SwapFailureKind> SwapFailures { get; } = new(
        (SwapFailureKind.CalledOff, "calledOff"), (SwapFailureKind.NotApproved, "notApproved"),
        (SwapFailureKind.OutOfDate, "outOfDate"), (SwapFailureKind.BreaksRule, "breaksRule"), (SwapFailureKind.NoDate, "noDate"));

    public static NameTable<StudentNews> News { get; } = new(
        (StudentNews.Enrolled, "enrolled"), (StudentNews.TakenOff, "takenOff"), (StudentNews.RankingReplaced, "rankingReplaced"),
        (StudentNews.VetoesChanged, "vetoesChanged"), (StudentNews.OwnDeadlineChanged, "ownDeadlineChanged"),
        (StudentNews.DeadlineMoved, "deadlineMoved"), (StudentNews.ClosedEarly, "closedEarly"),
        (StudentNews.Reopened, "reopened"), (StudentNews.AnnouncementRetracted, "announcementRetracted"),
        (StudentNews.PicksChanged, "picksChanged"), (StudentNews.TeamChanged, "teamChanged"),
        (StudentNews.InvitationDeclined, "invitationDeclined"), (StudentNews.TagsChanged, "tagsChanged"),
        (StudentNews.Waiting, "waiting"), (StudentNews.SeatOfferLapsed, "seatOfferLapsed"));

    /// <summary>A violation of a private rule is never stored.</summary>
    public static NameTable<ViolationKind> Violations { get; } = new(
        (ViolationKind.NoPlace, "noPlace"), (ViolationKind.SeveralPlaces, "severalPlaces"),
        (ViolationKind.RequiredTopic, "requiredTopic"), (ViolationKind.NoSeats, "noSeats"), (ViolationKind.Seats, "seats"),
        (ViolationKind.MinSeats, "minSeats"), (ViolationKind.RequiredTheme, "requiredTheme"),
        (ViolationKind.ThemeMax, "themeMax"), (ViolationKind.SupervisorMax, "supervisorMax"),
        (ViolationKind.MaxGroups, "maxGroups"), (ViolationKind.TooFewPlaces, "tooFewPlaces"),
        (ViolationKind.TooManyPlaces, "tooManyPlaces"), (ViolationKind.SameTopicTwice, "sameTopicTwice"),
        (ViolationKind.Gap, "gap"), (ViolationKind.UnknownRole, "unknownRole"),
        (ViolationKind.RoleOnIdleTopic, "roleOnIdleTopic"),
        (ViolationKind.RoleSeats, "roleSeats"), (ViolationKind.RoleMinSeats, "roleMinSeats"));
}

internal sealed class NameTable<T>(params (T Value, string Name)[] entries)
    where T : struct, Enum
{
    public string NameOf(T value) => entries.Single(entry => entry.Value.Equals(value)).Name;

    public T ValueOf(string name) => entries.Single(entry => entry.Name == name).Value;
}
