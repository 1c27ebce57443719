using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using Discord;
using TopicBot.Chat.Screens;

namespace TopicBot.Discord;

/// <summary>A screen as one message of Components V2: the classic five rows cannot hold a ranking screen.</summary>
internal sealed class Layout
{
    private const int MostComponents = 40;
    private const int MostCharacters = 4000;
    private const int MostMentions = 100;
    private const int MostFiles = 10;

    private static readonly Color Accent = new(0x3B6FD4);

    private readonly (string Name, ReadOnlyMemory<byte> Content)[] files;
    private readonly MessageComponent components;
    private readonly AllowedMentions mentions;

    private Layout(Screen screen, ulong? commandId, Func<TextDisplayBuilder, IMessageComponentBuilder> frame)
    {
        var body = new Markdown(screen.Body, commandId);
        files = [.. screen.Files.Select(file => (SafeName(file.Name), file.Content))];
        mentions = new(AllowedMentionTypes.None) { UserIds = [.. body.Mentioned] };
        components = new ComponentBuilderV2(
        [
            frame(new(body.ToString() is { Length: > 0 } text ? text : "\u200B")),
            .. Controls.Rows(screen),
            .. files.Select(file => new FileComponentBuilder($"attachment://{file.Name}")),
        ]).Build();
    }

    public bool HasFiles => files.Length > 0;

    /// <summary>Measures the larger case, a post whose commands have the longest id, and builds no component.</summary>
    public static bool Fits(Screen screen) =>
        screen.Files.Count <= MostFiles
        && 2 + Controls.Count(screen) + screen.Files.Count <= MostComponents
        && new Markdown(screen.Body, ulong.MaxValue) is { Mentioned.Count: <= MostMentions } body
        && body.ToString().Length <= MostCharacters;

    public static Layout Private(Screen screen, ulong? commandId) => new(screen, commandId, text => text);

    public static Layout Post(Screen screen, string key, ulong? commandId) =>
        new(screen, commandId, text => new ContainerBuilder(Accent, id: Mark(key), components: text));

    /// <summary>
    /// The id of a post's first component: never shown, kept in the history, and above those that Discord hands out.
    /// </summary>
    public static int Mark(string key) =>
        BinaryPrimitives.ReadInt32BigEndian(SHA256.HashData(Encoding.UTF8.GetBytes(key))) & int.MaxValue | 0x100;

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
