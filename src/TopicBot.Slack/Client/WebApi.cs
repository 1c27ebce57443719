using System.Net;
using System.Text.Json;
using TopicBot.Chat.Platforms;

namespace TopicBot.Slack;

/// <summary>Calls Slack's methods, waiting out rate limits and repeating only what is safe to repeat.</summary>
internal sealed class WebApi(SlackSettings settings, HttpClient http)
{
    private const int MostAttempts = 3;
    private const int MostWaits = 10;

    private static readonly TimeSpan RetryPause = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan UnstatedPause = TimeSpan.FromSeconds(1);

    private readonly RateLimits limits = new();
    private readonly TaskCompletionSource<PlatformException> rejection = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Completes when any call learns that a token is no good.</summary>
    public Task<PlatformException> TokenRejected => rejection.Task;

    /// <summary>
    /// Runs an exchange over HTTP, turning every way it can go unanswered into a <see cref="PlatformException"/>.
    /// </summary>
    public static async Task<T> GuardAsync<T>(Func<Task<T>> exchange)
    {
        try
        {
            return await exchange();
        }
        catch (Exception failure) when (failure
            is HttpRequestException or IOException or JsonException
            or OperationCanceledException { InnerException: TimeoutException })
        {
            throw Failures.NoAnswer(failure);
        }
    }

    public async Task<T> CallAsync<T>(Method method, object arguments, CancellationToken cancellation)
        where T : ApiReply
    {
        var form = Wire.ToForm(arguments);
        var (attempts, waits) = (0, 0);
        while (true)
        {
            await limits.WaitAsync(method, cancellation);
            try
            {
                return await GuardAsync(() => SendAsync<T>(method, form, cancellation));
            }
            catch (PlatformException busy) when (busy.Code is "ratelimited" or "rate_limited" && ++waits < MostWaits)
            {
                // Turned away with no effect, so even a post is safe to send again.
            }
            catch (PlatformException unclear)
                when (unclear.Failure is PlatformFailure.Unavailable && method.Repeatable && ++attempts < MostAttempts)
            {
                await Task.Delay(RetryPause * attempts, cancellation);
            }
        }
    }

    private async Task<T> SendAsync<T>(Method method, Dictionary<string, string> form, CancellationToken cancellation)
        where T : ApiReply
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, new Uri(settings.ApiUrl, method.Name));
        request.Headers.Authorization = new("Bearer", method == Method.OpenConnection ? settings.AppToken : settings.BotToken);
        request.Content = new FormUrlEncodedContent(form);
        using var response = await http.SendAsync(request, cancellation);

        var body = response.StatusCode is HttpStatusCode.TooManyRequests
            ? null
            : await response.EnsureSuccessStatusCode().Content.ReadAsByteArrayAsync(cancellation);
        var outcome = body is null ? new ApiReply { Error = "ratelimited" } : Wire.Read<ApiReply>(body);
        if (outcome.Error is "ratelimited" or "rate_limited")
        {
            limits.Pause(method, response.Headers.RetryAfter?.Delta ?? UnstatedPause);
        }

        var reply = outcome.Ok ? Wire.Read<T>(body) : throw Refusal(method, outcome);
        reply.Scopes = response.Headers.TryGetValues("X-OAuth-Scopes", out var scopes)
            ? string.Join(',', scopes).Split(',', StringSplitOptions.TrimEntries)
            : null;
        return reply;
    }

    private PlatformException Refusal(Method method, ApiReply outcome)
    {
        var error = new SlackError(outcome.Error ?? "fatal_error", outcome.Needed, outcome.ResponseMetadata?.Messages);
        var ofAppToken = method == Method.OpenConnection && (error.RejectsToken || error.Code is "missing_scope");
        var failure = ofAppToken ? Failures.AppToken(error) : Failures.From(error);
        if (ofAppToken || error.RejectsToken)
        {
            rejection.TrySetResult(failure);
        }

        return failure;
    }
}
