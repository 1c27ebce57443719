using NodaTime.Text;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;
using TopicBot.Parsing.Outcomes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Inputs.Settings;

/// <summary>Reads settings from a request's inputs.</summary>
internal static class SettingsReader
{
    // In UTC, where no hour comes twice.
    private static readonly InstantPattern MomentPattern = InstantPattern.CreateWithInvariantCulture("uuuu-MM-dd HH:mm 'UTC'");

    /// <summary>An input as text, also one from a date picker.</summary>
    public static string? TextOf(RequestContext context, string name)
    {
        if (context.Inputs.GetValueOrDefault(name) is MomentInput moment)
        {
            return MomentPattern.Format(moment.Value);
        }

        return context.Text(name);
    }

    /// <summary>Applies the settings in turn, each to the input of its name, and stops at the first that will not do.</summary>
    /// <param name="form">The route of the form to offer then.</param>
    /// <param name="then">Given all the changes as one, and any warnings.</param>
    public static ChatReply Apply(
        RequestContext context,
        Round round,
        IEnumerable<SettingDefinition> settings,
        Func<SettingDefinition, string> form,
        Func<RoundChange, IReadOnlyList<string>, ChatReply> then)
    {
        var change = new RoundChange(round);
        List<string> warnings = [];
        foreach (var setting in settings)
        {
            var outcome = setting.Parse(change.Round, TextOf(context, setting.Name) ?? "", context.Now);
            if (outcome is not ParseSuccess<RoundChange> read)
            {
                return InputRejection.Of(form(setting), setting.Name, outcome, meant => Unambiguous(setting, meant.Round));
            }

            change = change.Then(read.Value);
            warnings.AddRange(read.Warnings);
        }

        return then(change, warnings);
    }

    private static string Unambiguous(SettingDefinition setting, Round round) =>
        setting.Kind == FieldKind.Moment ? MomentPattern.Format(round.Deadline!.Value) : setting.Write(round);
}
