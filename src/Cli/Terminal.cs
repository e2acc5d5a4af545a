using Geotherm.Model;
using Geotherm.Reports;
using Geotherm.Reports.Views;
using Geotherm.Studies;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Problems;
using Geotherm.Studies.Runs;

namespace Geotherm.Cli;

/// <summary>The exit statuses, on which scripts depend.</summary>
internal static class Exit
{
    public const int Done = 0, Failed = 1, BadInput = 2, Infeasible = 3, Interrupted = 130, ClosedPipe = 141;

    public static int Of(Status status) => status switch { Status.Ok => Done, Status.Infeasible => Infeasible, _ => BadInput };
}

/// <summary>The streams of one command. Results go to standard output; warnings and errors go to standard error.</summary>
internal sealed record Terminal(TextReader In, TextWriter Out, TextWriter Error, CancellationToken Cancellation)
{
    public const string TraceVariable = "GEOTHERM_TRACE", Interrupted = "Interrupted.";

    private readonly HashSet<string> _said = [];

    public bool ShowsTraces { get; init; }

    /// <summary>Whether a person watches standard error, and no other program takes the output.</summary>
    public bool ShowsProgress { get; init; }

    /// <summary>The shards that the command joins, if it does.</summary>
    public ShardSurvey? Merged { get; init; }

    /// <summary>Makes SIGTERM act as Ctrl-C within a scope. With no work to keep, it ends the process at once.</summary>
    public Func<IDisposable>? CatchTermination { get; init; }

    /// <summary>How a remedy names a setting. Each command has its own.</summary>
    public Terms Terms { get; init; } = Remedy.LibraryTerms;

    /// <summary>Null if nobody watches. Dispose of it before printing anything.</summary>
    public ProgressLine? Progress(string title) => ShowsProgress ? new(Error, title, Console.WindowWidth) : null;

    /// <summary>
    /// Does work that leaves files. If standard output fails meanwhile, the files are finished first, and then that is thrown.
    /// </summary>
    public T FinishingFiles<T>(Func<Terminal, T> work)
    {
        if (!Console.IsOutputRedirected && Out == Console.Out)
        {
            return work(this);
        }

        using var output = new FailSafeWriter(Out);
        var ending = work(this with { Out = output });
        return output.Failure is { } failure ? throw failure : ending;
    }

    /// <summary>Says in one line why the command cannot go on, and returns the exit status.</summary>
    public int Fail(Exception failure)
    {
        var cause = failure.GetBaseException();
        bool isClosed = StandardOutput.IsClosedPipe(cause);
        Tell([cause switch
        {
            _ when isClosed => "Stopped: the program that reads the output has closed it.",
            OutOfMemoryException => "error: out of memory. Ask for fewer samples, points, sites or outputs.",
            IOException or UnauthorizedAccessException =>
                $"error: reading or writing failed: {SystemFailure.Cause(cause)}.",
            _ => $"error: a fault in Geotherm ({cause.GetType().Name}: {cause.Message}). "
                + $"Please report it, with what {TraceVariable}=1 prints.",
        }]);
        if (ShowsTraces)
        {
            Error.WriteLine(failure);
        }

        return isClosed ? Exit.ClosedPipe : Exit.Failed;
    }

    /// <summary>Prints each message once, however many analyses repeat it.</summary>
    public void Tell(IEnumerable<string> messages)
    {
        foreach (string message in messages.Where(_said.Add))
        {
            Error.WriteLine(Readable.Line(message));
        }
    }

    public void Tell(IReadOnlyList<Diagnostic> diagnostics) => Tell(LinesOf(diagnostics));

    /// <summary>A line for each error.</summary>
    public string[] ErrorsIn(IEnumerable<Diagnostic> found) => LinesOf(found.Where(each => each.Kind == DiagnosticKind.Error));

    public void Refuse(InputException fault, string command, string? file, bool asJson)
    {
        Tell(fault.Diagnostics);
        if (asJson)
        {
            string reason = string.Join('\n', ErrorsIn(fault.Diagnostics));
            Out.WriteLine(JsonObject.Line(command, Status.Error, reason, fault.Diagnostics, Terms, json =>
            {
                json.Text("file", file);
                json.Nested("outputs", () => { });
            }));
        }
    }

    private string[] LinesOf(IEnumerable<Diagnostic> found) => [.. found.Select(each => each.ToString(Terms))];
}
