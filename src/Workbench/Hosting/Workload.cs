using System.Text.Json;
using Geotherm.Studies;
using Geotherm.Workbench.Answers;
using Microsoft.AspNetCore.Http;

namespace Geotherm.Workbench.Hosting;

/// <summary>Bounds the requests that compute, in number and in time, and puts each way of failing into words.</summary>
internal sealed class Workload(Limits limits)
{
    private int _active;

    public async Task Bound(HttpContext http, RequestDelegate next)
    {
        var left = http.RequestAborted;
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(left);
        deadline.CancelAfter(limits.RequestTime);
        http.RequestAborted = deadline.Token;

        // The page's files, and the cancelling of a job, must get through a busy server.
        int weight = http.Request.Path.StartsWithSegments("/api") && !HttpMethods.IsDelete(http.Request.Method) ? 1 : 0;
        try
        {
            await (Interlocked.Add(ref _active, weight) > limits.RequestsAtOnce && weight > 0
                ? Wire.Refuse(http, StatusCodes.Status429TooManyRequests, "The workbench is busy. Try again in a moment.")
                : next(http));
        }
        catch (Exception failure) when (!http.Response.HasStarted && !left.IsCancellationRequested)
        {
            http.RequestAborted = left;
            await Explain(http, failure);
        }
        finally
        {
            Interlocked.Add(ref _active, -weight);
        }
    }

    private Task Explain(HttpContext http, Exception failure) => failure switch
    {
        InputException fault => Wire.Send(http, Refusal.Of(fault), StatusCodes.Status422UnprocessableEntity),
        RefusalException own => Wire.Send(http, own.Refusal, StatusCodes.Status422UnprocessableEntity),
        BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } large =>
            Wire.Refuse(http, large.StatusCode, $"That is more than the limit of {limits.RequestBytes >> 10} kB for a request."),
        BadHttpRequestException { StatusCode: StatusCodes.Status400BadRequest or StatusCodes.Status408RequestTimeout } cut =>
            Wire.Refuse(http, cut.StatusCode, "The request did not arrive whole. Send it again."),
        BadHttpRequestException bad => Wire.Refuse(http, bad.StatusCode, bad.Message),
        JsonException garbled =>
            Wire.Refuse(http, StatusCodes.Status400BadRequest, $"The request cannot be read at {garbled.Path ?? "$"}."),
        OperationCanceledException =>
            Wire.Refuse(http, StatusCodes.Status503ServiceUnavailable, Refusal.TooLong(limits.RequestTime)),
        _ => Wire.Refuse(http, StatusCodes.Status500InternalServerError, Refusal.OwnFault(failure)),
    };
}
