using TopicBot.Chat.Handling;
using TopicBot.Chat.Inputs.Settings;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Panels.Kinds;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Features.Kinds;

/// <summary>Chooses the kind of course. A kind is only some ordinary settings, asked for together.</summary>
internal static class KindHandlers
{
    private static readonly SettingDefinition[] OfGroups =
        [SettingDefinitions.GroupSize, SettingDefinitions.Teams, SettingDefinitions.MaxGroups, SettingDefinitions.Proposals];

    public static ChatReply Show(RequestContext context)
    {
        var round = context.Round;
        return new Screen(
            new Heading(KindChoiceText.Heading(round)),
            new Paragraph(KindText.ForInstructor(round)),
            new ItemList(Caption: null, KindChoiceText.Kinds))
        {
            Buttons =
            [
                Routes.KindSingle.Button(KindChoiceText.OneTopicEach, round),
                Routes.KindGroups.Button(KindChoiceText.Groups, round),
                CommonButtons.Status(round),
            ],
        };
    }

    public static ChatReply OneTopicEach(RequestContext context)
    {
        var round = context.Round;
        var change = SettingChanges.SetPolicy(round, round.Settings.Policy with { GroupSize = null, MaxGroups = 1 });
        return Save(change.Then(SettingChanges.SetAllowsTeams(change.Round, isOn: false)));
    }

    public static ChatReply Groups(RequestContext context)
    {
        var round = context.Round;
        var route = Routes.KindGroups.For(round);
        if (context.IsSubmission)
        {
            return SettingsReader.Apply(context, round, OfGroups, _ => route, (change, _) => Save(change));
        }

        // Most who turn to groups want friends to be able to sign up together.
        var suggested = round.Settings.Policy.GroupSize is null ? SettingChanges.SetAllowsTeams(round, isOn: true).Round : round;
        var size = SettingDefinitions.GroupSize.FieldFor(round) with { Required = !round.HasGroupWork() };
        return new Form(KindChoiceText.Groups, route, [size, .. OfGroups.Skip(1).Select(setting => setting.FieldFor(suggested))]);
    }

    public static ChatReply SettleSizes(RequestContext context) =>
        Save(MenuChanges.SettleSizes(context.Round, areExact: context.Argument(0) == KindPanel.Exact));

    public static ChatReply DropOwnSizes(RequestContext context) =>
        context.Round.Settings.Policy.GroupSize is null ? CommonScreens.Stale : Save(MenuChanges.DropOwnSizes(context.Round));

    /// <summary>A draft says how it works anyway.</summary>
    private static SaveReply Save(RoundChange change)
    {
        var round = change.Round;
        return new(change, RedirectReply.ToStatus(round, round.Phase == RoundPhase.Draft ? null : KindChoiceText.Saved(round)));
    }
}
