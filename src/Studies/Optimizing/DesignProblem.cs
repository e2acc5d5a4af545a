using Geotherm.Model;
using Geotherm.Optimizer;
using Geotherm.Studies.Running;

namespace Geotherm.Studies.Optimizing;

/// <summary>How one design fares.</summary>
/// <param name="Score">What the search is told.</param>
/// <param name="Broken">A bit for each limit that the design breaks.</param>
/// <param name="Cause">Why the model gives no result, as a <see cref="Worker.Cause"/>.</param>
internal readonly record struct Trial(Score Score, UInt128 Broken, object? Cause);

/// <summary>A case, what may change in it, what is wanted of it and what it must keep to: a model as an objective function.</summary>
internal sealed record DesignProblem(CaseResult Start, IReadOnlyList<DesignVariable> Variables, Goal Goal, Limit[] Limits)
{
    public const int MaxConstraints = 64;

    // Any design that works ranks above any that does not, however many limits it breaks.
    private const double NoResult = 1e4;

    public Worker NewWorker() => new(
        Start, Variables.Select(variable => variable.Parameter), Limits.OfType<Constraint>().Select(limit => limit.Output).Append(Goal.Output));

    /// <summary>Evaluates a design, given as one input value for each variable.</summary>
    public Trial Try(Worker worker, ReadOnlySpan<double> values)
    {
        if (worker.Evaluate(values) != Status.Ok)
        {
            return new Trial(new Score(double.NaN, NoResult * (1 + worker.Outcome.Shortfall)), 0, worker.Cause);
        }

        double objective = Goal.Signed(worker[Goal.Output]), violation = 0;
        UInt128 broken = 0;
        for (int i = 0; i < Limits.Length; i++)
        {
            if (Limits[i].ExcessOf(worker.Outcome) is > 0 and double excess)
            {
                violation += Math.Log(1 + excess) + double.Epsilon;
                broken |= UInt128.One << i;
            }
        }

        return new Trial(new Score(objective, violation), broken, null);
    }

    public double[] ValuesAt(double[] point) => [.. Variables.Select((variable, i) => variable.ValueAt(point[i]))];

    public CaseResult CaseAt(double[] values) => Start.With(Variables.Select((variable, i) => (variable.Parameter, values[i])));
}
