using TopicBot.Assigning.Courses;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Panels.TopicLists;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Queries;

namespace TopicBot.Chat.Features.Browsing;

/// <summary>Shows anyone the whole menu, with the codes that can be typed.</summary>
internal static class BrowseHandlers
{
    public static CommandDefinition ListCommand { get; } = new(BrowseText.Help);

    public static ChatReply List(RequestContext context)
    {
        var round = context.Round;
        return new Screen([new Heading($"{round.Title}"), .. round.OfferedTopics().InSections(topic => [WithCode(topic)])])
        {
            Self = Routes.List.For(round),
            Buttons = [NextStep(context)],
        };
    }

    private static RichText WithCode(Topic topic)
    {
        if (topic.Code == topic.Title)
        {
            return topic.MenuLine();
        }

        return $"{topic.Code} · {topic.MenuLine()}";
    }

    private static Button NextStep(RequestContext context)
    {
        var round = context.Round;
        if (context.IsInstructor)
        {
            return CommonButtons.Status(round);
        }

        return round.Result is null ? CommonButtons.RankTopics(round) : CommonButtons.MyResult(round);
    }
}
