using System.CommandLine;
using Geotherm.Reports.Output;
using Geotherm.Reports.Views;
using Geotherm.Studies;

namespace Geotherm.Cli.Commands;

internal sealed class SimulateCommand : StudyCommand
{
    private readonly Argument<string[]> _files;

    public SimulateCommand()
        : base("simulate", "Evaluate one case, or several side by side.", "studies/egs.txt --set \"depth=11000 ft\"") =>
        _files = Positional<string[]>("FILE", FileHelp, ArgumentArity.ZeroOrMore);

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        string?[] files = parsed.GetValue(_files) is { Length: > 0 } named ? [.. named] : [null];
        bool asJson = parsed.GetValue(Json);
        var results = new List<CaseResult>();
        using var watching = WatchFiles(parsed);
        RunWriter? writer = null;
        try
        {
            // One bad file does not stop the others.
            foreach (string? file in files)
            {
                if (Simulate(parsed, terminal, file) is not { } result)
                {
                    continue;
                }

                results.Add(result);
                writer ??= ClaimFolder(parsed, terminal, result.Study);
                string? subfolder = files.Length == 1 ? null : $"{results.Count}-{Path.GetFileNameWithoutExtension(file)}";
                if (asJson || files.Length == 1)
                {
                    Present(parsed, terminal, result, writer, subfolder);
                }
                else
                {
                    terminal.Tell(result.Warnings);
                    writer?.Write(View.Of(result).ToReport(), subfolder);
                }
            }

            // Evaluating is no long work, and only now are all the files known.
            Record(parsed, terminal, writer, [.. results.Select(result => result.Study)], []);
            var comparison = files.Length > 1 && results.Count > 0 && WantsFolder(parsed) ? SimulationView.Compare(results) : null;
            if (comparison is not null && !asJson)
            {
                TerminalReport.Write(terminal.Out, comparison);
            }

            Finish(parsed, terminal, writer, comparison);
            return results.Count < files.Length ? Exit.BadInput : Exit.Of(results.Select(result => result.Status));
        }
        finally
        {
            writer?.Dispose();
        }
    }

    private CaseResult? Simulate(ParseResult parsed, Terminal terminal, string? file)
    {
        try
        {
            OptionsOf(parsed, terminal).Cancellation.ThrowIfCancellationRequested();
            var result = Load(parsed, file).Simulate().UnlessInputError();
            result.Study.OutputsOf(result);
            return result;
        }
        catch (InputException fault)
        {
            terminal.Refuse(fault, Name, file, parsed.GetValue(Json));
            return null;
        }
    }
}
