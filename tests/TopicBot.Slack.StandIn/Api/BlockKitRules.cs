using System.Text;
using System.Text.Json.Nodes;
using TopicBot.Slack.StandIn.Server;

namespace TopicBot.Slack.StandIn.Api;

/// <summary>Block Kit's rules for messages, modals and blocks. A kind of block that is not listed here is refused.</summary>
internal static class BlockKitRules
{
    private const int MostBlocksInMessage = 50;
    private const int MostBlocksInModal = 100;
    private const int MostBytesInModal = 250_000;

    // Undocumented: just under the least that Slack is reported to have refused.
    private const int MostCharactersInMessage = 11_000;

    public static void CheckMessage(JsonObject message)
    {
        var root = new CheckedJson(message, "", "invalid_blocks");
        if (string.IsNullOrEmpty(message.Text("text")) && message.Items("blocks").Length == 0)
        {
            throw new SlackRefusal("no_text", "a message with nothing in it");
        }

        if (message["blocks"] is not null)
        {
            CheckBlocks(root, MostBlocksInMessage, inModal: false);
        }

        var prose = message.Items("blocks").Where(block => block.Text("type") != "actions")
            .SelectMany(block => block.Descendants());
        var offered = message.Items("blocks").SelectMany(block => block["accessory"].Descendants());
        if (prose.Except(offered).Sum(part => part.Text("text")?.Length ?? 0) > MostCharactersInMessage)
        {
            throw new SlackRefusal("msg_blocks_too_long", $"more than {MostCharactersInMessage} characters of text");
        }
    }

    public static void CheckModal(JsonNode? view)
    {
        var root = new CheckedJson(view, "/view", "invalid_arguments");
        root.Only("title", "blocks", "submit", "close", "callback_id", "private_metadata");
        root.Require(root.Type == "modal", "must be a modal");
        root["title"].PlainText(24);
        root.Optional("close")?.PlainText(24);
        root.Optional("submit")?.PlainText(24);
        root.Optional("callback_id")?.String(255, least: 0);
        root.Optional("private_metadata")?.String(3000, least: 0);
        var blocks = CheckBlocks(root, MostBlocksInModal, inModal: true);
        root.Require(
            root.Optional("submit") is not null || blocks.All(block => block.Type != "input"), "needs submit for its inputs");
        if (Encoding.UTF8.GetByteCount(view!.Write()) > MostBytesInModal)
        {
            throw new SlackRefusal("view_too_large", "a modal of more than 250 kB");
        }
    }

    private static CheckedJson[] CheckBlocks(CheckedJson root, int most, bool inModal)
    {
        var blocks = root["blocks"].List(most, least: 0);
        root.RequireDistinct(blocks, "block_id");
        foreach (var block in blocks)
        {
            block.Optional("block_id")?.String(255);
            CheckBlock(block, inModal);
        }

        return blocks;
    }

    private static void CheckBlock(CheckedJson block, bool inModal)
    {
        switch (block.Type)
        {
            case "header":
                block.Only("block_id", "text")["text"].PlainText(150);
                break;
            case "section":
                block.Only("block_id", "text", "accessory")["text"].AnyText(3000);
                ElementRules.Check(block.Optional("accessory"), "button", "static_select", "multi_static_select");
                break;
            case "context":
                Array.ForEach(block.Only("block_id", "elements")["elements"].List(10), element => element.AnyText(3000));
                break;
            case "rich_text":
                Array.ForEach(block.Only("block_id", "elements")["elements"].List(), CheckRichPart);
                break;
            case "actions":
                var elements = block.Only("block_id", "elements")["elements"].List(25);
                block.RequireDistinct(elements, "action_id");
                Array.ForEach(elements, element => ElementRules.Check(element, "button", "static_select"));
                break;
            case "input" when inModal:
                block.Only("block_id", "label", "hint", "optional", "element")["label"].PlainText(2000);
                block.Optional("hint")?.PlainText(2000);
                ElementRules.Check(block["element"], ElementRules.Inputs);
                break;
            default:
                block.Require(false, $"has an unsupported type: {block.Type}");
                break;
        }
    }

    private static void CheckRichPart(CheckedJson part)
    {
        var elements = part["elements"].List();
        if (part.Type == "rich_text_list")
        {
            part.Require(part["style"].String(10) is "bullet" or "ordered", "has an unknown style");
            part.Require(elements.All(item => item.Type == "rich_text_section"), "may hold only sections");
            Array.ForEach(elements, CheckRichPart);
        }
        else
        {
            part.Require(part.Type is "rich_text_section" or "rich_text_preformatted", $"has an unsupported type: {part.Type}");
            Array.ForEach(elements, ElementRules.CheckInline);
        }
    }
}
