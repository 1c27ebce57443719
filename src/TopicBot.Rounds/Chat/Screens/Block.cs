namespace TopicBot.Rounds.Chat;

public abstract record Block;

public sealed record Heading(Text Text) : Block;

public sealed record Paragraph(Text Text) : Block;

/// <summary>Small print.</summary>
public sealed record Note(Text Text) : Block;

/// <summary>
/// Items, one under another, below an optional caption. Unless they carry numbers of their own, they get bullets.
/// </summary>
public sealed record Listing(Text? Caption, IReadOnlyList<Text> Items, bool Bulleted = true) : Block;

/// <summary>A small bar chart.</summary>
public sealed record Bars(IReadOnlyList<Bar> Rows) : Block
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
public sealed record Bar(string Label, int Count);
