using System.Runtime.InteropServices;
using Geotherm.Cli;

WarmUp.Start();
using var interrupt = new CancellationTokenSource();
Console.CancelKeyPress += (_, press) =>
{
    // The first Ctrl-C stops the work in good order; a second one ends the process at once.
    press.Cancel = !interrupt.IsCancellationRequested;
    interrupt.Cancel();
};

// Console.In would follow the locale, and miss the byte-order mark of a file that is piped in.
using var input = new StreamReader(Console.OpenStandardInput());
var output = StandardOutput.Open(out bool isPiped);
return CommandLine.Run(args, new Terminal(input, output, StandardOutput.OpenError(), interrupt.Token)
{
    ShowsTraces = Environment.GetEnvironmentVariable(Terminal.TraceVariable) == "1",
    ShowsProgress = !Console.IsErrorRedirected && !isPiped,
    CatchTermination = () => PosixSignalRegistration.Create(PosixSignal.SIGTERM, signal =>
    {
        signal.Cancel = !interrupt.IsCancellationRequested;
        interrupt.Cancel();
    }),
});
