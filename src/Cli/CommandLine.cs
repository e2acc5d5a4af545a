using System.CommandLine;
using Geotherm.Cli.Commands;
using Geotherm.Reports.Output;
using Geotherm.Studies.Formats;

namespace Geotherm.Cli;

/// <summary>Parses the arguments, runs the command that they name, and turns each way of ending into an exit status.</summary>
internal static class CommandLine
{
    /// <summary>In the order of the help.</summary>
    internal static readonly Dictionary<string, Func<GeothermCommand>> Commands = ListCommands();

    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            return Dispatch(args, terminal);
        }
        catch (Exception failure)
        {
            try
            {
                return terminal.Fail(failure);
            }
            catch (Exception unsaid) when (unsaid is IOException or UnauthorizedAccessException)
            {
                // Standard error itself is what failed.
                return Exit.Failed;
            }
        }
    }

    private static Dictionary<string, Func<GeothermCommand>> ListCommands()
    {
        Dictionary<string, Func<GeothermCommand>> commands = new()
        {
            ["new"] = () => new NewCommand(),
            ["simulate"] = () => new SimulateCommand(),
        };
        foreach (var kind in AnalysisKind.All)
        {
            commands[kind.Name] = () => new AnalysisCommand(kind);
        }

        commands["batch"] = () => new BatchCommand();
        commands["run"] = () => new RunCommand();
        commands["merge"] = () => new MergeCommand();
        commands["params"] = () => new ParamsCommand();
        commands["serve"] = () => new ServeCommand();
        return commands;
    }

    private static int Dispatch(string[] args, Terminal terminal)
    {
        var root = new RootCommand(
            "Finds the cheapest design of a geothermal project, what its cost hangs on, and how sure it is.");

        // Building every command would add a tenth to a short run.
        var named = args is [var name, ..] ? Commands.GetValueOrDefault(name) : null;
        foreach (var create in named is null ? Commands.Values.ToArray() : [named])
        {
            root.Subcommands.Add(create());
        }

        // An argument that starts with @ is a file name like any other.
        var parsed = root.Parse(
            args.Length == 0 ? ["--help"] : args,
            new ParserConfiguration { ResponseFileTokenReplacer = null });
        var chosen = parsed.CommandResult.Command as GeothermCommand;
        var faults = UsageFaults.Of(parsed);
        if (faults.Count > 0)
        {
            terminal.Tell([
                .. faults.Select(fault => $"error: {fault}"),
                $"See \"geotherm {(chosen is null ? "" : chosen.Name + " ")}--help\".",
            ]);
            return Exit.BadInput;
        }

        terminal = chosen is null ? terminal : terminal with { Terms = chosen.TermsOf(chosen.Flags) };
        try
        {
            return parsed.Action is null && chosen is not null
                ? chosen.Run(parsed, terminal)
                : parsed.Invoke(
                    new InvocationConfiguration
                    {
                        Output = terminal.Out,
                        Error = terminal.Error,
                        EnableDefaultExceptionHandler = false,
                    });
        }
        catch (OutputException failure)
        {
            terminal.Tell([failure.Diagnostic]);
            return Exit.BadInput;
        }
        catch (OperationCanceledException)
        {
            terminal.Tell([Terminal.Interrupted]);
            return Exit.Interrupted;
        }
    }
}
