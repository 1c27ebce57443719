namespace TopicBot.Chat;

internal sealed record TopicsWithdrawn(IReadOnlyList<string> Codes) : Notice
{
    /// <summary>They ranked one of the topics or, once there is a result, hold one.</summary>
    public static bool Touches(Round round, Participant person, IEnumerable<string> codes) =>
        (round.Result?.Topics.GetValueOrDefault(person.Id) is { } held ? [held] : person.Lists.SelectMany(list => list))
            .Intersect(codes).Any();

    public override bool IsCurrent(Round round, Instant now) => Codes.Any(code => round.Menu.Find(code) is null);

    public override bool Concerns(Round round, string reader) =>
        round.People.GetValueOrDefault(reader) is { HasLeft: false } person && Touches(round, person, Codes);

    // Naming only those who ranked the topic would tell the channel what they ranked.
    public override bool Names(Round round, string reader) =>
        round.Result is null ? round.People.GetValueOrDefault(reader)?.HasAnswered == true : Concerns(round, reader);

    public override Screen Write(Round round, string reader) => round.Result is null
        ? Say($"{Opening(round)} Your ranking has closed up without it.", Ballots.Rank.Button("See my ranking", round).Primary())
        : Say($"{Opening(round)} Your instructor will give you another topic.", MyResult.Button(round));

    public override Screen WriteForChannel(Round round, PlatformTraits traits) => round.Result is null
        ? Say(
            $"{Opening(round)} If you ranked it, your ranking has closed up without it.",
            Ballots.Rank.Button("See my ranking", round).Primary())
        : Write(round, "");

    private RichText Opening(Round round) => $"Taken off the menu of {RichText.Bold(round.Title)}: {Few(Codes.Select(round.TitleOf))}.";
}
