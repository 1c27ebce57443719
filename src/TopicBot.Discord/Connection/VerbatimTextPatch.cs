using System.Runtime.CompilerServices;
using Discord.Rest;
using Newtonsoft.Json;

namespace TopicBot.Discord.Connection;

/// <summary>
/// Discord.Net takes any text that looks like "2027-01-15T17:00:00+01:00" for a date, and hands it on in another
/// format and without its offset, which would move a typed deadline. The setting that stops this is not public.
/// </summary>
internal static class VerbatimTextPatch
{
    private const string ApiClientType = "Discord.API.DiscordRestApiClient, Discord.Net.Rest";

    public static T KeepingTextVerbatim<T>(this T client) where T : BaseDiscordClient
    {
        Serializer(ApiClient(client)).DateParseHandling = DateParseHandling.None;
        return client;
    }

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "get_ApiClient")]
    [return: UnsafeAccessorType(ApiClientType)]
    private static extern object ApiClient(BaseDiscordClient client);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_serializer")]
    private static extern ref JsonSerializer Serializer([UnsafeAccessorType(ApiClientType)] object apiClient);
}
