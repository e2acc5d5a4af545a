using System.CommandLine;
using System.Globalization;
using System.Net;
using Geotherm.Reports.Runs;
using Geotherm.Studies;
using Geotherm.Studies.Formats;
using Geotherm.Workbench.Hosting;

namespace Geotherm.Cli.Commands;

/// <summary>Only the methods that run name the workbench, so that no other command loads ASP.NET Core.</summary>
internal sealed class ServeCommand : GeothermCommand
{
    private const int UsualPort = 8642, FreePort = 0;

    private readonly Argument<string?> _file;
    private readonly Option<string> _port;

    public ServeCommand()
        : base("serve", "Explore a case with sliders, on a page that only this machine can reach.", "studies/egs-power.toml")
    {
        _file = Positional<string?>("FILE",
            "A GEOPHIRES input file or a study (.toml); by default an example", ArgumentArity.ZeroOrOne);
        Take(StudyFlags.Set, StudyFlags.Priced);
        _port = Text("--port", "N", $"The port, or 0 for a free one (default {UsualPort} if it is free)");
        Json.Description = "Print the address as JSON";
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        try
        {
            Serve(Load(parsed), PortOf(parsed), parsed.GetValue(Json), terminal).GetAwaiter().GetResult();
            return Exit.Done;
        }
        catch (InputException fault)
        {
            terminal.Refuse(fault, Name, parsed.GetValue(_file), parsed.GetValue(Json));
            return Exit.BadInput;
        }
    }

    private async Task Serve(Study? study, int? port, bool asJson, Terminal terminal)
    {
        terminal.Tell(study?.Context.Found.Warnings ?? []);
        await using var server = await Listen(study, port);
        terminal.Out.WriteLine(asJson
            ? Reports.Views.JsonObject.Line(Name, Geotherm.Model.Status.Ok, null, study?.Context.Found.Warnings ?? [],
                terminal.Terms,
                json => json.Text("url", server.Url.ToString()))
            : $"The workbench is at {server.Url}\nPress Ctrl-C to stop it.");
        terminal.Out.Flush();
        await server.ServeAsync(terminal.Cancellation);
    }

    private async Task<WorkbenchServer> Listen(Study? study, int? port)
    {
        try
        {
            return await WorkbenchServer.StartAsync(study, port ?? UsualPort);
        }
        catch (IOException failure)
        {
            return port is null ? await Listen(study, FreePort) : throw new InputException(BadArgument, new Location(_port.Name),
                $"cannot listen on port {port}: {SystemFailure.Cause(failure.GetBaseException())}. "
                    + "Choose another, or 0 for a free one.");
        }
    }

    private Study? Load(ParseResult parsed)
    {
        var typed = InvocationOf(parsed);
        if (typed.File is null && !typed.Gives(StudyFlags.Model))
        {
            return typed.Gives(StudyFlags.Set)
                ? throw new InputException(BadArgument, new Location(StudyFlags.Set.Name),
                    "there is no case to set it in. Name a FILE, or give --model.")
                : null;
        }

        return new RunPlan(typed).Load(typed.File);
    }

    private int? PortOf(ParseResult parsed) => parsed.GetValue(_port) switch
    {
        null => null,
        var text when ushort.TryParse(text, CultureInfo.InvariantCulture, out ushort port) => port,
        var text => throw new InputException(
            BadArgument, new Location(_port.Name), $"port is {text}, but must be a whole number from 0 to {IPEndPoint.MaxPort}."),
    };
}
