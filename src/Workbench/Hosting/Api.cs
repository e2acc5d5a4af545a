using Geotherm.Model;
using Geotherm.Reports;
using Geotherm.Studies;
using Geotherm.Workbench.Answers;
using Geotherm.Workbench.Drafts;
using Geotherm.Workbench.Jobs;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Geotherm.Workbench.Hosting;

/// <summary>What the page can ask. It sends its whole draft each time, so the server remembers nothing but jobs.</summary>
internal sealed class Api(Reader reader, JobBoard jobs, Limits limits)
{
    // Requests share this study, which is not safe to read from two threads.
    private readonly Opened? _launched = reader.Launched is { } study ? Opened.Of(study) : null;

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/api/sources", http => Wire.Send(http, new
        {
            Launched = reader.Launched?.Title,
            Models = GeothermalModel.Names,
            Examples = Examples.All,
            limits.RequestBytes,
        }));
        routes.MapPost("/api/open", Open);
        routes.MapPost("/api/case", async http => await Wire.Send(http, CaseAnswer.Of(await TornadoOf(http))));
        routes.MapPost("/api/study", SendStudy);
        routes.MapPost("/api/report", SendCaseReport);
        foreach (var kind in JobKind.All)
        {
            routes.MapPost($"/api/{kind.Name}", http => StartJob(http, kind));
        }

        routes.MapGet("/api/jobs/{id}", http => Wire.Send(http, JobOf(http).Snapshot()));
        routes.MapGet("/api/jobs/{id}/report", http =>
            SendReport(http, JobOf(http).Result ?? throw NotFound("That job has no result.")));
        routes.MapDelete("/api/jobs/{id}", http =>
        {
            JobOf(http).Cancel();
            return Wire.Send(http, JobOf(http).Snapshot());
        });
    }

    private static BadHttpRequestException NotFound(string reason) => new(reason, StatusCodes.Status404NotFound);

    private static Task SendReport(HttpContext http, params AnalysisResult[] results) =>
        Wire.SendFile(http, "report.html", "text/html", ReportPage.ToHtml(results, PageTerms.Of));

    private async Task Open(HttpContext http)
    {
        var source = await Wire.Receive<Source>(http);
        await Wire.Send(http, source == new Source() && _launched is not null ? _launched : Opened.Of(reader.Open(source)));
    }

    private Job JobOf(HttpContext http) =>
        jobs.Find((string)http.Request.RouteValues["id"]!) ?? throw NotFound("That job is no longer kept. Run it again.");

    // One thread: the steps take a few milliseconds, and the other cores may be busy with a job.
    private async Task<TornadoResult> TornadoOf(HttpContext http) =>
        reader.Read(await Wire.Receive<Draft>(http), Draft.CaseSections)
            .Tornado(new RunOptions { Threads = 1, Cancellation = http.RequestAborted });

    private async Task SendCaseReport(HttpContext http)
    {
        var tornado = await TornadoOf(http);
        await SendReport(http, tornado.Status == Status.Ok ? [tornado.Base, tornado] : [tornado.Base]);
    }

    private async Task SendStudy(HttpContext http)
    {
        var draft = await Wire.Receive<Draft>(http);
        reader.Read(draft, Draft.AllSections).Simulate().UnlessInputError();
        await Wire.SendFile(http, "study.toml", "application/toml", draft.ToToml());
    }

    private async Task StartJob(HttpContext http, JobKind kind)
    {
        var study = reader.Read(await Wire.Receive<Draft>(http), kind.Sections);
        await (jobs.Start(kind, study) is { } job
            ? Wire.Send(http, job.Snapshot(), StatusCodes.Status202Accepted)
            : Wire.Refuse(http,
                StatusCodes.Status429TooManyRequests, "Other jobs are still running. Wait for one, or cancel it."));
    }
}
