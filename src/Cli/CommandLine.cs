using System.CommandLine;
using Geotherm.Cli.Commands;
using Geotherm.Reports.Output;

namespace Geotherm.Cli;

/// <summary>Parses the arguments, runs the command that they name, and turns each way of ending into an exit status.</summary>
internal static class CommandLine
{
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

    private static int Dispatch(string[] args, Terminal terminal)
    {
        GeothermCommand[] commands = [new SimulateCommand(), new OptimizeCommand(), new TornadoCommand(), new SweepCommand(), new BreakevenCommand(), new MonteCarloCommand(), new SobolCommand(), new MorrisCommand(), new SupplyCommand(), new BatchCommand(), new RunCommand(), new ParamsCommand(), new ServeCommand()];
        var root = new RootCommand("Finds the cheapest design of a geothermal project, what its cost hangs on, and how sure it is.");
        Array.ForEach(commands, root.Subcommands.Add);

        // An argument that starts with @ is a file name like any other.
        var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        var chosen = parsed.CommandResult.Command as GeothermCommand;
        var faults = parsed.Errors.Select(error => error.Message).Concat(UnknownOptions(parsed)).ToList();
        if (faults.Count > 0)
        {
            terminal.Tell([.. faults.Select(fault => $"error: {fault}"), $"See \"geotherm {(chosen is null ? "" : chosen.Name + " ")}--help\"."]);
            return Exit.BadInput;
        }

        try
        {
            return parsed.Action is null && chosen is not null
                ? chosen.Run(parsed, terminal)
                : parsed.Invoke(new InvocationConfiguration { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false });
        }
        catch (OutputException failure)
        {
            terminal.Tell([$"error: {failure.Message}"]);
            return Exit.BadInput;
        }
        catch (OperationCanceledException)
        {
            terminal.Tell(["Interrupted."]);
            return Exit.Interrupted;
        }
    }

    // The parser would take a misspelt option for a file name.
    private static IEnumerable<string> UnknownOptions(ParseResult parsed) =>
        from argument in parsed.CommandResult.Children.OfType<System.CommandLine.Parsing.ArgumentResult>()
        from token in argument.Tokens
        where token.Value.StartsWith("--", StringComparison.Ordinal)
        select $"{token.Value} is not an option of this command."
            + Studies.Reading.Names.Suggest(token.Value, parsed.CommandResult.Command.Options.Select(option => option.Name));
}
