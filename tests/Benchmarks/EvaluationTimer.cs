using System.Diagnostics;
using Geotherm.Model;
using Geotherm.Studies;

namespace Geotherm.Benchmarks;

/// <summary>Times evaluations of a study's case, with each of some inputs moved by up to a tenth.</summary>
internal sealed class EvaluationTimer
{
    private const int Rounds = 300, Evaluations = 500;

    private readonly ObjectiveFunction _function;
    private readonly double[][] _points;

    public EvaluationTimer(Study study, string output, params string[] inputs)
    {
        var (varied, random) = (Array.ConvertAll(inputs, study.Input), new Random(1));
        _function = new(study.Case, varied, [study.Output(output)]);
        _points = [.. Enumerable.Range(0, Evaluations).Select(_ => Array.ConvertAll(varied, Draw))];

        double Draw(Parameter input) => Math.Round(
            study.Simulate().ValueOf(input).Value * double.Lerp(0.9, 1.1, random.NextDouble()),
            input.Kind == ParameterKind.Count ? 0 : 6);
    }

    /// <summary>What the last round allocated.</summary>
    public long Bytes { get; private set; }

    /// <summary>
    /// Microseconds an evaluation. The two take turns and the best round counts, so that neither warm-up nor other work skews
    /// their ratio.
    /// </summary>
    public static (double One, double Other) Compare(EvaluationTimer one, EvaluationTimer other) =>
        Enumerable.Range(0, Rounds).Select(_ => (One: one.Round(), Other: other.Round()))
            .Aggregate((best, round) => (Math.Min(best.One, round.One), Math.Min(best.Other, round.Other)));

    private double Round()
    {
        long before = GC.GetAllocatedBytesForCurrentThread(), start = Stopwatch.GetTimestamp();
        foreach (double[] point in _points)
        {
            if (_function.Evaluate(point) != Status.Ok)
            {
                throw new InvalidOperationException(_function.Reason);
            }
        }

        var elapsed = Stopwatch.GetElapsedTime(start);
        Bytes = GC.GetAllocatedBytesForCurrentThread() - before;
        return elapsed.TotalMicroseconds / Evaluations;
    }
}
