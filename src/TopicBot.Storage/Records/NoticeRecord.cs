using System.Diagnostics;
using TopicBot.Assigning.Checking;
using TopicBot.Calendar.Scheduling;
using TopicBot.Rounds.Outbox;
using TopicBot.Rounds.Swaps;

namespace TopicBot.Storage.Records;

/// <summary>Its kind says which of the other properties are set.</summary>
internal sealed record NoticeRecord(string Kind)
{
    public Instant? At { get; init; }

    public LocalDate? Date { get; init; }

    public Instant? Erasure { get; init; }

    public IReadOnlyList<string>? Codes { get; init; }

    public IReadOnlyList<string>? Added { get; init; }

    public bool? HasNewDates { get; init; }

    public string? News { get; init; }

    public string? OfferId { get; init; }

    public SwapFailureRecord? Failure { get; init; }

    public string? InvitationId { get; init; }

    public string? ProposalId { get; init; }

    public static NoticeRecord From(Notice notice) => notice switch
    {
        RankingReminder reminder => new("ranking-reminder") { At = reminder.At },
        PresentationReminder reminder => new("presentation-near") { Date = reminder.Date, At = reminder.At },
        MenuChangedNotice menu =>
            new("topics-withdrawn") { Codes = menu.Withdrawn, Added = menu.Added, HasNewDates = menu.HasNewDates },
        NewsNotice news => new("news") { News = StoredNames.News.NameOf(news.News) },
        ResultChangedNotice => new("result-changed"),
        SeatOfferNotice => new("seat-offered"),
        SwapOfferNotice offer => new("swap-offered") { OfferId = offer.OfferId },
        SwapFailedNotice failed => new("swap-failed") { Failure = SwapFailureRecord.From(failed.Failure) },
        TeamInvitationNotice invited => new("team-invitation") { InvitationId = invited.InvitationId },
        ProposalAnswerNotice answered => new("proposal-answered") { ProposalId = answered.ProposalId },
        ProposalWaitingNotice => new("proposal-waiting"),
        ConversationRefusedNotice => new("conversation-refused"),
        RankingClosedNotice => new("ranking-closed"),
        AutoAnnounceFailedNotice => new("auto-failed"),
        ClashNotice => new("rules-clash"),
        RepairNeededNotice => new("repair-needed"),
        JoinRequestNotice => new("join-requested"),
        RestrictedStudentErasedNotice => new("restricted-student-erased"),
        SwapApprovalNotice approval => new("swap-awaits-approval") { OfferId = approval.OfferId },
        ChannelBlockedNotice => new("channel-trouble"),
        PostDeletedNotice => new("post-deleted"),
        ExpiryNotice expiry => new("expiry-warning") { Erasure = expiry.Erasure },
        _ => throw new UnreachableException(),
    };

    public Notice ToNotice() => Kind switch
    {
        "ranking-reminder" => new RankingReminder(At!.Value),
        "presentation-near" => new PresentationReminder(Date!.Value, At!.Value),
        "topics-withdrawn" => new MenuChangedNotice(Codes!, Added ?? []) { HasNewDates = HasNewDates ?? false },
        "news" => new NewsNotice(StoredNames.News.ValueOf(News!)),
        "result-changed" => new ResultChangedNotice(),
        "seat-offered" => new SeatOfferNotice(),
        "swap-offered" => new SwapOfferNotice(OfferId!),
        "swap-failed" => new SwapFailedNotice(Failure!.ToFailure()),
        "team-invitation" => new TeamInvitationNotice(InvitationId!),
        "proposal-answered" => new ProposalAnswerNotice(ProposalId!),
        "proposal-waiting" => new ProposalWaitingNotice(),
        "conversation-refused" => new ConversationRefusedNotice(),
        "ranking-closed" => new RankingClosedNotice(),
        "auto-failed" => new AutoAnnounceFailedNotice(),
        "rules-clash" => new ClashNotice(),
        "repair-needed" => new RepairNeededNotice(),
        "join-requested" => new JoinRequestNotice(),
        "restricted-student-erased" => new RestrictedStudentErasedNotice(),
        "swap-awaits-approval" => new SwapApprovalNotice(OfferId!),
        "channel-trouble" => new ChannelBlockedNotice(),
        "post-deleted" => new PostDeletedNotice(),
        "expiry-warning" => new ExpiryNotice(Erasure!.Value),
        _ => throw new InvalidDataException($"A notice is of the unknown kind {Kind}."),
    };
}

internal sealed record SwapFailureRecord(string Kind, ViolationRecord? Violation, ShortageRecord? Shortage)
{
    public static SwapFailureRecord From(SwapFailure failure) => new(
        StoredNames.SwapFailures.NameOf(failure.Kind),
        failure.Violation.Map(ViolationRecord.From),
        failure.Shortage.Map(ShortageRecord.From));

    public SwapFailure ToFailure() =>
        new(StoredNames.SwapFailures.ValueOf(Kind)) { Violation = Violation?.ToViolation(), Shortage = Shortage?.ToShortage() };
}

internal sealed record ViolationRecord(string Kind, string? Subject, int Limit, int Actual, string? Role)
{
    public static ViolationRecord From(RuleViolation violation) =>
        new(StoredNames.Violations.NameOf(violation.Kind), violation.Subject, violation.Limit, violation.Actual, violation.Role);

    public RuleViolation ToViolation() =>
        new(StoredNames.Violations.ValueOf(Kind)) { Subject = Subject, Limit = Limit, Actual = Actual, Role = Role };
}

internal sealed record ShortageRecord(
    int Needed, int Free, int Classes, LocalDate? LastClass, int? EnoughPerClass, LocalDate? EnoughLastClass)
{
    public static ShortageRecord From(TooFewClasses shortage) => new(
        shortage.Needed, shortage.Free, shortage.Classes, shortage.LastClass, shortage.EnoughPerClass, shortage.EnoughLastClass);

    public TooFewClasses ToShortage() => new(Needed, Free, Classes, LastClass, EnoughPerClass, EnoughLastClass);
}
