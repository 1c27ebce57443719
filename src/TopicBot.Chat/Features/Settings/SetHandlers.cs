using TopicBot.Chat.Handling;
using TopicBot.Chat.Inputs.Settings;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Features.Settings;

/// <summary>Shows a round's settings, and changes them by option or by form.</summary>
internal static class SetHandlers
{
    public static CommandDefinition SetCommand { get; } =
        new(SetText.Help, [.. SettingDefinitions.All.Select(setting => setting.Option)]);

    public static ChatReply Set(RequestContext context)
    {
        List<SettingDefinition> named = [.. SettingDefinitions.All.Where(setting => context.Text(setting.Name) is not null)];
        return named.Count > 0 ? Apply(context, named) : Overview(context.Round);
    }

    /// <summary>The form for one setting, named by a button's argument or by a picker.</summary>
    public static ChatReply SetOne(RequestContext context)
    {
        var asked = SettingDefinitions.All.FirstOrDefault(each => each.Name == context.Argument(0) || each.Name == context.Value);
        if (asked is null)
        {
            return CommonScreens.Stale;
        }

        if (!context.IsSubmission)
        {
            return new Form(asked.Label, Routes.Setting.For(context.Round, asked.Name), [asked.FieldFor(context.Round)]);
        }

        // A rejected command comes back as this form, and brings its other options along.
        return Apply(context, [.. SettingDefinitions.All.Where(each => each == asked || context.Text(each.Name) is not null)]);
    }

    private static ChatReply Apply(RequestContext context, IReadOnlyList<SettingDefinition> settings)
    {
        var round = context.Round;
        ChatReply Save(RoundChange change, IReadOnlyList<string> warnings) =>
            new SaveReply(change, RedirectReply.ToStatus(round, SetText.Saved(change.Round, settings, warnings)));
        return SettingsReader.Apply(context, round, settings, setting => Routes.Setting.For(round, setting.Name), Save);
    }

    private static Screen Overview(Round round)
    {
        RichText[] values = [.. SettingDefinitions.All.Select(setting => SetText.Line(round, setting))];
        PickerChoice[] choices = [.. SettingDefinitions.All.Select(setting => new PickerChoice(setting.Name, setting.Label))];
        return new(new Heading(SetText.Heading(round)), new ItemList(Caption: null, values, Bulleted: false))
        {
            Pickers = [new(SetText.Change, Routes.Setting.For(round), choices)],
            Buttons = [CommonButtons.Status(round)],
        };
    }
}
