using System.Net;
using System.Text.Json;
using TopicBot.Chat.Platforms;
using TopicBot.Slack.Setup;

namespace TopicBot.Slack.Client;

/// <summary>Calls Slack's methods, waiting out rate limits and repeating only what is safe to repeat.</summary>
internal sealed class SlackWebApi(SlackSettings settings, HttpClient http)
{
    private const int MostAttempts = 3;
    private const int MostWaits = 10;

    private static readonly TimeSpan RetryPause = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan UnstatedPause = TimeSpan.FromSeconds(1);

    private readonly MethodRateLimiter limits = new();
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
            throw SlackErrors.NoAnswer(failure);
        }
    }

    public async Task<T> CallAsync<T>(ApiMethod method, object arguments, CancellationToken cancellation)
        where T : ApiReply
    {
        var form = SlackJson.ToForm(arguments);
        var attempts = 0;
        var waits = 0;
        while (true)
        {
            await limits.WaitAsync(method, cancellation);
            try
            {
                return await GuardAsync(() => SendAsync<T>(method, form, cancellation));
            }
            catch (PlatformException busy) when (IsRateLimit(busy.Code))
            {
                // Turned away with no effect, so even a post is safe to send again.
                waits++;
                if (waits == MostWaits)
                {
                    throw;
                }
            }
            catch (PlatformException unclear) when (unclear.Failure is PlatformFailure.Unavailable && method.Repeatable)
            {
                attempts++;
                if (attempts == MostAttempts)
                {
                    throw;
                }

                await Task.Delay(RetryPause * attempts, cancellation);
            }
        }
    }

    private static bool IsRateLimit(string? code) => code is "ratelimited" or "rate_limited";

    private async Task<T> SendAsync<T>(ApiMethod method, Dictionary<string, string> form, CancellationToken cancellation)
        where T : ApiReply
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, new Uri(settings.ApiUrl, method.Name));
        var token = method == ApiMethod.OpenConnection ? settings.AppToken : settings.BotToken;
        request.Headers.Authorization = new("Bearer", token);
        request.Content = new FormUrlEncodedContent(form);
        using var response = await http.SendAsync(request, cancellation);
        if (response.StatusCode is HttpStatusCode.TooManyRequests)
        {
            throw NoteFailure(method, response, new ApiReply { Error = "ratelimited" });
        }

        var body = await response.EnsureSuccessStatusCode().Content.ReadAsByteArrayAsync(cancellation);
        var outcome = SlackJson.Read<ApiReply>(body);
        if (!outcome.Ok)
        {
            throw NoteFailure(method, response, outcome);
        }

        var reply = SlackJson.Read<T>(body);
        if (response.Headers.TryGetValues("X-OAuth-Scopes", out var scopes))
        {
            reply.Scopes = string.Join(',', scopes).Split(',', StringSplitOptions.TrimEntries);
        }

        return reply;
    }

    /// <summary>Records a rate limit or a rejected token, and gives the exception to throw.</summary>
    private PlatformException NoteFailure(ApiMethod method, HttpResponseMessage response, ApiReply outcome)
    {
        if (IsRateLimit(outcome.Error))
        {
            limits.Pause(method, response.Headers.RetryAfter?.Delta ?? UnstatedPause);
        }

        var error = new SlackApiError(outcome.Error ?? "fatal_error", outcome.Needed, outcome.ResponseMetadata?.Messages);
        var ofAppToken = method == ApiMethod.OpenConnection && (error.RejectsToken || error.Code is "missing_scope");
        var failure = ofAppToken ? SlackErrors.AppToken(error) : SlackErrors.From(error);
        if (ofAppToken || error.RejectsToken)
        {
            rejection.TrySetResult(failure);
        }

        return failure;
    }
}
