using System.Runtime.CompilerServices;

namespace TopicBot.Slack;

internal static class Calls
{
    private const int PageSize = 200;

    public static Task CallAsync(this ISlackClient client, Method method, object arguments, CancellationToken cancellation) =>
        client.CallAsync<ApiReply>(method, arguments, cancellation);

    public static Task SendDirectAsync(
        this ISlackClient client,
        string userId,
        Message message,
        CancellationToken cancellation) =>
        client.CallAsync(Method.PostMessage, message.WithoutPreviews() with { Channel = userId }, cancellation);

    /// <summary>Follows the cursor to its end, since a short or empty page need not be the last.</summary>
    public static async IAsyncEnumerable<T> PagesAsync<T>(
        this ISlackClient client, Method method, object arguments, [EnumeratorCancellation] CancellationToken cancellation)
        where T : ApiReply
    {
        var paged = Wire.ToObject(arguments);
        paged["limit"] = PageSize;
        while (true)
        {
            var page = await client.CallAsync<T>(method, paged, cancellation);
            yield return page;
            if (page.ResponseMetadata?.NextCursor is not { Length: > 0 } cursor)
            {
                yield break;
            }

            paged["cursor"] = cursor;
        }
    }
}
