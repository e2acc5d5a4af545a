using Microsoft.AspNetCore.Http;

namespace Geotherm.Workbench.Hosting;

/// <summary>Keeps out other web sites, which can make a browser send requests to loopback too.</summary>
internal static class Gate
{
    private const string ContentPolicy =
        "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self'; "
        + "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";

    public static Task Admit(HttpContext http, RequestDelegate next)
    {
        var headers = http.Response.Headers;
        headers.ContentSecurityPolicy = ContentPolicy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        return Objection(http.Request) is { } reason ? Wire.Refuse(http, StatusCodes.Status403Forbidden, reason) : next(http);
    }

    // A site can point its own name at loopback, so the name is checked. The port is not, since a tunnel changes it.
    private static string? Objection(HttpRequest request) =>
        request.Host.Host.ToLowerInvariant() is not ("127.0.0.1" or "localhost")
            ? "The workbench answers only as 127.0.0.1 or localhost."
        : (request.Headers.Origin is { Count: > 0 } origin && origin != $"http://{request.Host}")
            || (request.Path != "/" && request.Headers["Sec-Fetch-Site"] is ["cross-site" or "same-site"])
            ? "The workbench answers only its own page."
        : null;
}
