namespace TopicBot.Files.Sheets;

/// <summary>
/// Keeps a spreadsheet from running text as a formula, by a leading apostrophe that <see cref="Remove"/> undoes.
/// </summary>
internal static class FormulaGuard
{
    public static string Add(string text) => IsRisky(text) ? $"'{text}" : text;

    public static string Remove(string text)
    {
        if (text.StartsWith('\'') && IsRisky(text))
        {
            return text[1..];
        }

        return text;
    }

    // Looking past apostrophes guards '=1 as well, so that it too comes back unchanged.
    private static bool IsRisky(string text) =>
        text.AsSpan().TrimStart("' ") is ['=' or '+' or '-' or '@' or '\t' or '\r' or '\n', ..];
}
