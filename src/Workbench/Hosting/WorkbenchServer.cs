using System.Net;
using Geotherm.Studies;
using Geotherm.Workbench.Drafts;
using Geotherm.Workbench.Jobs;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Geotherm.Workbench.Hosting;

/// <summary>The workbench's web server, on loopback only.</summary>
public sealed class WorkbenchServer : IAsyncDisposable
{
    private readonly WebApplication _app;
    private readonly JobBoard _jobs;

    private WorkbenchServer(Study? launched, int port, Limits limits)
    {
        // The empty builder reads no settings file and no variable, so nothing can move the server off loopback.
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, port);
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = limits.RequestBytes;
        });
        builder.Services.AddRoutingCore();
        _app = builder.Build();
        _jobs = new JobBoard(limits);
        _app.Use(Gate.Admit);
        _app.Use(new Workload(limits).Bound);
        PageFiles.Map(_app);
        new Api(new Reader(launched), _jobs, limits).Map(_app);
    }

    /// <summary>The address of the page.</summary>
    public Uri Url => new(_app.Urls.Single());

    /// <summary>
    /// Listens on a port, or with 0 on a free one. The page starts from <paramref name="launched"/>, if it is given.
    /// </summary>
    /// <exception cref="IOException">The port cannot be had.</exception>
    public static Task<WorkbenchServer> StartAsync(Study? launched, int port) => StartAsync(launched, port, limits: null);

    internal static async Task<WorkbenchServer> StartAsync(Study? launched, int port, Limits? limits)
    {
        var server = new WorkbenchServer(launched, port, limits ?? new Limits());
        try
        {
            await server._app.StartAsync();
            return server;
        }
        catch (Exception failure) when (failure is IOException or System.Net.Sockets.SocketException)
        {
            await server.DisposeAsync();
            throw new IOException(failure.GetBaseException().Message, failure);
        }
    }

    /// <summary>Ends on cancellation, or when the process is asked to stop.</summary>
    public Task ServeAsync(CancellationToken cancellation) => _app.WaitForShutdownAsync(cancellation);

    /// <summary>Cancels the jobs and stops listening.</summary>
    public async ValueTask DisposeAsync()
    {
        _jobs.CancelAll();
        await _app.DisposeAsync();
    }
}
