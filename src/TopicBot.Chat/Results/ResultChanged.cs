namespace TopicBot.Chat;

internal sealed record ResultChanged : Notice
{
    public override bool IsCurrent(Round round, Instant now) => round.Result is not null;

    public override Screen Write(Round round, string reader)
    {
        RichText date = Presenters.DateOf(round, reader) is { } day ? (RichText)$", on {Scheduling.Show(round, day)}" : $"";
        RichText topic = round.TopicOf(reader) is { } held
            ? (RichText)$"your topic is now {held.Linked()}{date}"
            : $"you have no topic at the moment";
        return Say($"A change in {RichText.Bold(round.Title)}: {topic}.", MyResult.Button(round));
    }

    public override Screen WriteForChannel(Round round, PlatformTraits traits) =>
        Say($"Your topic or date in {RichText.Bold(round.Title)} has changed.", MyResult.Button(round));
}

internal static class Affected
{
    public static Round TellAffected(this Round after, Turn turn) => after.TellAffected(turn.Round, turn.Caller.Member);

    /// <summary>
    /// Tells those whose topic changed or whose date moved, except whoever made the change. A first date is no move.
    /// </summary>
    public static Round TellAffected(this Round after, Round before, ChatMember? by) => after.Tell(
        after.Class().Select(person => person.Id).Where(id => id != by?.Id && (
            after.TopicOf(id)?.Code != before.TopicOf(id)?.Code
            || (Presenters.DateOf(before, id) is { } date && Presenters.DateOf(after, id) != date))),
        new ResultChanged());
}
