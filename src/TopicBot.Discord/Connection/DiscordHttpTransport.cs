using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using Discord.Net.Rest;
using TopicBot.Chat.Platforms;

using Headers = System.Collections.Generic.IEnumerable<
    System.Collections.Generic.KeyValuePair<string, System.Collections.Generic.IEnumerable<string>>>;

namespace TopicBot.Discord.Connection;

/// <summary>The HTTP under Discord.Net, and the one place that mends how the library resends and waits.</summary>
internal sealed class DiscordHttpTransport(string apiUrl) : IRestClient
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(30);

    private readonly IRestClient http = DefaultRestClientProvider.Instance(apiUrl);

    /// <summary>Set before posting: for a few minutes Discord then answers a repeat with the first message.</summary>
    public static AsyncLocal<string?> Nonce { get; } = new();

    public void SetHeader(string key, string value) => http.SetHeader(key, value);

    public void SetCancelToken(CancellationToken cancelToken) => http.SetCancelToken(cancelToken);

    public void Dispose() => http.Dispose();

    public Task<RestResponse> SendAsync(
        string method, string endpoint, CancellationToken cancelToken, bool headerOnly, string reason, Headers requestHeaders) =>
        SendAsync(endpoint, token => http.SendAsync(method, endpoint, token, headerOnly, reason, requestHeaders), cancelToken);

    public Task<RestResponse> SendAsync(
        string method, string endpoint, string json,
        CancellationToken cancelToken, bool headerOnly, string reason, Headers requestHeaders) =>
        SendAsync(
            endpoint,
            token => http.SendAsync(method, endpoint, WithNonce(json), token, headerOnly, reason, requestHeaders),
            cancelToken);

    public Task<RestResponse> SendAsync(
        string method, string endpoint, IReadOnlyDictionary<string, object> multipartParams,
        CancellationToken cancelToken, bool headerOnly, string reason, Headers requestHeaders) =>
        SendAsync(
            endpoint,
            token => http.SendAsync(method, endpoint, multipartParams, token, headerOnly, reason, requestHeaders),
            cancelToken);

    // The library reads a global limit's seconds as milliseconds, and does not wait at all on a route without limit headers.
    private static async Task<RestResponse> SendAsync(
        string endpoint, Func<CancellationToken, Task<RestResponse>> send, CancellationToken cancellation)
    {
        var waited = TimeSpan.Zero;
        while (true)
        {
            using var attempt = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
            attempt.CancelAfter(LongestWait);
            var response = await send(attempt.Token);
            if (response.StatusCode is not HttpStatusCode.TooManyRequests)
            {
                return AdjustForLibrary(endpoint, response);
            }

            if (RetryAfter(response) is not { } pause || waited + pause > LongestWait)
            {
                throw new PlatformException(PlatformFailure.Busy, DiscordErrors.SlowDown);
            }

            waited += pause;
            await Task.Delay(pause, cancellation);
        }
    }

    private static RestResponse AdjustForLibrary(string endpoint, RestResponse response)
    {
        // Each interaction has limits of its own, but the library would make all of them queue for one.
        var isAnswer = endpoint.StartsWith("interactions/", StringComparison.Ordinal)
            || endpoint.StartsWith("webhooks/", StringComparison.Ordinal);

        // After a 502 the library resends at once and without end, though the message may have been posted.
        var status = response.StatusCode is HttpStatusCode.BadGateway ? HttpStatusCode.ServiceUnavailable : response.StatusCode;
        return new(status, isAnswer ? [] : response.Headers, response.Stream);
    }

    private static TimeSpan? RetryAfter(RestResponse response)
    {
        try
        {
            var seconds = (double?)JsonNode.Parse(response.Stream)?["retry_after"];
            return seconds is null ? null : TimeSpan.FromSeconds(Math.Max(seconds.Value, 0.05));
        }
        catch (JsonException)
        {
            // A page from the proxy in front of Discord, whose bans last far longer than a call should wait.
            return null;
        }
    }

    private static string WithNonce(string json)
    {
        if (Nonce.Value is not { } nonce)
        {
            return json;
        }

        var message = JsonNode.Parse(json)!;
        message["nonce"] = nonce;
        message["enforce_nonce"] = true;
        return message.ToJsonString();
    }
}
