namespace TopicBot.Files.Topics;

/// <summary>
/// The theme and the date that hold at a point in an outline. Either kind of heading may stand under the other, which shows in
/// its following straight on. Otherwise a heading ends what the one before it began.
/// </summary>
internal sealed class OutlineHeadings
{
    private HeadingKind? justOpened;
    private HeadingKind? inner;

    private enum HeadingKind
    {
        Theme,
        Date,
    }

    public string? Theme { get; private set; }

    public DateOnly? Date { get; private set; }

    public void OpenTheme(string? theme)
    {
        Date = Open(HeadingKind.Theme) ? Date : null;
        Theme = theme;
    }

    public void OpenDate(DateOnly? date)
    {
        Theme = Open(HeadingKind.Date) ? Theme : null;
        Date = date;
    }

    /// <summary>For a heading that gives both.</summary>
    public void OpenBoth(string? theme, DateOnly? date) => (Theme, Date, justOpened, inner) = (theme, date, null, null);

    public void NoteTopic() => justOpened = null;

    /// <returns>Whether it stands under a heading of the other kind.</returns>
    private bool Open(HeadingKind kind)
    {
        var isInner = inner == kind || (inner is null && justOpened is { } above && above != kind);
        inner = isInner ? kind : null;
        justOpened = kind;
        return isInner;
    }
}
