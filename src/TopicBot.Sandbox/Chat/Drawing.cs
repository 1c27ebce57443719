using System.Diagnostics;
using System.Text.Json;
using TopicBot.Chat.Screens;

namespace TopicBot.Sandbox.Chat;

/// <summary>A reply as the page gets it. Text travels as data and is never parsed as markup, so nothing needs escaping.</summary>
internal static class Drawing
{
    public static JsonElement Of(ChatReply reply) => JsonSerializer.SerializeToElement(Draw(reply), SandboxJson.Options);

    private static object Draw(ChatReply reply) => reply switch
    {
        Screen screen => new { Type = "screen", Body = screen.Body.Select(Draw), screen.Pickers, screen.Buttons, screen.Files },
        Form form => new { Type = "form", form.Title, form.Route, form.Fields, form.Submit },
        FormRejection rejection => new { Type = "rejection", rejection.Field, rejection.Problem },
        _ => throw new UnreachableException(),
    };

    private static object Draw(ScreenBlock block) => block switch
    {
        Heading heading => new { Type = "heading", Text = Draw(heading.Text) },
        Paragraph paragraph => new { Type = "paragraph", Text = Draw(paragraph.Text) },
        SmallPrint note => new { Type = "note", Text = Draw(note.Text) },
        ItemList list => new { Type = "listing", Caption = Draw(list.Caption), Items = list.Items.Select(Draw), list.Bulleted },
        BarChart bars => new { Type = "bars", bars.Rows },
        _ => throw new UnreachableException(),
    };

    private static IEnumerable<object>? Draw(RichText? text) => text?.Spans.Select(Draw);

    private static object Draw(TextSpan span) => span switch
    {
        LiteralSpan words => new { Type = words.Style, Text = words.Value },
        LinkSpan link => new { Type = "link", Text = link.Label, Address = link.Address.AbsoluteUri },
        MentionSpan mention => new { Type = "mention", Text = "@" + mention.Name, mention.MemberId },
        MomentSpan moment => new { Type = "moment", At = moment.At.ToInstant() },
        CommandSpan command => new { Type = "command", Text = command.Plain },
        _ => throw new UnreachableException(),
    };
}
