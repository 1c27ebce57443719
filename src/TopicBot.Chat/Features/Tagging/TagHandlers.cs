using TopicBot.Assigning.Courses;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Inputs.Settings;
using TopicBot.Chat.Inputs.Students;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Tags;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Tagging;

/// <summary>Gives students tags, and says which of those go first.</summary>
internal static class TagHandlers
{
    private const string TagField = "tag";
    private const string GroupField = "group";
    private const string ActionField = "action";
    private const string OwnTagsField = "tags";
    private const string TrustField = "trust";
    private const string Yes = "yes";
    private const string No = "no";

    public static ChatReply Show(RequestContext context) => TagScreen.Of(context);

    public static async Task<ChatReply> ChangeAsync(RequestContext context)
    {
        var route = Routes.TagsChange.For(context.Round);
        if (!context.IsSubmission)
        {
            return ChangeForm(context, route);
        }

        var group = context.Inputs.GetValueOrDefault(GroupField) as GroupInput;
        var typed = context.Text(TagField) ?? TagReader.FromName(group?.Name.TrimStart('#', '@') ?? "");
        var tag = typed.Length > 0 ? TagReader.ReadOne(typed) : ParseOutcomes.Refuse<string>(TaggingText.SayTag);
        if (tag is not ParseSuccess<string>(var name, _))
        {
            return InputRejection.Of(route, TagField, tag, text => text);
        }

        var action = EnumNames.Read<TagAction>(context.Text(ActionField)) ?? TagAction.Give;
        var crowd = group is null ? [] : await context.Platform.ListMembersAsync(context.Channel, group.Id, context.Cancellation);
        return await context.DecideAsync(current => StudentFields.Read(current, route, named => group is null && named.Count == 0
            ? new InputRejection(route, StudentFields.Picked, TaggingText.SayStudents)
            : Apply(current, name, [.. named.UnionBy(StudentsAmong(current, crowd), person => person.Id)], action)));
    }

    /// <summary>Lists the user groups, and the picker then sends one.</summary>
    public static async Task<ChatReply> FromUserGroupAsync(RequestContext context)
    {
        var round = context.Round;
        var groups = await context.Platform.ListUserGroupsAsync(context.Channel, context.Cancellation);
        if (groups.FirstOrDefault(group => group.Id == context.Value) is { } picked)
        {
            var crowd = await context.Platform.ListMembersAsync(context.Channel, picked.Id, context.Cancellation);
            var tag = TagReader.FromName(picked.Name);
            return await context.DecideAsync(
                current => Apply(current, tag, [.. StudentsAmong(current, crowd)], TagAction.GiveOnly));
        }

        if (groups.Count == 0)
        {
            return TagScreen.Of(context).After(TaggingText.NoUserGroups);
        }

        var choices = groups.Take(Picker.MostChoices).Select(group => new PickerChoice(group.Id, group.Name));
        return Say(TaggingText.AboutUserGroups, Routes.Tags.Button(CommonText.Tags, round)) with
        {
            Pickers = [new(TaggingText.PickUserGroup, Routes.TagsFromUserGroup.For(round), [.. choices])],
        };
    }

    public static ChatReply AskStudents(RequestContext context)
    {
        var round = context.Round;
        var route = Routes.TagsAsk.For(round);
        if (!context.IsSubmission)
        {
            return AskForm(round.Settings, route);
        }

        var typed = context.Text(OwnTagsField) ?? "";
        var read = TagReader.Read(SettingParsers.IsNone(typed) ? "" : typed);
        if (read is not ParseSuccess<TagSet>(var tags, _))
        {
            return InputRejection.Of(route, OwnTagsField, read, each => $"{each}");
        }

        return SettingChanges.SetOwnTags(round, tags, areTrusted: context.Text(TrustField) == Yes) switch
        {
            TagIsPrivileged privileged => new InputRejection(route, OwnTagsField, TaggingText.Describe(privileged)),
            var change => Save((RoundChange)change),
        };
    }

    public static ChatReply SayWhoGoesFirst(RequestContext context)
    {
        var (round, setting) = (context.Round, SettingDefinitions.FirstTags);
        var route = Routes.TagsFirst.For(round);
        return context.IsSubmission
            ? SettingsReader.Apply(context, round, [setting], _ => route, (change, _) => Save(change))
            : new Form(setting.Label, route, [setting.FieldFor(round)]);
    }

    public static ChatReply ClearPriorities(RequestContext context) => Save(TagChanges.ClearPriorities(context.Round));

    private static IEnumerable<Participant> StudentsAmong(RequestContext context, IEnumerable<ChatMember> crowd) =>
        crowd.Where(context.CouldBeStudent).Select(member => context.Round.People.FindOrCreate(member.ToAccount()));

    private static ChatReply Apply(RequestContext context, string tag, IReadOnlyList<Participant> people, TagAction action)
    {
        if (action == TagAction.TakeAway)
        {
            return Save(TagChanges.TakeAway(context.Round, tag, people));
        }

        return TagChanges.Give(context.Round, tag, people, fromOthers: action == TagAction.GiveOnly) switch
        {
            TooManyTags full => new InputRejection(Routes.TagsChange.For(context.Round), TagField, TaggingText.Describe(full)),
            var change => Save((RoundChange)change),
        };
    }

    /// <summary>Once announced, a change may call for a repair, which the status offers.</summary>
    private static SaveReply Save(RoundChange change) => new(change, saved => saved.Round.NeedsRepair()
        ? RedirectReply.ToStatus(saved.Round, TaggingText.Saved)
        : TagScreen.Of(saved).After(TaggingText.Saved));

    private static Form ChangeForm(RequestContext context, string route)
    {
        var traits = context.Platform.Traits;
        var actions = Enum.GetValues<TagAction>()
            .Select(action => new PickerChoice(EnumNames.Of(action), TaggingText.Label(action)));
        FormField[] fields =
        [
            new(TagField, TaggingText.TagLabel, FieldKind.Line) { Hint = TaggingText.TagHint(traits) },
            new(GroupField, TaggingText.WholeGroup(traits), FieldKind.Group),
            .. StudentFields.For(context.Round, TaggingText.OneByOne),
            new(ActionField, TaggingText.ActionLabel, FieldKind.Choice)
            {
                Required = true,
                Choices = [.. actions],
                Value = EnumNames.Of(TagAction.Give),
            },
        ];
        return new(TaggingText.Change, route, fields);
    }

    private static Form AskForm(RoundSettings settings, string route)
    {
        FormField[] fields =
        [
            new(OwnTagsField, TaggingText.OwnTagsLabel, FieldKind.Line)
            {
                Hint = TaggingText.OwnTagsHint,
                Example = TaggingText.OwnTagsExample,
                Value = settings.OwnTags.Count > 0 ? $"{settings.OwnTags}" : null,
            },
            new(TrustField, TaggingText.TrustLabel, FieldKind.Choice)
            {
                Required = true,
                Choices = [new(No, TaggingText.NoTrust), new(Yes, TaggingText.Trust)],
                Value = settings.TrustsOwnTags ? Yes : No,
            },
        ];
        return new(TaggingText.AskStudents, route, fields);
    }
}

internal enum TagAction
{
    Give,
    GiveOnly,
    TakeAway,
}
