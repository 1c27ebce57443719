using System.Text.Json;
using TopicBot.Chat.Hosting;
using TopicBot.Chat.Platforms;
using TopicBot.Slack.BlockKit;

namespace TopicBot.Slack.Client;

/// <summary>
/// All the bot's traffic with Slack, so that a library could take over. Failures throw <see cref="PlatformException"/>.
/// </summary>
internal interface ISlackClient
{
    bool IsConnected { get; }

    /// <summary>
    /// Hands over each envelope once, through lost and renewed connections, and acknowledges it with what
    /// <paramref name="accept"/> gives. Throws <see cref="SetupException"/> when Slack rejects a token.
    /// </summary>
    Task ListenAsync(Func<SocketEnvelope, Task<EnvelopeAck?>> accept, CancellationToken stopping);

    /// <param name="arguments">Its properties, in snake case, are the method's arguments.</param>
    Task<T> CallAsync<T>(ApiMethod method, object arguments, CancellationToken cancellation)
        where T : ApiReply;

    Task RespondAsync(Uri responseUrl, SlackMessage message, CancellationToken cancellation);

    Task UploadAsync(Uri uploadUrl, ReadOnlyMemory<byte> content, CancellationToken cancellation);

    Task<byte[]> DownloadAsync(Uri address, long size, CancellationToken cancellation);
}

/// <summary>Any message on the socket. Only those with an <paramref name="EnvelopeId"/> are acknowledged.</summary>
internal sealed record SocketEnvelope(
    string? Type = null, string? EnvelopeId = null, JsonElement Payload = default, string? Reason = null, int NumConnections = 0);

/// <summary>What becomes of a submitted modal, which otherwise closes.</summary>
internal sealed record EnvelopeAck(
    string ResponseAction, SlackModal? View = null, IReadOnlyDictionary<string, string>? Errors = null);
