using Discord;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Requests;

namespace TopicBot.Discord.Connection;

/// <summary>Fetches attachments. Their addresses are signed, so the bot's token stays out of it.</summary>
internal sealed class AttachmentDownloader : IDisposable
{
    private readonly HttpClient http = new(new SocketsHttpHandler
    {
        UseProxy = false,
        PooledConnectionLifetime = TimeSpan.FromMinutes(5),
    });

    public FileInput ToInput(IAttachment attachment) =>
        new(attachment.Filename, attachment.Size, cancellation => FetchAsync(attachment.Url, cancellation));

    public void Dispose() => http.Dispose();

    private async Task<byte[]> FetchAsync(string address, CancellationToken cancellation)
    {
        try
        {
            return await http.GetByteArrayAsync(address, cancellation);
        }
        catch (Exception failure)
            when (failure is HttpRequestException or TaskCanceledException { InnerException: TimeoutException })
        {
            throw new PlatformException(
                PlatformFailure.Unavailable, "Discord did not hand over the file. Attach it again.", failure);
        }
    }
}
