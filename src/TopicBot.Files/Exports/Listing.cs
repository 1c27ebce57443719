namespace TopicBot.Files.Exports;

/// <summary>A table for people to read, before any format's markup.</summary>
internal sealed record Listing(string Heading, string? Note, IReadOnlyList<Column> Columns, IReadOnlyList<Entry> Rows);

/// <param name="Share">The column's part of the width, beside the other columns' parts.</param>
internal sealed record Column(string Name, int Share);

/// <param name="Continues">It belongs with the row above, so no line is drawn between them.</param>
/// <param name="IsQuiet">Nothing happens in it, as on a holiday.</param>
internal sealed record Entry(IReadOnlyList<Cell> Cells, bool Continues = false, bool IsQuiet = false);

/// <param name="Aside">Shown after the text, and fainter.</param>
internal sealed record Cell(string Text, string? Aside = null, Uri? Link = null)
{
    public static Cell Empty { get; } = new("");
}
