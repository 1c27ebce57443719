namespace TopicBot.Slack.StandIn.Api;

/// <summary>Block Kit's rules for what goes inside a block.</summary>
internal static class ElementRules
{
    public static readonly string[] Inputs =
        ["plain_text_input", "static_select", "datetimepicker", "multi_users_select", "conversations_select", "file_input"];

    public static void Check(CheckedJson? element, params string[] allowed)
    {
        if (element is null)
        {
            return;
        }

        element.Require(allowed.Contains(element.Type), $"has a type unsupported there: {element.Type}");
        element.Optional("action_id")?.String(255);
        element.Optional("placeholder")?.PlainText(150);
        switch (element.Type)
        {
            case "button":
                element.Only("action_id", "text", "value", "style")["text"].PlainText(75);
                element.Optional("value")?.String(2000);
                element.Require(element.Optional("style")?.String(10) is null or "primary" or "danger", "has an unknown style");
                break;
            case "static_select" or "multi_static_select":
                CheckSelect(element.Only("action_id", "placeholder", "options", "option_groups", "initial_option"));
                break;
            case "plain_text_input":
                element.Only("action_id", "placeholder", "multiline", "initial_value").Optional("initial_value")?.String(3000);
                break;
            case "datetimepicker":
                element.Only("action_id", "initial_date_time")
                    .Optional("initial_date_time")?.Number(1_000_000_000, 9_999_999_999);
                break;
            case "file_input":
                element.Only("action_id", "max_files", "filetypes").Optional("max_files")?.Number(1, 10);
                break;
            default:
                element.Only("action_id", "placeholder", "filter");
                break;
        }
    }

    public static void CheckInline(CheckedJson inline)
    {
        inline.Optional("style")?.Only("bold", "italic", "strike", "code");
        switch (inline.Type)
        {
            case "text":
                inline.Only("text", "style")["text"].String();
                break;
            case "link":
                inline.Only("url", "text", "style")
                    .Require(Uri.TryCreate(inline["url"].String(3000), UriKind.Absolute, out _), "is no link");
                break;
            case "user":
                inline.Only("user_id", "style").Require(inline["user_id"].String()[0] is 'U' or 'W', "names no user");
                break;
            case "date":
                inline.Only("timestamp", "format", "fallback", "style")["timestamp"].Number(0, long.MaxValue);
                inline["format"].String();
                break;
            default:
                inline.Require(inline.Type == "broadcast", $"has an unsupported type: {inline.Type}");
                break;
        }
    }

    private static void CheckSelect(CheckedJson select)
    {
        select.Require(
            select.Optional("options") is null != select.Optional("option_groups") is null, "needs options or groups, not both");
        var groups = select.Optional("option_groups")?.List(100) ?? [select];
        var options = groups.SelectMany(group => group["options"].List(100)).ToArray();
        select.RequireDistinct(options, "value");
        foreach (var group in groups.Where(group => group != select))
        {
            group["label"].PlainText(75);
        }

        foreach (var option in options)
        {
            option.Only("text", "value")["text"].PlainText(75);
            option["value"].String(75);
        }

        select.Require(
            select.Optional("initial_option") is not { } initial || options.Any(initial.IsSameAs),
            "starts with an unlisted option");
    }
}
