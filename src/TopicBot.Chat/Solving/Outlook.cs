namespace TopicBot.Chat;

/// <summary>Whether a round's rules can be met, as far as can be told before its class is complete.</summary>
/// <param name="Sizes">Known only while more students may come.</param>
internal sealed record Outlook(Round Round, Clash? Clash, ClassSizes? Sizes)
{
    public ScreenBlock[] Blocks => Clash is not null ? Describe(Clash)
        : If<ScreenBlock>(Round.Phase == Phase.Open && Round.Course().Students.Count < Sizes?.Least && Sizes.Least > 1,
            new SmallPrint($"What the course must cover takes at least {Sizes?.Least ?? 0} students."));

    public Button[] Cures => Clash is null ? [] : Curing.Buttons(Round, Clash, thenSolve: false);

    public static Outlook Of(Round round, CancellationToken cancellation)
    {
        var course = round.Course();
        var mayGrow = round.Phase is Phase.Draft or Phase.Open
            && (!round.HasRoster || round.Class().Count > course.Students.Count);
        if (!mayGrow && course.Students.Count > 0)
        {
            return new(round, ClashFinder.FindClash(course, cancellation), null);
        }

        // Too few students is no clash yet.
        var sizes = ClashFinder.SizesFor(course.Menu, course.Policy, cancellation);
        var clash = sizes is null ? ClashFinder.FindClash(course.Menu, course.Policy, cancellation)
            : course.Students.Count >= sizes.Least ? ClashFinder.FindClash(course, cancellation)
            : null;
        return new(round, clash, sizes);
    }

    public static ScreenBlock[] Describe(Clash clash) =>
    [
        new Paragraph($"{RichText.Bold("These rules cannot all be met.")} {RichText.Sentence(clash.Summary)}"),
        new ItemList(null, [.. clash.Rules.Select(RichText.Sentence)]),
        .. clash.Cures.Where(cure => cure.Changes.Count > 1).Take(1).SelectMany(cure =>
            Listed("These changes together would cure it", cure.Changes.Select(RichText.Sentence))),
    ];
}
