namespace TopicBot.Chat;

internal static class Configuring
{
    public static readonly Command Set = new(
        "set", Access.Instructor, "See or change the deadline, reminders and other settings", Run)
    {
        Options = [.. Settings.All.Select(setting => setting.Option)],
    };

    /// <summary>The form for one setting, named by a button's argument or by a picker.</summary>
    public static readonly Handler One = new("setting", Access.Instructor, Ask);

    public static Button Button(string label, Round round, Setting setting) => One.Button(label, round, setting.Name);

    private static ChatReply Run(Turn turn) =>
        Settings.All.Where(setting => turn.Text(setting.Name) is not null).ToList() is { Count: > 0 } named
            ? Apply(turn, named)
            : Overview(turn.Round);

    private static ChatReply Ask(Turn turn)
    {
        if (Settings.All.FirstOrDefault(each => each.Name == turn.Argument(0) || each.Name == turn.Value) is not { } asked)
        {
            return Refusals.Stale;
        }

        return turn.IsSubmission
            ? Apply(turn, [.. Settings.All.Where(setting => setting == asked || turn.Text(setting.Name) is not null)])
            : new Form(asked.Label, One.Route(turn.Round, asked.Name), [asked.FieldFor(turn.Round)]);
    }

    private static ChatReply Apply(Turn turn, IReadOnlyList<Setting> named) =>
        Setting.ApplyAll(turn, turn.Round, named, setting => One.Route(turn.Round, setting.Name), (round, warnings) =>
        {
            var values = named.Select(setting => (RichText)$"{setting.Label}: {setting.Show(round)}.");
            RichText news = $"{RichText.Bold("Saved.")} {RichText.Join(" ", values.Concat(warnings.Select(RichText.Sentence)))}";

            // The policy can void a result, so it belongs in the history, where it can be undone.
            var isNewPolicy = round.Settings.Policy != turn.Round.Settings.Policy;
            return Turn.Save(isNewPolicy ? round.Logged(turn, "Changed the rules") : round, saved =>
                Status.Of(saved).After(news));
        });

    private static Screen Overview(Round round)
    {
        RichText[] values = [.. Settings.All.Select(setting => (RichText)$"{RichText.Bold(setting.Label + ":")} {setting.Show(round)}")];
        PickerChoice[] choices = [.. Settings.All.Select(setting => new PickerChoice(setting.Name, setting.Label))];
        return new(new Heading($"Settings of {round.Title}"), new ItemList(null, values, Bulleted: false))
        {
            Pickers = [new("Change a setting", One.Route(round), choices)],
            Buttons = [Status.Back(round)],
        };
    }
}
