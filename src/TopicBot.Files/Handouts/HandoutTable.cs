namespace TopicBot.Files.Handouts;

/// <summary>A table for people to read, before any format's markup.</summary>
internal sealed record HandoutTable(
    string Heading,
    string? Note,
    IReadOnlyList<HandoutColumn> Columns,
    IReadOnlyList<HandoutRow> Rows);

/// <param name="Share">The column's part of the width, beside the other columns' parts.</param>
internal sealed record HandoutColumn(string Name, int Share);

/// <param name="Continues">It belongs with the row above, so no line is drawn between them.</param>
/// <param name="IsQuiet">Nothing happens in it, as on a holiday.</param>
internal sealed record HandoutRow(IReadOnlyList<HandoutCell> Cells, bool Continues = false, bool IsQuiet = false);

/// <param name="Aside">Shown after the text, and fainter.</param>
internal sealed record HandoutCell(string Text, string? Aside = null, Uri? Link = null)
{
    public static HandoutCell Empty { get; } = new("");
}
