using Microsoft.AspNetCore.Http;

namespace TopicBot.Sandbox.Web;

/// <summary>The sandbox has no login, so it answers only its own page, opened on this computer.</summary>
internal static class SameOriginGuard
{
    private const string Refusal = "The sandbox answers only its own page, at the address it printed.";

    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
        "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";

    public static Task AdmitAsync(HttpContext context, RequestDelegate next)
    {
        var headers = context.Response.Headers;
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        headers["Referrer-Policy"] = "same-origin";

        if (!IsFromOwnPage(context.Request))
        {
            return Results.Text(Refusal, statusCode: 403).ExecuteAsync(context);
        }

        return next(context);
    }

    // Another Host is a site whose name was pointed at this computer; another Origin is a site calling from the same browser.
    private static bool IsFromOwnPage(HttpRequest request) =>
        request.Host.Host is "127.0.0.1" or "localhost"
        && request.Headers.Origin.All(origin => origin == $"http://{request.Host}");
}
