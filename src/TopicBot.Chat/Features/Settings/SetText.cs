using TopicBot.Chat.Inputs.Settings;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;

namespace TopicBot.Chat.Features.Settings;

internal static class SetText
{
    public const string Help = "See or change the deadline, reminders and other settings";
    public const string Change = "Change a setting";

    public static RichText Heading(Round round) => $"Settings of {round.Title}";

    public static RichText Line(Round round, SettingDefinition setting) => $"{Bold(setting.Label + ":")} {setting.Show(round)}";

    public static RichText Saved(Round round, IEnumerable<SettingDefinition> settings, IEnumerable<string> warnings)
    {
        var values = settings.Select(RichText (setting) => $"{setting.Label}: {setting.Show(round)}.");
        return RichText.Join(" ", [$"{Bold("Saved.")}", .. values, .. warnings.Select(Sentence)]);
    }
}
