using System.Diagnostics;
using System.Text.Json;
using TopicBot.Chat.Screens;

namespace TopicBot.Sandbox.Chat;

/// <summary>A reply as the page gets it. Text travels as data and is never parsed as markup, so nothing needs escaping.</summary>
internal static class ReplySerializer
{
    public static JsonElement ToJson(ChatReply reply) =>
        JsonSerializer.SerializeToElement(ToPageData(reply), SandboxJson.Options);

    private static object ToPageData(ChatReply reply) => reply switch
    {
        Screen screen => new
        {
            Type = "screen",
            Body = screen.Body.Select(ToPageData),
            screen.Pickers,
            screen.Buttons,
            screen.Files,
        },
        Form form => new { Type = "form", form.Title, form.Route, form.Fields, form.Submit },
        FormRejection { IsQuestion: true } question => ToPageData(question.Screen),
        FormRejection rejection => new { Type = "rejection", rejection.Field, rejection.Problem },
        _ => throw new UnreachableException(),
    };

    private static object ToPageData(ScreenBlock block) => block switch
    {
        Heading heading => new { Type = "heading", Text = ToPageData(heading.Text) },
        Paragraph paragraph => new { Type = "paragraph", Text = ToPageData(paragraph.Text) },
        SmallPrint note => new { Type = "note", Text = ToPageData(note.Text) },
        ItemList list => new
        {
            Type = "listing",
            Caption = ToPageData(list.Caption),
            Items = list.Items.Select(ToPageData),
            list.Bulleted,
        },
        BarChart bars => new { Type = "bars", bars.Rows },
        _ => throw new UnreachableException(),
    };

    private static IEnumerable<object>? ToPageData(RichText? text) => text?.Spans.Select(ToPageData);

    private static object ToPageData(TextSpan span) => span switch
    {
        LiteralSpan words => new { Type = words.Style, Text = words.Value },
        LinkSpan link => new { Type = "link", Text = link.Label, Address = link.Address.AbsoluteUri },
        MentionSpan mention => new { Type = "mention", Text = "@" + mention.Name, mention.MemberId },
        MomentSpan moment => new { Type = "moment", At = moment.At.ToInstant() },
        CommandSpan command => new { Type = "command", Text = command.Plain },
        _ => throw new UnreachableException(),
    };
}
