using System.Text;
using Geotherm.Reports;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace Geotherm.Workbench.Hosting;

/// <summary>Serves the page. Each embedded file has a route of its own, so no address is ever taken for a path.</summary>
internal static class PageFiles
{
    private static readonly Dictionary<string, string> Types = new()
    {
        [".html"] = "text/html",
        [".css"] = "text/css",
        [".js"] = "text/javascript",
        [".svg"] = "image/svg+xml",
    };

    public static void Map(IEndpointRouteBuilder routes)
    {
        foreach (var (name, text) in Embedded.TextsIn("page"))
        {
            if (Types.TryGetValue(Path.GetExtension(name), out string? type))
            {
                Serve(name == "index.html" ? "/" : $"/{name}", $"{type}; charset=utf-8", () => Encoding.UTF8.GetBytes(text));
            }
        }

        // The typeface of the plots.
        Serve("/inter-regular.ttf", "font/ttf", () => ReportPage.Typeface(bold: false));
        Serve("/inter-semibold.ttf", "font/ttf", () => ReportPage.Typeface(bold: true));

        void Serve(string route, string type, Func<byte[]> content) => routes.MapGet(route, http =>
        {
            http.Response.ContentType = type;
            return http.Response.Body.WriteAsync(content(), http.RequestAborted).AsTask();
        });
    }
}
