using TopicBot.Chat.Handling;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Panels.Standing;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Roster;

/// <summary>Coming into a class that has a roster, and an instructor's way back out of one.</summary>
internal static class JoiningHandlers
{
    public static ChatReply Ask(RequestContext context)
    {
        if (AnswerChanges.WhyShutOut(context.Round, context.Me) is not NotOnRoster)
        {
            return new RedirectReply(Routes.Rank.For(context.Round));
        }

        return new SaveReply(RosterChanges.AskToJoin(context.Round, context.Me), Say(StandingText.AskedToJoin(context.Round)));
    }

    /// <summary>The argument stands for the one who asked.</summary>
    public static ChatReply Admit(RequestContext context)
    {
        var round = context.Round;
        if (round.Applicants().FirstOrDefault(person => ControlTokens.Of(person.Id) == context.Argument(0)) is not { } applicant)
        {
            return RedirectReply.ToStatus(round, RosterText.NoLongerWaiting);
        }

        var change = RosterChanges.Add(round, [new(applicant.AccountId!, applicant.Name)], new Dictionary<string, StudentId>());
        return new SaveReply(change, RedirectReply.ToStatus(round, RosterText.Added(1, leftOut: 0)));
    }

    public static ChatReply Withdraw(RequestContext context)
    {
        var round = context.Round;
        if (!round.TakesPart(context.Me))
        {
            return Say(RosterText.Withdrawn, CommonButtons.Status(round));
        }

        return new SaveReply(RosterChanges.Withdraw(round, context.Me), RedirectReply.ToStatus(round, RosterText.Withdrawn));
    }
}
