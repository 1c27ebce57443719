using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using Discord;
using TopicBot.Chat.Screens;

namespace TopicBot.Discord.Rendering;

/// <summary>A screen as one message of Components V2: the classic five rows cannot hold a ranking screen.</summary>
internal sealed class DiscordMessageLayout
{
    private const int MostComponents = 40;
    private const int MostCharacters = 4000;
    private const int MostMentions = 100;
    private const int MostFiles = 10;
    private const int TextAndContainer = 2;

    // Discord refuses an empty text.
    private const string ZeroWidthSpace = "\u200B";

    private static readonly Color Accent = new(0x3B6FD4);

    private readonly (string Name, ReadOnlyMemory<byte> Content)[] files;
    private readonly MessageComponent components;
    private readonly AllowedMentions mentions;

    private DiscordMessageLayout(Screen screen, ulong? commandId, Func<TextDisplayBuilder, IMessageComponentBuilder> frame)
    {
        var body = new MarkdownBody(screen.Body, commandId);
        var text = body.ToString();
        files = [.. screen.Files.Select(file => (SafeName(file.Name), file.Content))];
        mentions = new(AllowedMentionTypes.None) { UserIds = [.. body.Mentioned] };
        components = new ComponentBuilderV2(
        [
            frame(new(text.Length > 0 ? text : ZeroWidthSpace)),
            .. ComponentRenderer.Rows(screen),
            .. files.Select(file => new FileComponentBuilder($"attachment://{file.Name}")),
        ]).Build();
    }

    public bool HasFiles => files.Length > 0;

    /// <summary>Measures the larger case, a post whose commands have the longest id, and builds no component.</summary>
    public static bool Fits(Screen screen)
    {
        var components = TextAndContainer + ComponentRenderer.Count(screen) + screen.Files.Count;
        if (screen.Files.Count > MostFiles || components > MostComponents)
        {
            return false;
        }

        var body = new MarkdownBody(screen.Body, ulong.MaxValue);
        return body.Mentioned.Count <= MostMentions && body.ToString().Length <= MostCharacters;
    }

    public static DiscordMessageLayout Private(Screen screen, ulong? commandId) => new(screen, commandId, text => text);

    public static DiscordMessageLayout Post(Screen screen, string key, ulong? commandId) =>
        new(screen, commandId, text => new ContainerBuilder(Accent, id: MarkerId(key), components: text));

    /// <summary>
    /// The id of a post's first component: never shown, kept in the history, and above those that Discord hands out.
    /// </summary>
    public static int MarkerId(string key)
    {
        var hash = BinaryPrimitives.ReadInt32BigEndian(SHA256.HashData(Encoding.UTF8.GetBytes(key)));
        return (hash & int.MaxValue) | 0x100;
    }

    public Task<IUserMessage> SendAsync(IMessageChannel channel, RequestOptions options) =>
        channel.SendMessageAsync(
            components: components, allowedMentions: mentions, flags: MessageFlags.ComponentsV2, options: options);

    public Task RespondAsync(IDiscordInteraction interaction) =>
        interaction.RespondAsync(components: components, allowedMentions: mentions, ephemeral: true);

    public void Replace(MessageProperties message)
    {
        message.Components = components;
        message.AllowedMentions = mentions;
        message.Flags = MessageFlags.ComponentsV2;
        if (HasFiles)
        {
            message.Attachments = files.Select(file => new FileAttachment(new MemoryStream(file.Content.ToArray()), file.Name))
                .ToList();
        }
    }

    // Discord changes any other character, and the component would then name a file that is not there.
    private static string SafeName(string name) =>
        string.Concat(name.Select(letter => char.IsAsciiLetterOrDigit(letter) || letter is '.' or '-' ? letter : '_'));
}
