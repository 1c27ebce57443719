using System.Net;
using TopicBot.Parsing.Text;

namespace TopicBot.Files.Handouts;

/// <summary>Any text as HTML that shows it.</summary>
internal static class HtmlText
{
    public static string Escape(string text) => WebUtility.HtmlEncode(TypedText.Tidy(text));

    /// <summary>Isolated, so that a name written from right to left does not reorder what stands beside it.</summary>
    public static string Isolate(string text) => $"<bdi>{Escape(text)}</bdi>";

    /// <summary>Nothing for a null text.</summary>
    public static string Paragraph(string cssClass, string? text)
    {
        if (text is null)
        {
            return "";
        }

        return $"<p class=\"{cssClass}\">{Escape(text)}</p>";
    }
}
