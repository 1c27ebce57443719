using TopicBot.Chat.Platforms;
using TopicBot.Chat.Screens;
using TopicBot.Files.IO;
using TopicBot.Slack.Client;

namespace TopicBot.Slack.Interactions;

/// <summary>Neither a private reply nor a modal can hold a file, so files go to the person's direct messages.</summary>
internal sealed class SlackFileSender(ISlackClient client)
{
    /// <summary>The screen as it reads once its files are sent.</summary>
    public static Screen AsDelivered(Screen screen)
    {
        if (screen.Files.Count == 0)
        {
            return screen;
        }

        var names = string.Join(", ", screen.Files.Select(file => file.Name));
        return WithoutFiles(screen, $"I sent you {RichText.Bold(names)} in a direct message.");
    }

    /// <summary>Sends the files, and gives the screen that says where they went, or why they did not.</summary>
    public async Task<Screen> DeliverAsync(Screen screen, string userId, CancellationToken cancellation)
    {
        if (screen.Files.Count == 0)
        {
            return screen;
        }

        try
        {
            var direct = await client.OpenConversationAsync([userId], cancellation);
            var files = await Task.WhenAll(screen.Files.Select(file => UploadAsync(file, cancellation)));
            await client.CallAsync(ApiMethod.CompleteUpload, new { Files = files, ChannelId = direct }, cancellation);
            return AsDelivered(screen);
        }
        catch (PlatformException failure)
        {
            return WithoutFiles(screen, RichText.Sentence($"I could not send you the files. {failure.Message}"));
        }
    }

    private static Screen WithoutFiles(Screen screen, RichText why) =>
        screen with { Body = [.. screen.Body, new Paragraph(why)], Files = [] };

    private async Task<UploadedFile> UploadAsync(OutputFile file, CancellationToken cancellation)
    {
        // Slack takes no empty file.
        var content = file.Content.IsEmpty ? "\n"u8.ToArray() : file.Content;
        var slot = await client.CallAsync<UploadReply>(
            ApiMethod.StartUpload, new { Filename = file.Name, content.Length }, cancellation);
        await client.UploadAsync(slot.UploadUrl, content, cancellation);
        return new(slot.FileId, file.Name);
    }

    private sealed record UploadedFile(string Id, string Title);
}
