using TopicBot.Chat.Handling;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Changes;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Privacy;

/// <summary>Deletes a round now, or puts off its erasure.</summary>
internal static class RetentionHandlers
{
    public static CommandDefinition DeleteCommand { get; } = new(PrivacyText.DeleteHelp);

    /// <summary>A confirmation's second argument is the number of rankings that it said would go.</summary>
    public static ChatReply Delete(RequestContext context)
    {
        var round = context.Round;
        var rankings = round.People.Count(person => person.HasAnswered);
        var question = Say(
            PrivacyText.AskToDelete(round, rankings),
            Routes.Delete.Button(PrivacyText.Delete, round, Route.Sure, rankings).Danger(),
            Routes.Export.Button(PrivacyText.ExportFirst, round),
            Routes.Status.Button(CommonText.KeepIt, round));
        if (context.Argument(0) != Route.Sure)
        {
            return question;
        }

        // A button of release 1.0.0 has no number.
        if (context.Argument(1).Length > 0 && context.NumberArgument(1) != rankings)
        {
            return question.After(PrivacyText.RankingsChanged);
        }

        return new SaveReply(LifecycleChanges.Delete(round), Say(PrivacyText.Deleted(round), CommonButtons.NewRound));
    }

    public static ChatReply KeepLonger(RequestContext context) => new SaveReply(
        LifecycleChanges.PostponeErasure(context.Round, context.Now), RedirectReply.ToStatus(context.Round, PrivacyText.Kept));
}
