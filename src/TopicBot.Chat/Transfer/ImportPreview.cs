namespace TopicBot.Chat;

/// <summary>Shows what an import would do, and does it once confirmed.</summary>
internal static class ImportPreview
{
    /// <summary>Its second argument, if any, stands for the chat rankings that the instructor agreed to replace.</summary>
    public static readonly Handler Confirm = Importing.Step("import-confirm", (turn, proposal) =>
        proposal.Rows is not { } rows ? Refusals.Stale
        : Misfit(turn.Round, rows) is not null ? Of(turn, proposal)
        : turn.Argument(1).Length == 0 ? Apply(turn, rows, replace: false)
        : turn.Argument(1) == Token.OfData(Conflicts(turn.Round, rows)) ? Apply(turn, rows, replace: true)
        : Of(turn, proposal).After($"{RichText.Bold("Not imported yet:")} rankings in chat have changed since."));

    public static Screen Of(Turn turn, ImportProposal proposal)
    {
        var (round, rows) = (turn.Round, proposal.Rows!);
        if (Misfit(round, rows) is { } misfit)
        {
            return Say(
                $"{RichText.Sentence(misfit)} To import these, let students rank.",
                Configuring.Set.Button("Settings", round),
                Importing.CancelButton(round));
        }

        var conflicts = Conflicts(round, rows);
        var rankings = rows.Count(row => row.Student.Ranking.Count > 0);
        var students = Count(rows.Count, "student");
        var replace = $"Import, and replace {Count(conflicts.Count, "chat ranking")}";
        return new(
        [
            new Heading($"Import into {round.Title}?"),
            new Paragraph(rankings == 0
                ? (RichText)$"I read {students} and no rankings, so this is a roster: only those in the class can rank."
                : $"I read {students}, {rankings} of them with a ranking."),
            .. Listed("Please check", proposal.Readings[0].Warnings.Select(RichText.Sentence)),
            .. Named("Ranked differently in chat", conflicts),
            .. Named("Not found in the chat, but they will get a topic",
                rows.Where(row => row.Account is null).Select(row => Target(round, row))),
            .. Named("Taken off earlier, and they stay off",
                rows.Select(row => Target(round, row)).Where(person => person.HasLeft)),
            .. Listed("What I read", rows.Select(row => Describe(round, row))),
        ])
        {
            Self = Importing.Review.Route(round),
            Buttons =
            [
                Confirm.Button(conflicts.Count > 0 ? "Import, and keep chat rankings" : "Import", round, proposal.Id).Primary(),
                .. If(conflicts.Count > 0, Confirm.Button(replace, round, proposal.Id, Token.OfData(conflicts)).Danger()),
                Importing.CancelButton(round),
            ],
        };
    }

    private static RichText Describe(Round round, ImportRow row)
    {
        RichText account = row.Account is { } member && member.Name != row.Student.Name ? (RichText)$" (here: {member.Name})" : $"";
        RichText ranking = row.Student.Ranking.Count > 0
            ? (RichText)$": {Few(row.Student.Ranking.Codes.Select(round.TitleOf), most: 4)}"
            : $"";
        return $"{RichText.Bold(row.Student.Name)}{account}{ranking}";
    }

    private static string? Misfit(Round round, IEnumerable<ImportRow> rows) =>
        rows.Select(row => TypedRanking.Misfit(round, row.Student.Ranking)).FirstOrDefault(misfit => misfit is not null);

    private static Participant Target(Round round, ImportRow row) =>
        round.Find(row.Account ?? new(row.IdWithoutAccount, row.Student.Name));

    private static bool IsConflict(Round round, ImportRow row) =>
        Target(round, row) is { HasAnswered: true, IsImported: false } person
        && row.Student.Ranking.Count > 0
        && round.RankingOf(person).ToString() != row.Student.Ranking.ToString();

    private static List<Participant> Conflicts(Round round, IEnumerable<ImportRow> rows) =>
        [.. rows.Where(row => IsConflict(round, row)).Select(row => Target(round, row))];

    private static ChatReply Apply(Turn turn, IReadOnlyList<ImportRow> rows, bool replace)
    {
        var round = rows.Aggregate(turn.Round, (linked, row) =>
            row.Account is not null && linked.People.GetValueOrDefault(row.IdWithoutAccount) is { } earlier
                ? Identities.Link(linked, earlier, row.Account)
                : linked);
        round = round.With(rows.Select(row => Imported(round, row, replace))) with { ProposedImport = null };
        round = rows.All(row => row.Student.Ranking.Count == 0) ? Rosters.Restricted(round) : round;

        // A checkpoint holds no rankings, so an import cannot be undone.
        var what = $"Imported {Count(rows.Count, "student")}";
        var logged = round.Logged(turn, what) with { Before = null };
        return Turn.Save(logged, saved => Status.Of(saved).After($"{RichText.Bold($"{what}.")}"));
    }

    private static Participant Imported(Round round, ImportRow row, bool replace)
    {
        var person = Target(round, row) with { FileId = row.Student.Id, IsListed = true };
        var isOwn = person is { HasAnswered: true, IsImported: false };
        return row.Student.Ranking.Count == 0 || (isOwn && !(replace && IsConflict(round, row))) ? person : person with
        {
            Lists = row.Student.Ranking.Tiers,
            Vetoes = [.. person.Vetoes.Union(row.Student.Vetoes).Except(row.Student.Ranking.Codes)],
            IsImported = true,
        };
    }
}
