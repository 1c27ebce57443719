using TopicBot.Assigning.Courses;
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

    private static readonly SettingDefinition[] OfDates = [SettingDefinitions.Gap, SettingDefinitions.DaysAway];

    private static readonly SettingDefinition[] OfWorkshops =
        [SettingDefinitions.Seats, SettingDefinitions.FirstTags, SettingDefinitions.Overflow];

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
                Routes.KindSeveral.Button(KindChoiceText.SeveralTopicsEach, round),
                Routes.KindRoles.Button(KindChoiceText.Roles, round),
                Routes.KindWorkshops.Button(KindChoiceText.Workshops, round),
                CommonButtons.Status(round),
            ],
        };
    }

    public static ChatReply OneTopicEach(RequestContext context)
    {
        var round = context.Round;
        var alone = round.Settings.Policy with { GroupSize = null, MaxGroups = 1, TopicsEach = null, Roles = RoleList.None };
        var change = SettingChanges.SetPlaces(round, alone);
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

    public static ChatReply SeveralTopicsEach(RequestContext context)
    {
        var round = context.Round;
        var route = Routes.KindSeveral.For(round);
        if (!context.IsSubmission)
        {
            var count = round.Settings.Policy.TopicsEach?.ToString() ?? KindChoiceText.UsualTopicsEach;
            return PlacesForm(round, KindChoiceText.SeveralTopicsEach, route, SettingDefinitions.TopicsEach, count);
        }

        var withoutRoles = SettingChanges.SetPlaces(round, round.Settings.Policy with { Roles = RoleList.None });
        return SettingsReader.Apply(
            context,
            withoutRoles.Round,
            [SettingDefinitions.TopicsEach, .. OfDates],
            _ => route,
            (change, _) => Save(withoutRoles.Then(change)));
    }

    public static ChatReply Roles(RequestContext context)
    {
        var round = context.Round;
        var route = Routes.KindRoles.For(round);
        if (!context.IsSubmission)
        {
            var roles = round.Settings.Policy.Roles.Count > 0 ? SettingDefinitions.Roles.Write(round) : KindChoiceText.UsualRoles;
            return PlacesForm(round, SettingDefinitions.Roles.Label, route, SettingDefinitions.Roles, roles);
        }

        return SettingsReader.Apply(
            context, round, [SettingDefinitions.Roles, .. OfDates], _ => route, (change, _) => Save(change));
    }

    public static ChatReply Workshops(RequestContext context)
    {
        var round = context.Round;
        var route = Routes.KindWorkshops.For(round);
        if (!context.IsSubmission)
        {
            // Most who turn to limited seats want a waiting list.
            var suggested = SettingChanges.SetPolicy(round, round.Settings.Policy with { Overflow = Overflow.Wait }).Round;
            return new Form(
                KindChoiceText.WorkshopsTitle, route, [.. OfWorkshops.Select(setting => setting.FieldFor(suggested))]);
        }

        var oneEach = SettingChanges.SetPlaces(round, round.Settings.Policy with { TopicsEach = null, Roles = RoleList.None });
        return SettingsReader.Apply(context, oneEach.Round, OfWorkshops, _ => route, (change, _) => Save(oneEach.Then(change)));
    }

    public static ChatReply SomeTakeTwo(RequestContext context)
    {
        var (round, policy) = (context.Round, context.Round.Settings.Policy);
        return policy.HasSeveralPlaces() || round.HasWaitingList()
            ? CommonScreens.Stale
            : Save(SettingChanges.SetPlaces(round, policy with { TopicsEach = new(1, 2) }));
    }

    public static ChatReply SettleSizes(RequestContext context) =>
        Save(MenuChanges.SettleSizes(context.Round, areExact: context.Argument(0) == KindPanel.Exact));

    public static ChatReply DropOwnSizes(RequestContext context) =>
        context.Round.Settings.Policy.GroupSize is null ? CommonScreens.Stale : Save(MenuChanges.DropOwnSizes(context.Round));

    /// <summary>Most who turn to several topics each want students to say when they are away.</summary>
    private static Form PlacesForm(Round round, string title, string route, SettingDefinition places, string value)
    {
        var daysAway = SettingDefinitions.DaysAway.FieldFor(round);
        if (round.Settings is { DaysAway: 0, Policy: var policy } && !policy.HasSeveralPlaces())
        {
            daysAway = daysAway with { Value = KindChoiceText.UsualDaysAway };
        }

        var placesField = places.EmptyField with { Value = value, Required = true };
        return new(title, route, [placesField, SettingDefinitions.Gap.FieldFor(round), daysAway]);
    }

    /// <summary>A draft says how it works anyway.</summary>
    private static SaveReply Save(RoundChange change)
    {
        var round = change.Round;
        return new(change, RedirectReply.ToStatus(round, round.Phase == RoundPhase.Draft ? null : KindChoiceText.Saved(round)));
    }
}
