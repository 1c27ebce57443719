using TopicBot.Assigning.Outcomes;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Messages.Posts;

/// <summary>What the bot says in a group's own conversation.</summary>
internal static class ConversationPost
{
    public static Screen Write(Round round, GroupKey group)
    {
        if (round.Menu.Find(group.Topic) is not { } topic)
        {
            return Ended(round);
        }

        var members = round.StandingPlaces().PlacesIn(group).Where(place => place.IsFirstRole).Select(round.HolderOf);
        return Say(PostText.GroupIs(round, topic, group, members), CommonButtons.MyResult(round));
    }

    public static Screen Ended(Round round) => Say(PostText.GroupHasChanged(round), CommonButtons.MyResult(round));
}
