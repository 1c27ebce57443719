using System.Globalization;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;
using TopicBot.Discord.StandIn.Rules;
using TopicBot.Testing.Chat;

namespace TopicBot.Discord.StandIn.Api;

/// <summary>A request to the web API.</summary>
internal sealed class ApiCall
{
    private readonly IQueryCollection query;

    public ApiCall(HttpRequest request)
    {
        query = request.Query;
        var segments = request.Path.Value!.Replace(DiscordStandIn.ApiPath, "/").Split('/');
        Ids = [.. segments.Where(IsId).Select(Id)];
        Token = segments is [_, "interactions" or "webhooks", _, var token, ..] ? token : null;
        Route = $"{request.Method} {string.Join('/', segments.Select(Generalise))}";
    }

    public long ArrivedAt { get; init; }

    /// <summary>One of <see cref="Routes"/>, if it is a call that the stand-in knows.</summary>
    public string Route { get; }

    public IReadOnlyList<ulong> Ids { get; }

    /// <summary>An interaction's, which takes the place of the bot's.</summary>
    public string? Token { get; }

    public static ulong Id(string digits) => ulong.Parse(digits, CultureInfo.InvariantCulture);

    public ulong? Query(string name) => query[name] is [{ } digits] ? Id(digits) : null;

    public int Limit(int usual, int most)
    {
        var limit = (int?)Query("limit") ?? usual;
        Require.Between(1, most, limit, "limit");
        return limit;
    }

    private string Generalise(string segment)
    {
        if (segment == Token)
        {
            return "{token}";
        }

        return IsId(segment) ? "{id}" : segment;
    }

    private static bool IsId(string segment) => segment.Length > 0 && segment.All(char.IsAsciiDigit);
}

internal sealed record RequestBody(JsonNode Json, IReadOnlyList<Upload> Files)
{
    public const int LargestFile = 10 << 20;

    private const int LargestRequest = 25 << 20;

    public static async Task<RequestBody> ReadAsync(HttpRequest request)
    {
        if (!request.HasFormContentType)
        {
            return new(request.ContentLength > 0 ? (await JsonNode.ParseAsync(request.Body))! : new JsonObject(), []);
        }

        var form = await request.ReadFormAsync();
        if (form.Files.Any(file => file.Length > LargestFile) || form.Files.Sum(file => file.Length) > LargestRequest)
        {
            throw ApiException.Mistake(413, 40005, "Request entity too large");
        }

        return new(JsonNode.Parse(form["payload_json"].ToString())!, [.. form.Files.Select(Read)]);
    }

    private static Upload Read(IFormFile file)
    {
        var content = new byte[file.Length];
        using var stream = file.OpenReadStream();
        stream.ReadExactly(content);
        return new(file.FileName, content);
    }
}
