using TopicBot.Chat.Handling;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Status;

internal static class StatusHandlers
{
    public static CommandDefinition StatusCommand { get; } = new(StatusText.Help);

    public static ChatReply Show(RequestContext context)
    {
        if (context.Round.Phase == RoundPhase.Draft)
        {
            return new RedirectReply(Routes.Draft.For(context.Round));
        }

        return StatusScreen.Of(context);
    }

    /// <summary>Goes where the picker of further commands says.</summary>
    public static ChatReply More(RequestContext context)
    {
        if (MorePicker.For(context).Choices.All(choice => choice.Value != context.Value))
        {
            return CommonScreens.Stale;
        }

        return new RedirectReply(new RouteName(context.Value).For(context.Round));
    }

    public static ChatReply Repost(RequestContext context) =>
        new SaveReply(DeliveryChanges.Repost(context.Round), Say(StatusText.Reposting, CommonButtons.Status(context.Round)));
}
