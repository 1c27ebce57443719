using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using TopicBot.Chat.Screens;
using TopicBot.Discord.Connection;
using TopicBot.Discord.Setup;

namespace TopicBot.Discord.Rendering;

/// <summary>A screen's body in Discord's Markdown, and the members whom it mentions.</summary>
internal sealed partial class MarkdownBody
{
    // The colon and the full stop keep addresses from linking and numbered lines from being renumbered.
    private static readonly SearchValues<char> Special = SearchValues.Create(@"\*_~`|<>[]#-@:.");

    private readonly StringBuilder output = new();
    private readonly ulong? commandId;

    public MarkdownBody(IReadOnlyList<ScreenBlock> body, ulong? commandId)
    {
        this.commandId = commandId;
        for (var i = 0; i < body.Count; i++)
        {
            // A heading brings its own space, and small print belongs to what is above it.
            if (i > 0 && body[i - 1] is not Heading && body[i] is not (Heading or SmallPrint))
            {
                output.Append('\n');
            }

            Write(body[i]);
        }
    }

    public HashSet<ulong> Mentioned { get; } = [];

    public override string ToString() => output.ToString().TrimEnd();

    private void Write(ScreenBlock block)
    {
        switch (block)
        {
            case Heading heading:
                WriteLine("### ", heading.Text);
                break;
            case Paragraph paragraph:
                WriteLine("", paragraph.Text);
                break;
            case SmallPrint note:
                WriteLine("-# ", note.Text);
                break;
            case ItemList listing:
                WriteLine("", listing.Caption);
                foreach (var item in listing.Items)
                {
                    WriteLine(listing.Bulleted ? "- " : "", item);
                }

                break;
            case BarChart { Rows.Count: > 0 } bars:
                output.Append("```\n").Append(bars.Draw()).Append("\n```\n");
                break;
        }
    }

    private void WriteLine(string prefix, RichText? text)
    {
        if (text is { Spans.Count: > 0 })
        {
            output.Append(prefix).AppendJoin("", text.Spans.Select(Format)).Append('\n');
        }
    }

    private string Format(TextSpan span) => span switch
    {
        LiteralSpan { Style: TextStyle.Bold } => $"**{Escape(span.Plain)}**",
        CommandSpan name when commandId is { } id && name.Subcommand.Length > 0 && name.Subcommand.All(char.IsAsciiLetterLower) =>
            $"</{DiscordSettings.CommandName} {name.Subcommand}:{id}>",
        LiteralSpan { Style: TextStyle.Code } or CommandSpan => $"`{span.Plain.Replace('`', '\'')}`",
        LinkSpan { Address: { IsAbsoluteUri: true, Scheme: "http" or "https" } address } => Link(span.Plain, address),
        MentionSpan mention when DiscordIds.TryParse(mention.MemberId) is { } id => Mention(id),
        MomentSpan moment => string.Create(CultureInfo.InvariantCulture, $"<t:{moment.At.ToInstant().ToUnixTimeSeconds()}:F>"),
        _ => Escape(span.Plain),
    };

    private string Mention(ulong id)
    {
        Mentioned.Add(id);
        return $"<@{id}>";
    }

    // Inside a link Discord shows an escape's backslash, and an emoji or an address undoes the link.
    private static string Link(string label, Uri address)
    {
        var target = address.AbsoluteUri.Replace("(", "%28").Replace(")", "%29");
        if (HarmlessLabel().IsMatch(label))
        {
            return $"[{label}](<{target}>)";
        }

        return $"{Escape(label)} ([link](<{target}>))";
    }

    private static string Escape(string text)
    {
        var escaped = new StringBuilder();
        var rest = text.AsSpan();
        var next = rest.IndexOfAny(Special);
        while (next >= 0)
        {
            escaped.Append(rest[..next]).Append('\\').Append(rest[next]);
            rest = rest[(next + 1)..];
            next = rest.IndexOfAny(Special);
        }

        return escaped.Append(rest).ToString();
    }

    [GeneratedRegex("""^[\p{L}\p{Nd}]([\p{L}\p{Nd} ,;!?&%+/()'’"–-]|[.:](?= |$))*$""")]
    private static partial Regex HarmlessLabel();
}
