namespace TopicBot.Chat;

/// <summary>
/// Says what the course must cover by picking, for an instructor whose list does not. The first argument is the view.
/// </summary>
internal static class Coverage
{
    private const string ByTheme = "themes";
    private const int MostUndoable = 50;

    public static readonly Handler Show = new("cover", Access.Instructor, Of);

    public static readonly Handler Require = new("require", Access.Instructor, turn => Mark(turn, isRequired: true));

    public static readonly Handler Release = new("release", Access.Instructor, turn => Mark(turn, isRequired: false));

    private static PickerChoice AsChoice(Theme theme) => new($"theme-{Token.Of(theme.Name)}", $"One topic from {theme.Name}");

    private static ChatReply Mark(Turn turn, bool isRequired)
    {
        var menu = turn.Round.Menu;
        var marked = menu with
        {
            Topics =
            [
                .. menu.Topics.Select(topic => Token.Of(topic) == turn.Value ? topic with { Required = isRequired } : topic),
            ],
            Themes =
            [
                .. menu.Themes.Select(theme =>
                    AsChoice(theme).Value == turn.Value ? theme with { Required = isRequired } : theme),
            ],
        };
        return Required(marked).SequenceEqual(Required(menu))
            ? Of(turn)
            : Turn.Save((turn.Round with { Menu = marked }).Logged(turn, "Changed what must be covered"), Of);
    }

    private static PickerChoice[] Required(Menu menu) =>
    [
        .. menu.Topics.Where(topic => topic.Required).Select(topic => topic.AsChoice() with { Group = null }),
        .. menu.Themes.Where(theme => theme.Required).Select(AsChoice),
    ];

    private static Screen Of(Turn turn)
    {
        var (round, view) = (turn.Round, turn.Argument(0) == ByTheme ? ByTheme : "");
        var required = Required(round.Menu);
        var outlook = Outlook.Of(round, turn.Cancellation);
        return new(
        [
            new Heading($"What {round.Title} must cover"),
            new Paragraph($"Somebody will get each of these, even if nobody picks it. Students do not see this list."),
            .. outlook.Blocks,
            .. Repairs.Blocks(round),
            required.Length == 0
                ? new Paragraph($"Nothing is required.")
                : new ItemList(null, [.. required.Select(choice => Plain(choice.Label))]),
        ])
        {
            Self = Show.Route(round, view),
            Pickers =
            [
                .. view == ByTheme ? ThemePicker(round) : TopicPickers(turn),
                .. If(required.Length > 0,
                    new Picker("Make one optional", Release.Route(round, view), [.. required.Take(MostUndoable)])),
            ],
            Buttons =
            [
                .. outlook.Cures,
                .. Repairs.Buttons(round),
                .. If(view == "" && round.Menu.Themes.Count > 0, Show.Button("Require a theme", round, ByTheme)),
                .. If(view == ByTheme, Show.Button("Require a topic", round)),
                Status.Back(round),
            ],
        };
    }

    private static Picker[] TopicPickers(Turn turn)
    {
        var (round, section) = (turn.Round, Sections.Chosen(turn, argument: 1));
        var picker = new Picker("Require a topic", Require.Route(round, "", section), []);
        return Sections.Pickers(
            round.Menu.Topics, round.Menu.Topics.Where(topic => !topic.Required), section, picker, Show.Route(round));
    }

    private static Picker[] ThemePicker(Round round)
    {
        PickerChoice[] optional = [.. round.Menu.Themes.Where(theme => !theme.Required).Take(Picker.MostChoices).Select(AsChoice)];
        return If(optional.Length > 0, new Picker("Require a theme", Require.Route(round, ByTheme), optional));
    }
}
