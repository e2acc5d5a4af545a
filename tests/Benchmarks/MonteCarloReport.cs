using System.Diagnostics;
using Geotherm.Reports.Output;
using Geotherm.Reports.Views;
using Geotherm.Sensitivity;
using Geotherm.Studies;

namespace Geotherm.Benchmarks;

/// <summary>The memory and time that a million samples take on one core. It fails if either is over its budget.</summary>
internal static class MonteCarloReport
{
    private const int Samples = 1_000_000;
    private const int Batch = 10_000;
    private const int BudgetMb = 300;

    public static int Run()
    {
        var study = new StudyBuilder(Repository.Data("bench/drawdown.txt"))
            .With("uncertain", "gradient", "normal(55, 4)")
            .With("uncertain", "depth", "uniform(2.5, 3.5)")
            .With("uncertain", "flow", "triangular(40, 55, 70)")
            .With("uncertain", "productivity_index", "lognormal(p10=5, p90=15)")
            .With("uncertain", "well_cost_factor", "pert(0.8, 1, 1.5)")
            .With("correlations", "flow, productivity_index", "0.6")
            .With("montecarlo", "samples", $"{Samples}")
            .Build();
        var result = study.MonteCarlo(new RunOptions { Threads = 1 });
        var report = View.Of(result).ToReport();
        var scratch = Directory.CreateTempSubdirectory("geotherm-benchmark-");
        using var folder = new RunWriter(RunFolder.Create(scratch.FullName, ""));
        double plots = Seconds(1, () => folder.Write(report with { Tables = [] }));
        double tables = Seconds(1, () => folder.Write(report with { Figures = [], Files = [] }));
        long peakMb = Process.GetCurrentProcess().PeakWorkingSet64 / 1_000_000;
        scratch.Delete(recursive: true);

        double[][] rows = [.. Enumerable.Range(0, Batch).Select(_ => new double[study.Basis.Uncertain.Count])];
        var sampling = Enum.GetValues<Sampling>().ToDictionary(kind => kind, kind =>
        {
            var draws = study.Basis.Uncertain.Draws(1, kind, Samples);
            return ForAll(i => draws.Fill(Samples - 1 - i, rows[i]));
        });
        var worker = new ObjectiveFunction(study.Case, study.Basis.Uncertain.Parameters, [result.Statistics[0].Output]);
        double model = ForAll(i => worker.Evaluate(rows[i]));
        double statistics = Seconds(3, () => Convergence.Of(result.Set.Column(0), Summary.Of(result.Set.Column(0))!));

        Console.WriteLine($"peak memory  {peakMb} MB (budget {BudgetMb})");
        Console.WriteLine($"model        {model:0.00} s");
        Console.WriteLine($"sampling     {string.Join(", ", sampling.Select(each => $"{each.Value:0.00} s {each.Key}"))}");
        Console.WriteLine($"statistics   {statistics:0.00} s");
        Console.WriteLine($"plots        {plots:0.00} s");
        Console.WriteLine($"samples.csv  {tables:0.00} s");
        return peakMb < BudgetMb && sampling.Values.Max() + statistics < model ? 0 : 1;
    }

    /// <summary>The time for all samples, at the pace of the best of many batches.</summary>
    private static double ForAll(Action<int> work) => Samples / Batch * Seconds(60, () =>
    {
        for (int i = 0; i < Batch; i++)
        {
            work(i);
        }
    });

    private static double Seconds(int tries, Action work) => Enumerable.Range(0, tries).Min(_ =>
    {
        long started = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(started).TotalSeconds;
    });
}
