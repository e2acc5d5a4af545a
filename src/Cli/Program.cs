using Geotherm.Cli;

using var interrupt = new CancellationTokenSource();
Console.CancelKeyPress += (_, press) =>
{
    // The first Ctrl-C stops the work in good order; a second one ends the process at once.
    press.Cancel = !interrupt.IsCancellationRequested;
    interrupt.Cancel();
};
return CommandLine.Run(args, new Terminal(Console.In, Console.Out, Console.Error, interrupt.Token));
