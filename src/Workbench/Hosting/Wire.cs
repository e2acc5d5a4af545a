using System.Text.Json;
using System.Text.Json.Serialization;
using Geotherm.Workbench.Answers;
using Microsoft.AspNetCore.Http;

namespace Geotherm.Workbench.Hosting;

/// <summary>JSON to and from the page.</summary>
internal static class Wire
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Converters = { new FiniteOrNull(), new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
    };

    /// <summary>A form on another site cannot send this content type.</summary>
    public static async Task<T> Receive<T>(HttpContext http) => http.Request.HasJsonContentType()
        ? await JsonSerializer.DeserializeAsync<T>(http.Request.Body, Options, http.RequestAborted) ?? throw new JsonException()
        : throw new BadHttpRequestException("Send the request as application/json.", StatusCodes.Status415UnsupportedMediaType);

    public static Task Send<T>(HttpContext http, T answer, int status = StatusCodes.Status200OK)
    {
        http.Response.StatusCode = status;
        return http.Response.WriteAsJsonAsync(answer, Options, http.RequestAborted);
    }

    public static Task Refuse(HttpContext http, int status, string reason) => Send(http, Refusal.Of(reason), status);

    /// <summary>As a download, so that a browser never runs it as a page of this origin.</summary>
    public static Task SendFile(HttpContext http, string name, string type, string text)
    {
        http.Response.ContentType = $"{type}; charset=utf-8";
        http.Response.Headers.ContentDisposition = $"attachment; filename={name}";
        return http.Response.WriteAsync(text, http.RequestAborted);
    }

    /// <summary>JSON has no NaN, which results use for a value that is absent.</summary>
    private sealed class FiniteOrNull : JsonConverter<double>
    {
        public override double Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) => reader.GetDouble();

        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options)
        {
            if (double.IsFinite(value))
            {
                writer.WriteNumberValue(value);
            }
            else
            {
                writer.WriteNullValue();
            }
        }
    }
}
