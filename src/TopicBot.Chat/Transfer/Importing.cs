namespace TopicBot.Chat;

/// <summary>Reads a file of rankings or names, and asks what it must before anything changes.</summary>
internal static class Importing
{
    private const string Pasted = "rows";
    private const string NoAccount = "none";
    private const int MostStudents = 10_000;
    private const int MostReadings = 8;

    public static readonly Command Import = new("import", Access.Instructor, "Take rankings or a roster from a file", ReadAsync);

    /// <summary>Goes on with whatever the proposal needs next.</summary>
    public static readonly Handler Review = new("import-review", Access.Instructor, ContinueAsync);

    public static readonly Handler ChooseReading = Step("import-reading", (turn, proposal) =>
        proposal.Readings.ElementAtOrDefault(turn.Number(1)) is { } chosen
            ? Save(turn, proposal with { Readings = [chosen] })
            : Refusals.Stale);

    public static readonly Handler Identify = Step("import-identify", (turn, proposal) =>
        proposal.Rows?.ElementAtOrDefault(turn.Number(1)) is { Candidates.Count: > 0 } row
            ? Save(turn, proposal with
            {
                Rows = Matching.Settle(proposal.Rows, row, row.Candidates.FirstOrDefault(member => member.Id == turn.Value)),
            })
            : Save(turn, proposal));

    public static readonly Handler SkipRest = Step("import-skip", (turn, proposal) =>
        Save(turn, proposal with { Rows = proposal.Rows?.Select(row => row with { Candidates = [] }).ToList() }));

    public static readonly Handler Cancel = Step("import-cancel", (turn, _) =>
        Turn.Save(turn.Round with { ProposedImport = null }, saved => Status.Of(saved).After($"Nothing was imported.")));

    /// <summary>A handler whose first argument must name the round's present proposal.</summary>
    public static Handler Step(string name, Func<Turn, ImportProposal, ChatReply> decide) => new(name, Access.Instructor, turn =>
        turn.Round.ProposedImport is { } proposal && proposal.Id == turn.Argument(0) ? decide(turn, proposal) : Refusals.Stale);

    private static ChatReply Save(Turn turn, ImportProposal proposal) =>
        Turn.Save(turn.Round with { ProposedImport = proposal }, ContinueAsync);

    private static async Task<ChatReply> ReadAsync(Turn turn)
    {
        var route = Import.Route(turn.Round);
        if (!turn.IsSubmission)
        {
            FormField file = Uploads.File with
            {
                Label = "Rankings or a roster",
                Hint = "A form's export, a gradebook or your own sheet, as it is",
            };
            return new Form("Import", route, [file, new(Pasted, "Or paste the rows", FieldKind.Lines)]) { Submit = "Preview" };
        }

        var reading = await Uploads.ReadAsync(turn, Pasted, source => CourseReader.ReadStudents(source, turn.Round.Menu));
        var field = Uploads.FieldUsed(turn, Pasted);
        if (reading is ParseFailure<IReadOnlyList<Student>> unreadable)
        {
            return new Rejection(route, field, unreadable.Errors);
        }

        var proposal = ImportProposal.Of(reading);
        return proposal.Readings.Any(each => each.Students.Count > MostStudents)
            ? new Rejection(route, field, [$"A round takes {MostStudents} students. Use the command line for more."])
            : await turn.DecideAsync(current => Save(current, proposal));
    }

    private static async Task<ChatReply> ContinueAsync(Turn turn)
    {
        var round = turn.Round;
        return round.ProposedImport switch
        {
            null => Refusals.Stale,
            { Readings.Count: > 1 } ambiguous => AskWhichReading(round, ambiguous),
            { Rows: null } unmatched => await MatchAsync(turn, unmatched),
            { Rows: var rows } proposal when rows.Any(row => row.Candidates.Count > 0) => AskWho(round, proposal.Id, rows),
            var settled => ImportPreview.Of(turn, settled),
        };
    }

    public static Button CancelButton(Round round) => Cancel.Button("Cancel", round, round.ProposedImport!.Id);

    private static async Task<ChatReply> MatchAsync(Turn turn, ImportProposal proposal)
    {
        var reading = proposal.Readings[0];
        IReadOnlyList<ChatMember> members = [];
        try
        {
            members = await turn.Platform.ListMembersAsync(turn.Place, null, turn.Cancellation);
        }
        catch (PlatformException failure)
        {
            reading = reading with
            {
                Warnings = [$"I could match names only with those who have ranked. {failure.Message}", .. reading.Warnings],
            };
        }

        var rows = Matching.Match(turn.Round, reading.Students, members.Where(member => Rosters.IsStudent(turn, member)));
        return await turn.DecideAsync(current => current.Round.ProposedImport?.Id == proposal.Id
            ? Save(current, proposal with { Readings = [reading with { Students = [] }], Rows = rows })
            : Refusals.Stale);
    }

    private static Screen AskWhichReading(Round round, ImportProposal proposal)
    {
        var buttons = proposal.Readings
            .Select((reading, index) => ChooseReading.Button(reading.Label, round, proposal.Id, index));
        return Say(RichText.Sentence(proposal.Why!), [.. buttons.Take(MostReadings), CancelButton(round)]);
    }

    private static Screen AskWho(Round round, string id, IReadOnlyList<ImportRow> rows)
    {
        var open = rows.Index().Where(row => row.Item.Candidates.Count > 0).ToList();
        var (index, (student, _, candidates)) = open[0];
        RichText known = student.Id == student.Name
            ? (RichText)$"{RichText.Bold(student.Name)}"
            : $"{RichText.Bold(student.Name)} ({student.Id})";
        PickerChoice[] accounts = [.. candidates.Select(member => new PickerChoice(member.Id, member.Name)), new(NoAccount, "None of these")];
        return new(new Paragraph($"Who is {known} here?"), new SmallPrint($"Names in the file that I am not sure of: {open.Count}."))
        {
            Pickers = [new("Pick their account", Identify.Route(round, id, index), accounts)],
            Buttons = [SkipRest.Button("Match no more", round, id), CancelButton(round)],
        };
    }
}
