using TopicBot.Assigning.Outcomes;
using TopicBot.Chat.Panels.Offers;
using TopicBot.Chat.Panels.Standing;
using TopicBot.Chat.Panels.TopicLists;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Outbox;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using TopicBot.Rounds.Swaps;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Screens.ScreenParts;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Messages.Notices;

internal static class NoticeText
{
    public const string SeeRanking = "See my ranking";
    public const string SeeWhereIStand = "See where I stand";
    public const string SeeOffer = "See the offer";
    public const string SeeAnswer = "See the answer";
    public const string SeeWhy = "See why";
    public const string SeeWhatToDo = "See what to do";
    public const string SeeHowToFix = "See how to fix it";
    public const string Export = "Export it";
    public const string NobodyRanked = "Nobody has ranked.";
    public const string NoneInTime = "I found no assignment in the time allowed.";

    public static RichText StillToPick(Round round, int missing, Instant? deadline) =>
        $"{RankingReminder(round, deadline)} You have {Count(missing, "topic")} still to pick.";

    public static RichText TimeToPick(Round round, int asked) =>
        $"{RankingReminder(round, round.Deadline)} If you have not picked {Count(asked, "topic")} yet, now is the time.";

    public static RichText YourPlace(Round round, Place place, LocalDate date)
    {
        RichText part = $"present";
        if (round.Settings.Policy.Roles.NameOf(place.Role) is { } role)
        {
            part = $"are {Bold(role)} for";
        }

        return $"Reminder from {Bold(round.Title)}: you {part} {round.Menu.Find(place.Topic)!.Linked()} on {round.When(date)}.";
    }

    public static RichText YouHaveRole(Round round, LocalDate date) =>
        $"Reminder from {Bold(round.Title)}: you have a role on {round.When(date)}.";

    public static RichText YouPresent(Round round, LocalDate date) =>
        $"Reminder from {Bold(round.Title)}: you present on {round.When(date)}.";

    /// <param name="reader">Null in the channel.</param>
    public static RichText MenuChanged(Round round, MenuChangedNotice notice, Participant? reader = null)
    {
        List<RichText> sentences = [];
        if (notice.Withdrawn.Count > 0 && reader is null)
        {
            sentences.Add($"{Withdrawn(round, notice)} If you ranked it, your ranking has closed up without it.");
        }
        else if (reader is not null && reader.PickedCodes.Intersect(notice.Withdrawn).Any())
        {
            sentences.Add($"{Withdrawn(round, notice)} Your ranking has closed up without it.");
        }

        if (notice.Added.Count > 0)
        {
            sentences.Add($"Now on the menu of {Bold(round.Title)}: {Few(notice.Added.Select(round.TitleOf))}.");
        }

        if (notice.HasNewDates)
        {
            sentences.Add($"Some topics of {Bold(round.Title)} have new dates. Please check that your picks still suit you.");
        }

        return RichText.Join(" ", sentences);
    }

    public static RichText OwnTopicWithdrawn(Round round, MenuChangedNotice notice)
    {
        var next = round.HasWaitingList() ? "You come first for another seat" : "Your instructor will give you another topic";
        return $"{Withdrawn(round, notice)} {next}.";
    }

    public static RichText ResultChanged(Round round) =>
        $"Your topic{(round.HasGroupWork() ? ", group" : "")} or date in {Bold(round.Title)} has changed.";

    /// <summary>For a student with one place at most.</summary>
    public static RichText ResultChanged(Round round, Participant reader)
    {
        if (round.PlacesOf(reader.Id) is not [.., var place])
        {
            var andWait = round.IsWaiting(reader) ? ", and are on the waiting list" : "";
            return $"A change in {Bold(round.Title)}: you have no topic at the moment{andWait}.";
        }

        return RichText.Join(" ", [TopicAndDate(round, place), .. IfAny(StandingText.GroupMates(round, place), mates => mates)]);
    }

    public static RichText PlacesChanged(Round round, Participant reader)
    {
        var next = round.PlacesAheadOf(reader.Id).Count > 0 ? "This is what you now have ahead." : "You now have nothing ahead.";
        return $"A change in {Bold(round.Title)}. {next}";
    }

    public static RichText ProposalAnswered(Round round) => $"Your instructor has answered your proposal in {Bold(round.Title)}.";

    public static RichText ProposalsWait(Round round) =>
        $"{Count(round.WaitingProposals().Count(), "proposed topic", "waits", "wait")} for your answer in {Bold(round.Title)}.";

    public static RichText ConversationRefused(Round round, string? reason) =>
        WithReason($"I could not set up the conversation of every group in {Bold(round.Title)}.", reason);

    /// <summary>It does not tell the channel that they wait.</summary>
    public static RichText NeedsAnswer(Round round) => $"Something in {Bold(round.Title)} needs your answer soon.";

    public static RichText SwapOffered(Round round) => $"A classmate offers you a trade in {Bold(round.Title)}.";

    public static RichText SwapOffered(Round round, SwapOffer offer)
    {
        if (offer.InvolvesTeam)
        {
            return $"A swap in {round.Title} needs everyone's yes: {OfferText.Describe(round, offer)}.";
        }

        if (round.HasProgramme())
        {
            return $"In {Bold(round.Title)}, {round.NameOf(offer.From)} offers you their place{round.AsRole(offer.Role)} "
                + $"in {round.TitleAndDayOf(offer.Gives)}, for yours in {round.TitleAndDayOf(offer.Takes)}.";
        }

        var topic = round.Menu.Find(offer.Gives.Topic)!;
        return $"{round.NameOf(offer.From)} offers you {topic.Linked()}{round.SuffixOf(offer.Gives)} "
            + $"for your topic in {round.Title}, {Bold(round.TitleOf(offer.Takes))}.";
    }

    public static RichText SwapFailed(Round round) => $"Your swap in {Bold(round.Title)} did not go ahead.";

    public static RichText SwapFailed(Round round, SwapFailure failure) =>
        $"{SwapFailed(round)} {OfferText.Describe(round, failure)}";

    public static RichText NeedsInstructor(Round round) => $"{Bold(round.Title)} needs its instructor.";

    public static RichText RankingClosed(Round round) =>
        $"Ranking for {Bold(round.Title)} has closed. {CommonText.Turnout(round)}.";

    public static RichText AutoFailed(Round round, string? reason) =>
        WithReason($"Ranking for {Bold(round.Title)} has closed, but I could not announce a result.", reason);

    public static RichText RulesClash(Round round, string? reason) =>
        WithReason($"With the class as it is now, the rules of {Bold(round.Title)} cannot all be met.", reason);

    public static RichText RepairNeeded(Round round) =>
        $"The class of {Bold(round.Title)} has changed since the announcement, and the result needs a repair.";

    public static RichText AskToJoin(Round round) =>
        $"Not on the roster of {Bold(round.Title)}, and asking to join: {Few(round.Applicants().Select(round.LabelOf))}.";

    public static RichText RestrictedStudentErased(Round round) =>
        $"A student whom you had taken off {Bold(round.Title)}, or made a rule about, has erased their data. "
        + $"If they come back, what you decided still holds.";

    public static RichText SwapNeedsApproval(Round round, SwapOffer offer) =>
        $"A swap in {round.Title} needs your approval: {OfferText.Describe(round, offer)}.";

    public static RichText ChannelBlocked(Round round, string? reason) => $"{Bold(round.Title)}: {CommonText.CannotPost(reason)}";

    public static RichText PostDeleted(Round round) =>
        $"My post for {Bold(round.Title)} was deleted from the channel. The round goes on, and every ranking is safe.";

    public static RichText WillErase(Round round, Instant erasure) =>
        $"I will erase {Bold(round.Title)} and its rankings on {round.When(erasure)}, "
        + $"since nothing has happened in it for a long time.";

    private static RichText TopicAndDate(Round round, Place place)
    {
        RichText change = $"A change in {Bold(round.Title)}:";
        var topic = round.Menu.Find(place.Topic)!;
        if (round.DateOf(place.GroupKey) is not { } date)
        {
            var lostDate = round.History[^1].Event is ScheduleRemoved ? ", with no date for the moment" : "";
            return $"{change} your topic is now {topic.Linked()}{lostDate}.";
        }

        return $"{change} your topic is now {topic.Linked()}, on {round.When(date)}.";
    }

    private static RichText WithReason(RichText news, string? reason) => RichText.Join(" ", [news, .. IfAny(reason, Sentence)]);

    private static RichText Withdrawn(Round round, MenuChangedNotice notice) =>
        $"Taken off the menu of {Bold(round.Title)}: {Few(notice.Withdrawn.Select(round.TitleOf))}.";

    private static RichText RankingReminder(Round round, Instant? until)
    {
        if (until is not { } deadline)
        {
            return $"Reminder: ranking for {Bold(round.Title)} is open.";
        }

        return $"Reminder: ranking for {Bold(round.Title)} closes {round.When(deadline)}.";
    }
}
