using Geotherm.Optimizer;

namespace Geotherm.Studies.Problems;

/// <summary>A case, what may change in it, what is wanted of it and what it must keep to.</summary>
/// <param name="Start">The case.</param>
/// <param name="Variables">What may change.</param>
/// <param name="Goals">One goal, or two or three to trade off.</param>
/// <param name="Limits">The user's constraints, then the model's guards.</param>
/// <param name="CommonDraws">The draws behind any statistic among the measures.</param>
internal sealed record DesignProblem(
    CaseResult Start, IReadOnlyList<DesignVariable> Variables, IReadOnlyList<Goal> Goals, Limit[] Limits, CommonDraws? CommonDraws)
{
    public const int MaxConstraints = 64;

    public Goal Goal => Goals[0];

    /// <summary>As in "no design has ...".</summary>
    public string GoalNames => $"a value for {string.Join(" and ", Goals.Select(goal => goal.Label))}";

    /// <summary>A search ends at the first feasible design, where only their existence is in question.</summary>
    public bool WantsAnyDesign { get; init; }

    /// <summary>Where a search begins, if not at <see cref="Start"/>.</summary>
    public double[]? Guess { get; init; }

    public IEnumerable<Measure> Measures =>
        Goals.Select(goal => goal.Measure).Concat(Limits.OfType<Constraint>().Select(limit => limit.Measure));

    public IReadOnlyList<Variable> SearchVariables =>
        [.. Variables.Select((variable, i) => variable.ToSearchVariable(Start, Guess?[i]))];

    /// <summary>The start's own value of each variable; NaN where it has none.</summary>
    public double[] StartValues => [.. Variables.Select(variable => Start.ValueOf(variable.Parameter) ?? double.NaN)];

    /// <summary>Turns a point of the search into input values, in place.</summary>
    public double[] ToValues(double[] point)
    {
        for (int i = 0; i < point.Length; i++)
        {
            point[i] = Variables[i].ValueAt(point[i]);
        }

        return point;
    }

    public IEnumerable<Limit> BrokenBy(Trial trial) => Limits.Where((_, i) => ((trial.Broken >> i) & 1) != 0);

    public CaseResult CaseAt(double[] values) => Start.With(Variables.Select((variable, i) => (variable.Parameter, values[i])));

    /// <summary>A new worker that has just tried this design.</summary>
    public DesignFunction WorkerAt(double[] values)
    {
        var worker = new DesignFunction(this);
        worker.Try(values);
        return worker;
    }
}
