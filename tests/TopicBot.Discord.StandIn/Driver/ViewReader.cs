using System.Text.Json.Nodes;
using TopicBot.Discord.StandIn.Rules;
using TopicBot.Discord.StandIn.State;
using TopicBot.Testing.Chat;

namespace TopicBot.Discord.StandIn.Driver;

/// <summary>Messages and modals as Discord's app shows them.</summary>
internal sealed class ViewReader(World world)
{
    public static View Of(ModalAnswer answer)
    {
        var labels = answer.Modal.Items("components").SelectMany(label =>
            new[] { label.Text("label"), label.Text("description") });
        return new(string.Join('\n', labels.Prepend(answer.Modal.Text("title")).OfType<string>()))
        {
            Fields = FilledForm.Inputs(answer.Modal).ToDictionary(input => input.Text("custom_id")!, FilledForm.Initial),
            Handle = answer,
        };
    }

    public IReadOnlyList<View> Of(Channel channel) =>
        [.. channel.Messages.Values.Where(message => message.Author == world.Bot).Select(Of)];

    public View Of(Message message)
    {
        var parts = message.Components.Flatten().ToLookup(JsonExtensions.Kind);
        var shown = parts[ComponentKind.File].Select(part => part["file"]!.Text("url")).ToList();
        var markdown = new MarkdownReader(world);
        return new(markdown.Read(string.Join('\n', message.Texts)))
        {
            Buttons = [.. parts[ComponentKind.Button].Select(button =>
                new Control(button.Text("label")!, button.Text("custom_id")!))],
            Pickers = [.. parts[ComponentKind.StringSelect].Select(Picker)],
            Files = [.. message.Files.Where(file => shown.Contains($"attachment://{file.Name}"))],
            Pinged = message.Pinged,
            Links = markdown.Links,
            Handle = message,
        };
    }

    private static Control Picker(JsonNode select) => new(select.Text("placeholder") ?? "", select.Text("custom_id")!)
    {
        Choices = [.. select.Items("options").Select(option => (option.Text("label")!, option.Text("value")!))],
    };
}
