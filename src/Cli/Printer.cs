using System.Globalization;
using System.Text;
using System.Text.Json;
using Geotherm.Model;
using Geotherm.Reports;
using Geotherm.Reports.Content;
using Geotherm.Reports.Output;
using Geotherm.Reports.Runs;
using Geotherm.Reports.Views;
using Geotherm.Studies;
using Geotherm.Studies.Analyses;

namespace Geotherm.Cli;

/// <summary>Prints a run as it goes, for people or as JSON.</summary>
internal sealed class Printer(Terminal terminal, bool asJson) : FrontEnd
{
    private const int PendingChars = 1 << 14;

    // The console makes a system call of every write, which would cost more than the model does for a row of a batch.
    private readonly StringBuilder _pending = new();
    private bool _hasShown;

    /// <summary>Spells the command that goes on with the run in a folder.</summary>
    public Func<string, string>? CommandToGoOn { get; init; }

    public override void Tell(IReadOnlyList<Diagnostic> diagnostics) => terminal.Tell(diagnostics);

    public override Report? Show(AnalysisResult result)
    {
        var view = View.Of(result, terminal.Terms);
        if (asJson)
        {
            view.PrintJson(terminal.Out);
            terminal.Tell(result.Reason is null ? [] : [$"No feasible result: {result.ReasonIn(terminal.Terms)}."]);
            return null;
        }

        if (_hasShown)
        {
            terminal.Out.WriteLine();
        }

        _hasShown = true;
        var report = view.ToReport();
        TerminalReport.Write(terminal.Out, report);
        return report;
    }

    public override void ShowPage(string path)
    {
        if (!asJson)
        {
            terminal.Out.WriteLine($"\nThe report is {Readable.Line(path)}, with the tables and plots beside it.");
        }
    }

    public override void ShowRows(IEnumerable<BatchAnswer> answers, Func<Terms, Table> table)
    {
        if (asJson)
        {
            _ = answers.LongCount();
            return;
        }

        using var text = new StringWriter(_pending, CultureInfo.InvariantCulture) { NewLine = "\n" };
        Csv.Write(text, table(terminal.Terms));
        Flush();
    }

    public override void Watch(string title, Action<WorkMeter?> work)
    {
        using var progress = terminal.Progress(title);
        work(progress?.Meter);
    }

    public override IEnumerable<BatchAnswer> Follow(Func<WorkMeter?, IEnumerable<BatchAnswer>> answers, bool hasFolder)
    {
        // Rows that scroll over the screen are their own sign of progress.
        using (var progress = (asJson || !hasFolder) && !Console.IsOutputRedirected ? null : terminal.Progress(Batch.Name))
        {
            foreach (var answer in answers(progress?.Meter))
            {
                if (_pending.Length > PendingChars)
                {
                    Flush();
                }

                _pending.Append(asJson ? BatchView.ToJson(answer, terminal.Terms) + "\n" : "");
                yield return answer;
            }
        }

        Flush();
    }

    public override IDisposable? BeginKeeping() => terminal.CatchTermination?.Invoke();

    public override void NoteKept(string folder, bool isInterrupted)
    {
        terminal.Tell(isInterrupted ? [Terminal.Interrupted] : []);
        terminal.Tell([$"What is done is kept. To go on: {CommandToGoOn?.Invoke(folder)}"]);
    }

    /// <summary>Ends as the run did, and computes nothing.</summary>
    public override Status Recall(Work work, string folder, RunOptions options)
    {
        var statuses = new List<Status>();
        foreach (string path in work.Subfolders.Select(subfolder => Path.Combine(folder, subfolder ?? "", "result.json")))
        {
            try
            {
                string text = File.ReadAllText(path);
                statuses.Add(work.StatusOf(JsonElement.Parse(text)));
                terminal.Out.Write(asJson ? text : "");
            }
            catch (Exception failure)
                when (failure is IOException or JsonException or KeyNotFoundException or InvalidOperationException)
            {
                throw new InputException(BadRunFolder, new Location(folder),
                    $"this run has ended, but {path} is gone or has been changed. "
                    + $"Repeat the run with: {ShellWords.Command(["run", folder])}");
            }
        }

        (asJson ? terminal.Error : terminal.Out).WriteLine(
            $"This run is already finished. The report is {Readable.Line(RunWriter.PageIn(folder))}.");
        return statuses.Max();
    }

    private void Flush()
    {
        terminal.Out.Write(_pending.ToString());
        _pending.Clear();
    }
}
