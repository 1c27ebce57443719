using TopicBot.Chat.Screens;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Handling;

/// <summary>Stores what a handler decided, without holding the round up while it decides.</summary>
internal static class DecisionRunner
{
    /// <summary>Runs a decision and, if its reply is a <see cref="SaveReply"/>, stores the change.</summary>
    /// <param name="decide">Has no effects, since it runs again if the round changes before its change is stored.</param>
    public static async Task<ChatReply> DecideAsync(this RequestContext context, Func<RequestContext, ChatReply> decide)
    {
        var reply = decide(context);
        if (reply is not SaveReply)
        {
            return reply;
        }

        var saved = await context.Services.ChangeAsync(context.Round.Id, context.Account, current =>
        {
            if (current.Phase == RoundPhase.Deleted)
            {
                reply = CommonScreens.RoundGone;
            }
            else if (!ReferenceEquals(current, context.Round))
            {
                reply = decide(context with { RoundIfAny = current });
            }

            return reply is SaveReply save ? save.Change : new(current);
        });
        if (saved is null)
        {
            return CommonScreens.RoundGone;
        }

        return reply is SaveReply stored ? stored.Then(context with { RoundIfAny = saved }) : reply;
    }
}
