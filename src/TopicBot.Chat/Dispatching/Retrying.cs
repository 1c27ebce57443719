namespace TopicBot.Chat;

/// <summary>Brings a rejected form back, or sends it again with an ambiguity settled.</summary>
internal static class Retrying
{
    private const int MostProblems = 12;
    private const int MostMeanings = 8;

    public static readonly Handler Fix = new("fix", Access.Anyone, FixAsync) { NeedsRound = false };
    public static readonly Handler Mean = new("mean", Access.Anyone, MeanAsync) { NeedsRound = false };

    public static FormRejection Keep(Turn turn, Rejection rejection)
    {
        var typed = turn.Inputs.Where(input => input.Value is TextInput or MomentInput)
            .Select(input =>
                KeyValuePair.Create(input.Key, (input.Value as TextInput)?.Value ?? Setting.TextOf(turn, input.Key)!));
        var fields = rejection.Instead.UnionBy(typed, field => field.Key).ToDictionary();
        var meanings = rejection.Meanings.Take(MostMeanings).ToList();
        var kept = new KeptForm(turn.Now, rejection.Form, fields, meanings);
        turn.Desk.Forms.Keep(turn.Caller, kept);

        var problems = rejection.Problems;
        var fix = Fix.Button("Fix it", turn.Round, Token.Of(kept.Route));
        Screen screen = new(
        [
            .. problems.Take(MostProblems).Select(problem => new Paragraph(RichText.Sentence(problem))),
            .. If(problems.Count > MostProblems, new Paragraph($"There are {problems.Count - MostProblems} more like these.")),
            new SmallPrint($"Nothing has changed, and what you typed is kept."),
        ])
        {
            Buttons =
            [
                .. meanings.Select(each =>
                    Mean.Button(each.Label, turn.Round, Token.Of(kept.Route), Token.OfData(each)).Primary()),
                meanings.Count > 0 ? fix : fix.Primary(),
            ],
        };
        return new(
            rejection.Field, problems.Count > 1 ? $"{problems[0]} ({problems.Count - 1} more after this.)" : problems[0], screen);
    }

    private static async Task<ChatReply> FixAsync(Turn turn)
    {
        if (Find(turn) is not { } kept)
        {
            return Refusals.Stale;
        }

        var reply = await turn.ForwardAsync(new ClickRequest(turn.Caller, kept.Route, []));
        if (reply is not Form form)
        {
            return reply;
        }

        if (!turn.IsSubmission)
        {
            return form with { Route = turn.Route.ToString(), Fields = [.. form.Fields.Select(field => Refill(field, kept))] };
        }

        var unseen = kept.Fields.Where(each =>
            each.Value.Length > FormField.LongestValue || form.Fields.All(field => field.Name != each.Key));
        var sent = turn.Inputs.Where(input => input.Value is not TextInput || turn.Text(input.Key) is not null);
        return await ResendAsync(turn, kept, sent.UnionBy(AsInputs(unseen), input => input.Key));
    }

    private static async Task<ChatReply> MeanAsync(Turn turn) =>
        Find(turn) is { } kept && kept.Meanings.FirstOrDefault(each => Token.OfData(each) == turn.Argument(1)) is { } meaning
            ? await ResendAsync(turn, kept, AsInputs(meaning.Fields.UnionBy(kept.Fields, field => field.Key)))
            : Refusals.Stale;

    private static KeptForm? Find(Turn turn) =>
        turn.Desk.Forms.Find(turn.Caller) is { } kept && Token.Of(kept.Route) == turn.Argument(0) ? kept : null;

    private static async Task<ChatReply> ResendAsync(Turn turn, KeptForm kept, IEnumerable<KeyValuePair<string, RequestInput>> fields)
    {
        var reply = await turn.ForwardAsync(new FormRequest(turn.Caller, kept.Route, fields.ToDictionary()));
        if (reply is not FormRejection)
        {
            turn.Desk.Forms.Discard(turn.Caller);
        }

        return reply;
    }

    private static IEnumerable<KeyValuePair<string, RequestInput>> AsInputs(IEnumerable<KeyValuePair<string, string>> fields) =>
        fields.Select(field => KeyValuePair.Create<string, RequestInput>(field.Key, new TextInput(field.Value)));

    private static FormField Refill(FormField field, KeptForm kept) => kept.Fields.GetValueOrDefault(field.Name) switch
    {
        null or "" => field,
        { Length: > FormField.LongestValue } =>
            field with { Value = null, Required = false, Hint = "What you sent is kept. Leave this empty to use it." },
        var text when field.Kind == FieldKind.Choice && field.Choices.All(choice => choice.Value != text) => field,
        var text => field with { Value = text, Moment = null },
    };
}
