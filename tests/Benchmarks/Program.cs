using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Geotherm.Benchmarks;

// A report takes the arguments after its name and returns the exit code. Anything else goes to BenchmarkDotNet.
var reports = new Dictionary<string, Func<string[], int>>
{
    ["cape"] = _ => CapeStationReport.Run(),
    ["long-run"] = LongRunReport.Run,
    ["montecarlo"] = _ => MonteCarloReport.Run(),
    ["optimizers"] = _ => OptimizerReport.Run(),
    ["priced"] = PricedReport.Run,
    ["priced-speed"] = _ => PricedSpeedReport.Run(),
    ["scaling"] = _ => ScalingReport.Run(),
    ["slender"] = _ => SlenderBodyReport.Run(),
    ["slider"] = _ => SliderReport.RunAsync().GetAwaiter().GetResult(),
    ["speed"] = SpeedReport.Run,
    ["supply"] = SupplyReport.Run,
};

if (args is [var name, .. var rest] && reports.TryGetValue(name, out var report))
{
    return report(rest);
}

if (args is [] or ["--help"])
{
    Console.WriteLine($"Reports, run by name: {string.Join(", ", reports.Keys)}.");
}

// In process, so that a run needs no second build.
var config = DefaultConfig.Instance.AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance));
BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, config);
return 0;
