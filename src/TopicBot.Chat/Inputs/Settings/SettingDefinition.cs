using TopicBot.Chat.Requests;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Parsing.Outcomes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Inputs.Settings;

/// <summary>Reads what was typed for a setting, which may be empty, and gives the change that it asks for.</summary>
internal delegate ParseOutcome<RoundChange> SettingParser(Round round, string text, Instant now);

/// <summary>Something about a round that an instructor can set: as an option of <c>set</c>, or as a field of a form.</summary>
/// <param name="Write">The present value, as text that <paramref name="Parse"/> reads back.</param>
internal sealed record SettingDefinition(string Name, SettingCaption Caption, Func<Round, string> Write, SettingParser Parse)
{
    /// <summary>The values to choose from, if it is not typed freely.</summary>
    public IReadOnlyList<PickerChoice> Choices { get; init; } = [];

    public FieldKind Kind { get; init; } = FieldKind.Line;

    public string Label => Caption.Label;

    public OptionSpec Option => new(Name, Caption.Help, Kind == FieldKind.Choice ? OptionKind.Choice : OptionKind.Text)
    {
        Choices = [.. Choices.Select(choice => choice.Value)],
    };

    public FormField EmptyField => new(Name, Label, Kind)
    {
        Hint = Caption.Help,
        Example = Caption.Example,
        Choices = Choices,
        Required = Kind == FieldKind.Choice,
    };

    public FormField FieldFor(Round round)
    {
        var value = Write(round);
        if (value.Length == 0)
        {
            return EmptyField;
        }

        return EmptyField with { Value = value, Moment = Kind == FieldKind.Moment ? round.Deadline : null };
    }

    /// <summary>Opens the form for just this setting.</summary>
    public Button Button(string label, Round round) => Routes.Setting.Button(label, round, Name);

    public RichText Show(Round round)
    {
        var value = Write(round);
        if (value.Length == 0)
        {
            return Plain(SettingText.None);
        }

        if (Kind == FieldKind.Moment)
        {
            return $"{round.When(round.Deadline!.Value)}";
        }

        return Plain(Choices.FirstOrDefault(choice => choice.Value == value)?.Label ?? value);
    }
}

/// <param name="Help">At most 100 characters.</param>
internal sealed record SettingCaption(string Label, string Help)
{
    public string? Example { get; init; }

    /// <summary>For a choice: a label for each value, in their order.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];
}
