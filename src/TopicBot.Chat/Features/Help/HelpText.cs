using TopicBot.Chat.Handling;
using TopicBot.Chat.Screens;

namespace TopicBot.Chat.Features.Help;

internal static class HelpText
{
    public const string Help = "See what you can do now";
    public const string ForInstructors = "For instructors";
    public const string ForStudents = "For students";
    public const string Commands = "Commands";

    public static RichText IntroForInstructors =>
        $"Post a menu of topics and let students rank them. I find the best assignment that covers the course.";

    public static RichText IntroForStudents =>
        $"Rank the topics that you would like, and I find the assignment that is best for the whole class.";

    public static RichText Line(RouteEntry command) => $"{new CommandSpan(command.Name)} · {command.Command!.Help}";
}
