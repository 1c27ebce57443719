using TopicBot.Assigning.Courses;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Panels.TopicLists;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Queries;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Browsing;

/// <summary>Shows a student the topics that are open to them, and an instructor all, with the codes that can be typed.</summary>
internal static class BrowseHandlers
{
    public static CommandDefinition ListCommand { get; } = new(BrowseText.Help);

    public static ChatReply List(RequestContext context)
    {
        var round = context.Round;
        var me = context.Me;
        var byIsOpen = round.OfferedTopics().ToLookup(topic => context.IsInstructor || round.IsOpenTo(topic, me));
        return new Screen(
        [
            new Heading($"{round.Title}"),
            .. byIsOpen[true].InSections(topic => [WithCode(topic)]),
            .. If(byIsOpen.Contains(false), new SmallPrint(BrowseText.ForOthers(byIsOpen[false].Count()))),
        ])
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
