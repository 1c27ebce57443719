namespace TopicBot.Chat;

/// <summary>A file of rankings or names that was read, and waits for the instructor's answers and confirmation.</summary>
/// <param name="Readings">Several while it is ambiguous; then just the one chosen.</param>
/// <param name="Why">What makes it ambiguous.</param>
internal sealed record ImportProposal(string Id, IReadOnlyList<ImportReading> Readings, string? Why)
{
    /// <summary>Null until the people of the chosen reading have been looked for in the chat.</summary>
    public IReadOnlyList<ImportRow>? Rows { get; init; }

    public static ImportProposal Of(ParseOutcome<IReadOnlyList<Student>> reading) =>
        reading is ParseAmbiguity<IReadOnlyList<Student>> ambiguous
            ? new(
                Token.New(),
                [.. ambiguous.Alternatives.Select(each => ImportReading.Of(each.Label, each.Result))],
                ambiguous.Why)
            : new(Token.New(), [ImportReading.Of("", (ParseSuccess<IReadOnlyList<Student>>)reading)], null);
}

internal sealed record ImportReading(string Label, IReadOnlyList<Student> Students, IReadOnlyList<string> Warnings)
{
    public static ImportReading Of(string label, ParseSuccess<IReadOnlyList<Student>> read) =>
        new(label, read.Value, read.Warnings);
}

/// <param name="Account">Who they are in the chat, if anyone.</param>
/// <param name="Candidates">Who they might be. Empty once that is settled.</param>
internal sealed record ImportRow(Student Student, ChatMember? Account, IReadOnlyList<ChatMember> Candidates)
{
    // A file's id can be of any length, and a stored key cannot.
    public string IdWithoutAccount => Participant.FilePrefix + Token.Of(Student.Id);
}
