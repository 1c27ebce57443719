namespace TopicBot.Chat.Screens;

public abstract record ScreenBlock;

public sealed record Heading(RichText Text) : ScreenBlock;

public sealed record Paragraph(RichText Text) : ScreenBlock;

/// <summary>Small print.</summary>
public sealed record SmallPrint(RichText Text) : ScreenBlock;

/// <summary>
/// Items, one under another, below an optional caption. Unless they carry numbers of their own, they get bullets.
/// </summary>
public sealed record ItemList(RichText? Caption, IReadOnlyList<RichText> Items, bool Bulleted = true) : ScreenBlock;

/// <summary>A small bar chart.</summary>
public sealed record BarChart(IReadOnlyList<BarChartRow> Rows) : ScreenBlock
{
    private const int Width = 12;

    /// <summary>Aligned lines for a fixed-width font, narrow enough for a phone.</summary>
    public string Draw()
    {
        var labelWidth = Rows.Max(row => row.Label.Length);
        var longest = Math.Max(1, Rows.Max(row => row.Count));
        return string.Join('\n', Rows.Select(row =>
            $"{row.Label.PadRight(labelWidth)} {new string('█', (row.Count * Width + longest - 1) / longest)} {row.Count}"));
    }
}

/// <param name="Label">The bot's own words, never a user's.</param>
public sealed record BarChartRow(string Label, int Count);
