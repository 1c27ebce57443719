namespace TopicBot.Files.Topics;

/// <summary>Reads the link of a topic.</summary>
internal static class TopicLinks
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
        if (!Uri.TryCreate(address, UriKind.Absolute, out var uri) || uri.Scheme is not ("http" or "https"))
        {
            return null;
        }

        var needsEscaping = address.Any(character => char.IsWhiteSpace(character) || char.IsControl(character));
        return needsEscaping ? uri.AbsoluteUri : address;
    }
}
