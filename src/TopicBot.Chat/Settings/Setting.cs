using NodaTime.Text;

namespace TopicBot.Chat;

/// <summary>Something about a round that an instructor can set: as an option of <c>set</c>, or as a field of a form.</summary>
/// <param name="Help">At most 100 characters.</param>
/// <param name="Write">The present value, as text that <paramref name="Apply"/> reads back.</param>
/// <param name="Apply">The round with the value typed, which may be empty, at the given moment.</param>
internal sealed record Setting(
    string Name, string Label, string Help, Func<Round, string> Write, Func<Round, string, Instant, ParseOutcome<Round>> Apply)
{
    /// <summary>The values to choose from, if it is not typed freely.</summary>
    public IReadOnlyList<PickerChoice> Choices { get; init; } = [];

    public string? Example { get; init; }

    public bool IsMoment { get; init; }

    public OptionSpec Option =>
        new(Name, Help, Choices.Count > 0 ? OptionKind.Choice : OptionKind.Text)
        {
            Choices = [.. Choices.Select(choice => choice.Value)],
        };

    public FormField Field => new(Name, Label, IsMoment ? FieldKind.Moment : Choices.Count > 0 ? FieldKind.Choice : FieldKind.Line)
    {
        Hint = Help,
        Example = Example,
        Choices = Choices,
        Required = Choices.Count > 0,
    };

    public FormField FieldFor(Round round) =>
        Field with { Value = Write(round) is { Length: > 0 } value ? value : null, Moment = IsMoment ? round.Deadline : null };

    public RichText Show(Round round) => Write(round) switch
    {
        "" => $"none",
        _ when IsMoment => $"{round.When(round.Deadline!.Value)}",
        var value => Plain(Choices.FirstOrDefault(choice => choice.Value == value)?.Label ?? value),
    };

    /// <summary>An input as text, also one from a date picker.</summary>
    public static string? TextOf(Turn turn, string name) =>
        turn.Inputs.GetValueOrDefault(name) is MomentInput moment ? Spell(moment.Value) : turn.Text(name);

    /// <summary>Applies the settings in turn, each to the input of its name, and stops at the first that will not do.</summary>
    /// <param name="form">The route of the form to offer then.</param>
    /// <param name="then">Given the changed round and any warnings.</param>
    public static ChatReply ApplyAll(
        Turn turn, Round round, IEnumerable<Setting> settings, Func<Setting, string> form,
        Func<Round, IReadOnlyList<string>, ChatReply> then)
    {
        List<string> warnings = [];
        foreach (var setting in settings)
        {
            var reading = setting.Apply(round, TextOf(turn, setting.Name) ?? "", turn.Now);
            if (reading is not ParseSuccess<Round> understood)
            {
                return Rejection.Of(form(setting), setting.Name, reading, other =>
                    setting.IsMoment ? Spell(other.Deadline!.Value) : setting.Write(other));
            }

            round = understood.Value;
            warnings.AddRange(understood.Warnings);
        }

        return then(round, warnings);
    }

    // In UTC, where no hour comes twice.
    private static string Spell(Instant moment) =>
        InstantPattern.CreateWithInvariantCulture("uuuu-MM-dd HH:mm 'UTC'").Format(moment);
}
