using System.CommandLine;
using System.Globalization;
using Geotherm.Cli.Commands;
using Geotherm.Model;
using Geotherm.Reports.Runs;
using Geotherm.Studies;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Runs;

namespace Geotherm.Cli.Options;

/// <summary>The options of every command that works on a study: what to change in it, and how to run it.</summary>
internal sealed class StudyOptions
{
    public const string FileHelp = "A GEOPHIRES input file or a study (.toml); may be left out with --model";

    private const int MaxThreads = 1024;

    private readonly GeothermCommand _command;
    private readonly Option<bool> _allowExec;
    private readonly Option<string> _threads;

    public StudyOptions(GeothermCommand command)
    {
        _command = command;
        command.Take(StudyFlags.Common);
        _allowExec = command.Switch("--allow-exec", "Let the study or case start the outside simulator that it names");
        _threads = command.Text("--threads", "N", "The most threads to use (default: all cores)");
    }

    /// <summary>Refuses a command line that gives nothing to start from.</summary>
    public static void RequireCase(RunPlan plan)
    {
        if (plan.Stored is null && plan.Typed.File is null && !plan.Typed.Gives(StudyFlags.Model))
        {
            throw new InputException(BadArgument, null,
                "name a GEOPHIRES input file or a study, or start from a model's defaults with "
                + $"--model NAME ({string.Join(", ", GeothermalModel.Names)}).");
        }
    }

    /// <summary>What the command line asks for, or else a record. The leave to start a program is always today's.</summary>
    public RunPlan PlanOf(ParseResult parsed, Terminal terminal, StoredRun? stored = null)
    {
        var plan = stored is null ? new RunPlan(_command.InvocationOf(parsed)) : new RunPlan(stored);
        return parsed.GetValue(_allowExec) ? plan.AllowExec(terminal.Cancellation) : plan;
    }

    public RunOptions RunOptionsOf(ParseResult parsed, Terminal terminal)
    {
        var options = new RunOptions { Cancellation = terminal.Cancellation };
        if (parsed.GetValue(_threads) is not { } text)
        {
            return options;
        }

        return int.TryParse(text, CultureInfo.InvariantCulture, out int threads) && threads is >= 1 and <= MaxThreads
            ? options with { Threads = threads }
            : throw new InputException(
                BadArgument, new Location(_threads.Name),
                $"threads is {text}, but must be a whole number from 1 to {MaxThreads}.");
    }
}
