namespace TopicBot.Chat;

/// <summary>
/// A student's wish to give up one topic for another. It goes stale as soon as either side holds something else.
/// </summary>
/// <param name="To">The classmate who would trade, or null for a move to a free seat.</param>
internal sealed record Offer(string Id, string From, string Gives, string? To, string Takes)
{
    /// <summary>Everyone whose topic would change has said yes.</summary>
    public bool IsAgreed { get; init; }

    public IEnumerable<string> Students => new[] { From, To }.OfType<string>();

    public bool Stands(Round round) =>
        round.Settings.Swaps != SwapMode.Off
        && round.TopicOf(From)?.Code == Gives
        && (To is null ? round.Menu.Find(Takes) is not null : round.TopicOf(To)?.Code == Takes);

    public RichText Describe(Round round)
    {
        var (who, gives, takes) = (RichText.Bold(round.NameOf(From)), round.TitleOf(Gives), round.TitleOf(Takes));
        return To is null
            ? (RichText)$"{who} would move from {gives} to {takes}"
            : $"{who} would give {gives} to {RichText.Bold(round.NameOf(To))}, and get {takes}";
    }
}
