using BenchmarkDotNet.Attributes;
using Geotherm.Studies;

namespace Geotherm.Benchmarks;

/// <summary>A whole optimization on one core, from reading the file to the explanation of the optimum.</summary>
public class OptimizationBenchmarks
{
    private readonly string _file = Repository.Data("bench/fractures.txt");

    /// <summary>In this case all nine default design variables act.</summary>
    [Benchmark]
    public long NineVariables() => Study.Load(_file).Optimize(new RunOptions { Threads = 1 }).Evaluations;
}
