using TopicBot.Chat.Handling;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;

namespace TopicBot.Chat.Panels;

/// <summary>The instructor's less frequent commands, as one picker.</summary>
internal static class MorePicker
{
    private static readonly RouteName[] Commands =
    [
        Routes.Settings, Routes.Edit, Routes.Roster, Routes.Rules, Routes.Import, Routes.Schedule, Routes.Export, Routes.History,
        Routes.Staff, Routes.Delete,
    ];

    public static Picker For(RequestContext context)
    {
        var help = context.Commands.ToDictionary(entry => entry.Name, entry => entry.Command!.Help);
        var commands = Commands.Select(route => new PickerChoice(route.Value, help[route.Value]));
        PickerChoice coverage = new(Routes.Coverage.Value, CommonText.SayWhatToCover);
        return new(CommonText.More, Routes.More.For(context.Round), [coverage, .. commands]);
    }
}
