namespace TopicBot.Files;

internal static class Links
{
    /// <summary>An http or https address, also from "www.…" or a DOI; or null.</summary>
    public static string? Read(string text)
    {
        var address = text switch
        {
            ['w', 'w', 'w', '.', ..] => $"https://{text}",
            ['1', '0', '.', ..] when text.Contains('/') => $"https://doi.org/{text}",
            _ => text,
        };
        return Uri.TryCreate(address, UriKind.Absolute, out var uri) && uri.Scheme is "http" or "https"
            ? address.Any(character => char.IsWhiteSpace(character) || char.IsControl(character)) ? uri.AbsoluteUri : address
            : null;
    }
}
