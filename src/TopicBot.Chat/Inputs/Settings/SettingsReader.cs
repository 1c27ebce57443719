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
    // These go along with the answer to a question about a deadline, which is an exact time and no longer its words.
    private const string WordsField = "deadline-words";
    private const string TypedAtField = "deadline-typed-at";

    /// <summary>An input as text, also one from a date picker.</summary>
    public static string? TextOf(RequestContext context, string name)
    {
        if (context.Inputs.GetValueOrDefault(name) is MomentInput moment)
        {
            return KeptInputs.Write(moment.Value);
        }

        return context.Text(name);
    }

    /// <summary>Applies the settings in turn, each to the input of its name, and stops at the first that will not do.</summary>
    /// <param name="form">The route of the form to offer then.</param>
    /// <param name="then">Given all the changes as one, and any warnings.</param>
    public static ChatReply Apply(
        RequestContext context,
        Round round,
        IReadOnlyList<SettingDefinition> settings,
        Func<SettingDefinition, string> form,
        Func<RoundChange, IReadOnlyList<string>, ChatReply> then)
    {
        var change = new RoundChange(round);
        List<string> warnings = [];
        foreach (var setting in settings)
        {
            var text = TextOf(context, setting.Name) ?? "";
            var outcome = setting.Parse(change.Round, text, context.Now);
            if (outcome is not ParseSuccess<RoundChange> read)
            {
                var rejection = Reject(form(setting), setting, outcome);
                return setting == SettingDefinitions.Deadline ? WithWords(rejection, new(text, context.Now)) : rejection;
            }

            change = change.Then(read.Value);
            warnings.AddRange(read.Warnings);
        }

        if (settings.Contains(SettingDefinitions.Deadline))
        {
            return then(KeepWords(context, change), warnings);
        }

        var moved = TypedDeadlines.ReadAgain(round, change.Round, context.Now);
        if (moved is not ParseSuccess<RoundChange> deadline)
        {
            return Reject(form(SettingDefinitions.TimeZone), SettingDefinitions.Deadline, moved);
        }

        return then(change.Then(deadline.Value), [.. warnings, .. deadline.Warnings]);
    }

    private static InputRejection Reject(string form, SettingDefinition setting, ParseOutcome<RoundChange> outcome) =>
        InputRejection.Of(form, setting.Name, outcome, meant => setting.Write(meant.Round));

    private static InputRejection WithWords(InputRejection rejection, TypedDeadline typed)
    {
        FormMeaning Add(FormMeaning meaning) => meaning with
        {
            Fields = new Dictionary<string, string>(meaning.Fields)
            {
                [WordsField] = typed.Text,
                [TypedAtField] = InstantPattern.ExtendedIso.Format(typed.TypedAt),
            },
        };

        return rejection with { Meanings = [.. rejection.Meanings.Select(Add)] };
    }

    private static RoundChange KeepWords(RequestContext context, RoundChange change)
    {
        var typedAt = InstantPattern.ExtendedIso.Parse(context.Text(TypedAtField) ?? "");
        if (context.Text(WordsField) is not { } words || !typedAt.Success)
        {
            return change;
        }

        var kept = TypedDeadlines.Keep(change.Round, new(words, typedAt.Value));
        return kept.Round.TypedDeadline is null ? change : change.Then(kept);
    }
}
