using System.Net.Mime;
using Microsoft.Extensions.Logging;
using TopicBot.Chat.Hosting;
using TopicBot.Chat.Platforms;
using TopicBot.Slack.BlockKit;
using TopicBot.Slack.Setup;

namespace TopicBot.Slack.Client;

internal sealed class SlackClient : ISlackClient, IDisposable
{
    private readonly SlackSettings settings;
    private readonly HttpClient http;
    private readonly SlackWebApi api;
    private readonly SocketModeLoop sockets;

    public SlackClient(SlackSettings settings, ILogger<SlackClient> logger)
    {
        // The handler drops the Authorization header when it follows a redirect, so a token goes only where it is first sent.
        var handler = new SocketsHttpHandler
        {
            UseProxy = !settings.IsLocal,
            UseCookies = false,
            PooledConnectionLifetime = TimeSpan.FromMinutes(5),
        };
        this.settings = settings;
        http = new(handler) { Timeout = TimeSpan.FromSeconds(30) };
        api = new(settings, http);
        sockets = new(settings, api, http, logger);
    }

    public bool IsConnected => sockets.IsConnected;

    public async Task ListenAsync(Func<SocketEnvelope, Task<EnvelopeAck?>> accept, CancellationToken stopping)
    {
        using var ending = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        var listening = sockets.RunAsync(new EnvelopeDeduplicator(accept).AcceptOnce, ending.Token);
        await Task.WhenAny(listening, api.TokenRejected);
        if (api.TokenRejected.IsCompleted)
        {
            await ending.CancelAsync();
            await listening.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            var rejection = await api.TokenRejected;
            throw new SetupException(rejection.Message, rejection);
        }

        await listening;
    }

    public Task<T> CallAsync<T>(ApiMethod method, object arguments, CancellationToken cancellation)
        where T : ApiReply => api.CallAsync<T>(method, arguments, cancellation);

    public Task RespondAsync(Uri responseUrl, SlackMessage message, CancellationToken cancellation) =>
        PostAsync(responseUrl, SlackJson.ToBytes(message), MediaTypeNames.Application.Json, cancellation);

    public Task UploadAsync(Uri uploadUrl, ReadOnlyMemory<byte> content, CancellationToken cancellation) =>
        PostAsync(uploadUrl, content, MediaTypeNames.Application.Octet, cancellation);

    public Task<byte[]> DownloadAsync(Uri address, long size, CancellationToken cancellation) =>
        SlackWebApi.GuardAsync(() => FetchFileAsync(address, size, cancellation));

    public void Dispose() => http.Dispose();

    private async Task<byte[]> FetchFileAsync(Uri address, long size, CancellationToken cancellation)
    {
        if (!address.IsAbsoluteUri || !settings.MayCarryToken(address))
        {
            throw new PlatformException(PlatformFailure.Refused, "That file is not kept by Slack. Attach the file itself.");
        }

        using var request = new HttpRequestMessage(HttpMethod.Get, address);
        request.Headers.Authorization = new("Bearer", settings.BotToken);
        using var response = await http.SendAsync(request, cancellation);
        var content = await response.Content.ReadAsByteArrayAsync(cancellation);

        // Without the right to read it, Slack sends its sign-in page in the file's place, and calls that a success.
        if (!response.IsSuccessStatusCode || content.Length != size)
        {
            throw new PlatformException(
                PlatformFailure.Refused,
                "Slack did not hand over the file. Attach it again; if that fails too, run topicbot doctor.");
        }

        return content;
    }

    // These addresses are their own credentials, so no token goes with them.
    private async Task PostAsync(Uri address, ReadOnlyMemory<byte> body, string mediaType, CancellationToken cancellation) =>
        await SlackWebApi.GuardAsync(async () =>
        {
            using var content = new ReadOnlyMemoryContent(body);
            content.Headers.ContentType = new(mediaType);
            using var response = await http.PostAsync(address, content, cancellation);
            return response.EnsureSuccessStatusCode().StatusCode;
        });
}
