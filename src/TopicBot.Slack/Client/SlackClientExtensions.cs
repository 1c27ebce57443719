using System.Runtime.CompilerServices;
using TopicBot.Slack.BlockKit;

namespace TopicBot.Slack.Client;

internal static class SlackClientExtensions
{
    private const int PageSize = 200;

    public static Task CallAsync(this ISlackClient client, ApiMethod method, object arguments, CancellationToken cancellation) =>
        client.CallAsync<ApiReply>(method, arguments, cancellation);

    public static Task SendDirectAsync(
        this ISlackClient client,
        string userOrConversationId,
        SlackMessage message,
        CancellationToken cancellation) =>
        client.CallAsync(ApiMethod.PostMessage, message.WithoutPreviews() with { Channel = userOrConversationId }, cancellation);

    /// <summary>The id of the app's conversation with just those people, which is made if there is none.</summary>
    public static async Task<string> OpenConversationAsync(
        this ISlackClient client, IEnumerable<string> userIds, CancellationToken cancellation)
    {
        var arguments = new { Users = string.Join(',', userIds) };
        return (await client.CallAsync<ChannelReply>(ApiMethod.OpenDirect, arguments, cancellation)).Channel.Id;
    }

    /// <summary>Follows the cursor to its end, since a short or empty page need not be the last.</summary>
    public static async IAsyncEnumerable<T> PagesAsync<T>(
        this ISlackClient client, ApiMethod method, object arguments, [EnumeratorCancellation] CancellationToken cancellation)
        where T : ApiReply
    {
        var paged = SlackJson.ToObject(arguments);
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
