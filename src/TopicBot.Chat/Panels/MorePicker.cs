using TopicBot.Chat.Handling;
using TopicBot.Chat.Panels.Kinds;
using TopicBot.Chat.Panels.Tags;
using TopicBot.Chat.Panels.Teams;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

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
        var round = context.Round;
        PickerChoice[] choices =
        [
            new(Routes.Coverage.Value, CommonText.SayWhatToCover),
            .. If<PickerChoice>(round.Phase != RoundPhase.Draft, [new(Routes.Student.Value, RosterPanelText.LookAtStudent)]),
            .. If<PickerChoice>(RosterChanges.WhyCannotExtend(round) is null, [new(Routes.Extend.Value, RosterPanelText.Extend)]),
            .. If<PickerChoice>(round.Phase != RoundPhase.Draft, [new(Routes.Kind.Value, KindText.ChangeInFull)]),
            .. If<PickerChoice>(round.LargestTeam() > 1, [new(Routes.Teams.Value, TeamPanelText.Manage)]),
            new(Routes.Tags.Value, TagPanelText.InFull),
            .. commands,
        ];
        return new(CommonText.More, Routes.More.For(round), choices);
    }
}
