namespace TopicBot.Rounds;

/// <summary>Whether a round's rules can be met, as far as can be told before its class is complete.</summary>
/// <param name="Sizes">Known only while more students may come.</param>
internal sealed record Outlook(Round Round, Clash? Clash, ClassSizes? Sizes)
{
    public Block[] Blocks => Clash is not null ? Describe(Clash)
        : If<Block>(Round.Phase == Phase.Open && Round.Course().Students.Count < Sizes?.Least && Sizes.Least > 1,
            new Note($"What the course must cover takes at least {Sizes?.Least ?? 0} students."));

    public Button[] Cures => Clash is null ? [] : Curing.Buttons(Round, Clash, thenSolve: false);

    public static Outlook Of(Round round, CancellationToken cancellation)
    {
        var course = round.Course();
        var mayGrow = round.Phase is Phase.Draft or Phase.Open
            && (!round.HasRoster || round.Class().Count > course.Students.Count);
        if (!mayGrow && course.Students.Count > 0)
        {
            return new(round, Diagnosis.FindClash(course, cancellation), null);
        }

        // Too few students is no clash yet.
        var sizes = Diagnosis.SizesFor(course.Menu, course.Policy, cancellation);
        var clash = sizes is null ? Diagnosis.FindClash(course.Menu, course.Policy, cancellation)
            : course.Students.Count >= sizes.Least ? Diagnosis.FindClash(course, cancellation)
            : null;
        return new(round, clash, sizes);
    }

    public static Block[] Describe(Clash clash) =>
    [
        new Paragraph($"{Text.Bold("These rules cannot all be met.")} {Text.Sentence(clash.Summary)}"),
        new Listing(null, [.. clash.Rules.Select(Text.Sentence)]),
        .. clash.Cures.Where(cure => cure.Changes.Count > 1).Take(1).SelectMany(cure =>
            Listed("These changes together would cure it", cure.Changes.Select(Text.Sentence))),
    ];
}
