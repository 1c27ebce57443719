using System.Diagnostics;
using TopicBot.Chat.Panels.Standing;
using TopicBot.Chat.Panels.Teams;
using TopicBot.Chat.Panels.TopicLists;
using TopicBot.Chat.Panels.Waiting;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Outbox;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;

namespace TopicBot.Chat.Messages.Notices;

/// <summary>Each piece of <see cref="StudentNews"/> in words.</summary>
internal static class NewsText
{
    /// <summary>What is true of the whole class, or else nothing that the channel should not know of one student.</summary>
    public static RichText ForChannel(StudentNews news, Round round) => news switch
    {
        StudentNews.DeadlineMoved => $"The deadline of {Bold(round.Title)} has changed. {Until(round, round.Deadline)}",
        StudentNews.Reopened => $"Ranking for {Bold(round.Title)} is open again. {Until(round, round.Deadline)}",
        StudentNews.ClosedEarly => $"Your instructor has closed ranking for {Bold(round.Title)}. The picks made so far count.",
        StudentNews.AnnouncementRetracted =>
            $"Your instructor took back the announcement of {Bold(round.Title)}. Nobody has a topic for now. Rankings are kept.",
        StudentNews.Enrolled => $"You are in the class for {Bold(round.Title)}.",
        _ => $"Something has changed for you in {Bold(round.Title)}.",
    };

    /// <param name="reader">Null only for one who was taken off, since no record of them may be left.</param>
    public static RichText ForStudent(StudentNews news, Round round, Participant? reader, Instant now) => news switch
    {
        StudentNews.TakenOff => $"Your instructor took you off {Bold(round.Title)}. If that is a mistake, please tell them.",
        StudentNews.Enrolled when round.HasTeammates(reader!) =>
            $"{ForChannel(news, round)} {TeamPanelText.YourTeam(round, reader!)} {NextStep(round, reader!, now)}",
        StudentNews.Enrolled => $"{ForChannel(news, round)} {NextStep(round, reader!, now)}",
        StudentNews.RankingReplaced when reader!.IsImported =>
            $"Your instructor imported a file that sets your ranking in {Bold(round.Title)}. Please check it.",
        StudentNews.RankingReplaced => $"Your instructor undid an import, so your ranking in {Bold(round.Title)} is as before.",
        StudentNews.PicksChanged => $"The topics of {Bold(round.Title)} have changed, and your ranking with them.",
        StudentNews.VetoesChanged =>
            $"Your instructor changed which topics or days are ruled out for you in {Bold(round.Title)}.",
        StudentNews.TeamChanged => $"Your team in {Bold(round.Title)} has changed. {TeamPanelText.YourTeam(round, reader!)}",
        StudentNews.InvitationDeclined =>
            $"An invitation to your team in {Bold(round.Title)} was declined. {TeamPanelText.YourTeam(round, reader!)}",
        StudentNews.TagsChanged => TagsChanged(round, reader!),
        StudentNews.Waiting => WaitingText.Position(round, reader!),
        StudentNews.SeatOfferLapsed =>
            $"The time to take the seat that I offered you is over. {WaitingText.Position(round, reader!)}",
        StudentNews.OwnDeadlineChanged =>
            $"Your own deadline in {Bold(round.Title)} has changed. {NextStep(round, reader!, now)}",
        StudentNews.DeadlineMoved or StudentNews.Reopened or StudentNews.ClosedEarly or StudentNews.AnnouncementRetracted =>
            ForChannel(news, round),
        _ => throw new UnreachableException(),
    };

    private static RichText TagsChanged(Round round, Participant reader)
    {
        RichText news = $"Your tags, your priority or the topics open to you in {Bold(round.Title)} have changed.";
        return round.ClosedPicks(reader) is [_, ..] closed ? RichText.Join(" ", [news, StandingText.NotOpen(closed)]) : news;
    }

    private static RichText NextStep(Round round, Participant reader, Instant now)
    {
        if (round.PlacesOf(reader.Id) is [var first, ..] places)
        {
            if (places.Count > 1)
            {
                return $"You have {places.Count} topics.";
            }

            return $"Your topic is {round.Menu.Find(first.Topic)!.Linked()}.";
        }

        if (round.Result is not null)
        {
            var then = round.HasWaitingList() ? "I offer you a seat when it is your turn" : "your instructor fits you in";
            return $"The topics are given out already. Rank those that you would like, and {then}.";
        }

        if (!round.IsOpenFor(reader, now))
        {
            return $"Ranking is closed, and the result will be posted in the channel.";
        }

        var imported = reader.IsImported ? "Your ranking was taken from a file. " : "";
        return $"{imported}{Until(round, round.DeadlineOf(reader, now))}";
    }

    private static RichText Until(Round round, Instant? deadline)
    {
        if (deadline is not { } moment)
        {
            return $"You can rank until your instructor closes it.";
        }

        return $"You can rank until {round.When(moment)}.";
    }
}
