namespace TopicBot.Chat;

/// <summary>From nothing to a private draft, in one form.</summary>
internal static class Drafting
{
    private const string From = "from";

    private static readonly Setting[] Asked = [Settings.Title, Settings.Deadline, Settings.MaxPerTheme];

    public static readonly Command New = new("new", Access.Instructor, "Start a round from your list of topics", RunAsync)
    {
        NeedsRound = false,
        Options = [new(From, "Start from the menu and settings of an earlier round", OptionKind.Round)],
        LooseWords = From,
    };

    public static Screen Show(Turn turn)
    {
        var round = turn.Round;
        var outlook = Outlook.Of(round, turn.Cancellation);
        var isPostable = outlook.Clash is null;
        return new(
        [
            new Heading($"Draft: {round.Title}"),
            new Paragraph($"{Describe(round.Menu)}.{Fits(outlook)} Students see nothing until you post the menu."),
            .. Deadlines.Describe(round, turn.Now),
            .. outlook.Blocks,
            .. Listed("Please check", round.Warnings.Select(RichText.Sentence)),
            .. If(round.ProposedImport is not null,
                new Paragraph($"Students' rankings were read as well. Review them to take them in.")),
            .. If(round.Class().Count > 0,
                new Paragraph($"{Count(round.Class().Count, "student", "is", "are")} in the class so far.")),
            .. round.Menu.Topics.ByTheme(topic => [Detailed(round, topic)]),
        ])
        {
            Self = Status.Show.Route(round),
            Pickers = [Status.More(round)],
            Buttons =
            [
                .. outlook.Cures,
                Opening.Open.Button("Post the menu", round) with { Style = isPostable ? ButtonStyle.Primary : ButtonStyle.Plain },
                .. If(round.ProposedImport is not null, Importing.Review.Button("Review the rankings", round)),
                .. If(round.People.Values.Any(person => person.HasAnswered), Solving.Solve.Button("Solve", round)),
                Coverage.Show.Button("What must be covered", round),
                Editing.Edit.Button("Edit topics", round),
                .. Deadlines.ZoneButton(round),
            ],
        };
    }

    public static string Describe(Menu menu) =>
        Count(menu.Topics.Count, "topic") + (menu.Themes.Count > 0 ? $" in {Count(menu.Themes.Count, "theme")}" : "");

    private static string Fits(Outlook outlook) => outlook.Sizes switch
    {
        null => "",
        { Least: var least, Most: var most } when least == most => $" That suits exactly {Count(most, "student")}.",
        { Least: <= 1, Most: var most } => $" That is enough for {most} students.",
        var sizes => $" That suits a class of {sizes.Least} to {sizes.Most}.",
    };

    /// <summary>With the rules that only instructors see.</summary>
    private static RichText Detailed(Round round, Topic topic)
    {
        string[] rules =
        [
            .. If(topic.Required, "required"),
            .. If(round.Menu.Themes.Any(theme => theme.Required && theme.Name == topic.Theme) && !topic.Required,
                "in a required theme"),
            .. If(topic.Weight != 1, FormattableString.Invariant($"weight {topic.Weight:0.###}")),
        ];
        return rules.Length == 0 ? MenuPost.Line(topic) : (RichText)$"{MenuPost.Line(topic)} ({string.Join(", ", rules)})";
    }

    private static async Task<ChatReply> RunAsync(Turn turn)
    {
        var cards = new Gate(turn.Desk).RoundsToCopy(turn.Caller, turn.Place);
        var from = turn.Text(From) ?? turn.Argument(0);
        var earlier = from.Length > 0 && Gate.Find(cards, from) is { } card ? await turn.Desk.Rounds.FindAsync(card.Id) : null;
        if (from.Length > 0 && earlier is null)
        {
            return cards.Count == 0 ? Refusals.NoRound(isInstructor: true) : Refusals.UnknownRound(from, cards);
        }

        var route = New.Route(null, earlier?.Id ?? "");
        if (!turn.IsSubmission)
        {
            return Form(route, earlier);
        }

        var blank = Blank(turn, earlier, await ZoneAsync(turn, cards));
        return earlier is not null && turn.Text(Uploads.TopicsField) is null && !turn.Inputs.ContainsKey(Uploads.FileField)
            ? Create(turn, route, blank, new(new(earlier.Menu, []), []))
            : await Uploads.WithTopicsAsync(turn, route, earlier?.Menu, read =>
                Task.FromResult(Create(turn, route, blank, read)));
    }

    private static Form Form(string route, Round? earlier) => new("New round", route,
    [
        Settings.Title.Field with { Value = earlier?.Title },
        earlier is null ? Uploads.Topics : Editing.TopicsField(earlier.Menu),
        Uploads.File,
        Settings.Deadline.Field,
        earlier is null ? Settings.MaxPerTheme.Field : Settings.MaxPerTheme.FieldFor(earlier),
    ])
    {
        Submit = "Preview",
    };

    /// <summary>The zone that this instructor or channel last used, or else the platform's word on it.</summary>
    private static async Task<string> ZoneAsync(Turn turn, IReadOnlyList<RoundCard> cards) =>
        cards is [var last, ..] && await turn.Desk.Rounds.FindAsync(last.Id) is { } round
            ? round.Settings.TimeZone
            : (DateTimeZoneProviders.Tzdb.GetZoneOrNull(turn.Caller.TimeZone ?? "") ?? turn.Desk.Options.TimeZone).Id;

    private static Round Blank(Turn turn, Round? earlier, string zone) =>
        new(Token.New(), turn.Place, "Topics", new(turn.Caller.Member.Id, turn.Caller.Member.Name), turn.Now, new([], [], []))
        {
            Settings = earlier?.Settings ?? new() { TimeZone = zone },
            Ledger = new() { Touched = turn.Now },
        };

    private static ChatReply Create(Turn turn, string route, Round blank, ParseSuccess<Course> read)
    {
        var (course, warnings) = read;
        var reply = Setting.ApplyAll(turn, blank with { Menu = course.Menu }, Asked, _ => route, (round, more) =>
        {
            round = round.WithPolicy(policy => policy with { MaxPerTheme = policy.MaxPerTheme ?? course.Policy.MaxPerTheme }) with
            {
                Warnings = [.. more, .. warnings],
                ProposedImport = course.Students.Count > 0 ? ImportProposal.Of(Readings.Accept(course.Students)) : null,
            };
            turn.Desk.Rounds.Add(round);
            return Show(turn with { Round = round });
        });

        // A form cannot be given its file back, so the file's topics take its place.
        return reply is Rejection rejection && turn.Inputs.ContainsKey(Uploads.FileField)
            ? rejection with { Instead = new Dictionary<string, string> { [Uploads.TopicsField] = MenuText.Write(course.Menu) } }
            : reply;
    }
}
