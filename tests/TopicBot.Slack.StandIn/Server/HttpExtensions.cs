using Microsoft.AspNetCore.Http;

namespace TopicBot.Slack.StandIn.Server;

internal static class HttpExtensions
{
    public static string? Token(this HttpContext context) =>
        context.Request.Headers.Authorization.ToString().Split(' ') is ["Bearer", var token] ? token : null;

    public static async Task<byte[]> BodyAsync(this HttpContext context)
    {
        using var body = new MemoryStream();
        await context.Request.Body.CopyToAsync(body);
        return body.ToArray();
    }

    public static Task ReplyAsync(this HttpContext context, int status, string body, string mediaType = "text/html")
    {
        context.Response.StatusCode = status;
        context.Response.ContentType = $"{mediaType}; charset=utf-8";
        return context.Response.WriteAsync(body);
    }
}
