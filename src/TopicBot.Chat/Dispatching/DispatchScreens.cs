using TopicBot.Chat.Features.Help;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Screens;
using TopicBot.Parsing.Text;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Dispatching;

/// <summary>The answers to requests that never reach a feature, or fail in one.</summary>
internal static class DispatchScreens
{
    public static Screen OnlyInstructors => Say(DispatchText.OnlyInstructors, CommonScreens.HelpButton);

    public static Screen OnlyInChannel => Say(DispatchText.OnlyInChannel);

    public static string? NearestCommand(string typed) =>
        Spelling.Nearest(typed, RouteTable.Commands.Select(command => command.Name));

    public static Screen UnknownCommand(string typed, string? nearest) =>
        Say(DispatchText.UnknownCommand(typed, nearest), CommonScreens.HelpButton);

    /// <summary>One command with its options, for someone who mistyped them.</summary>
    public static Screen Usage(RouteEntry command)
    {
        var options = command.Spec.Options.Select(DispatchText.Describe);
        return new([new Paragraph(HelpText.Line(command)), .. Listed(DispatchText.Options, options)]);
    }

    public static Screen NotSaved(string reference) => new(
        new Paragraph(DispatchText.NotSaved),
        new Paragraph(DispatchText.TryLater),
        new SmallPrint(DispatchText.Reference(reference)));

    public static Screen Fault(string reference) =>
        new(new Paragraph(DispatchText.Fault), new SmallPrint(DispatchText.Reference(reference)));
}
