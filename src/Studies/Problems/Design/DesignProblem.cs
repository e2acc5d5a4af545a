using Geotherm.Model;
using Geotherm.Optimizer;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies;

/// <summary>A case, what may change in it, what is wanted of it and what it must keep to.</summary>
public sealed record DesignProblem
{
    internal const int MaxObjectives = 3, MaxConstraints = 64;

    // A trial has one bit for each.
    private const int MaxLimits = 128;

    /// <summary>Poses a problem whose designs also keep the guards of the model.</summary>
    /// <param name="start">The case.</param>
    /// <param name="variables">What may change.</param>
    /// <param name="objectives">One, or two or three to trade off.</param>
    /// <param name="constraints">What a design must keep to.</param>
    /// <exception cref="InputException">
    /// These make no sense for the case, or one is a statistic, which needs a request.
    /// </exception>
    public DesignProblem(
        Case start, IReadOnlyList<DesignVariable> variables, IReadOnlyList<Objective> objectives,
        params IReadOnlyList<Constraint> constraints)
        : this(start.Evaluate().UnlessInputError(), variables, objectives, constraints, draws: null,
            extrapolates: false)
    {
        var found = new Diagnostics();
        start.CheckVaried(variables.Select(variable => variable.Input), found);
        Check(objectives, constraints, hasUncertainInputs: false, found);
        found.ThrowIfErrors();
    }

    /// <summary>With no objective, the aim is the lowest levelized cost.</summary>
    internal DesignProblem(
        CaseResult start, IReadOnlyList<DesignVariable> variables, IReadOnlyList<Objective> objectives,
        IReadOnlyList<Constraint> constraints, CommonDraws? draws, bool extrapolates)
    {
        (Start, Variables, CommonDraws) = (start, [.. variables], draws);
        Objectives = objectives.Count > 0 ? [.. objectives] : [Objective.Minimize(start.Model.LevelizedCostOf(start.Inputs))];
        var guards = GuardLimit.For(start, Parameters);
        Limits = [.. constraints, .. guards.Where(limit => !extrapolates || !limit.Guard.IsLiftable)];
        if (Limits.Count > MaxLimits)
        {
            throw new InputException(TooLarge, null, $"the constraints and guards set more than {MaxLimits} limits.");
        }

        foreach (var measure in MeasuresOf(objectives, constraints))
        {
            start.Require(measure.Output, measure.At);
        }
    }

    /// <summary>The case that supplies every other input.</summary>
    public CaseResult Start { get; internal init; }

    /// <summary>What may change.</summary>
    public IReadOnlyList<DesignVariable> Variables { get; internal init; }

    /// <summary>One, or two or three to trade off.</summary>
    public IReadOnlyList<Objective> Objectives { get; internal init; }

    /// <summary>The user's constraints, then the model's guards.</summary>
    public IReadOnlyList<Limit> Limits { get; internal init; }

    /// <summary>The draws behind any statistic among the measures.</summary>
    internal CommonDraws? CommonDraws { get; init; }

    /// <summary>The default variables that a priced search leaves at the case's value, each with the reason.</summary>
    internal IReadOnlyList<(StudyInput Input, string Reason)> Held { get; init; } = [];

    internal Objective Objective => Objectives[0];

    internal Parameter[] Parameters => [.. Variables.Select(variable => variable.Parameter)];

    /// <summary>The levelized cost whose steps matter: the objective, if that is one.</summary>
    internal Output Cost => Objective.Output.IsLevelizedCost ? Objective.Output : Start.Model.LevelizedCostOf(Start.Inputs);

    /// <summary>As in "no design has ...".</summary>
    internal string ObjectiveNames => $"a value for {string.Join(" and ", Objectives.Select(objective => objective.Label))}";

    /// <summary>A search ends at the first feasible design, where only their existence is in question.</summary>
    internal bool WantsAnyDesign { get; init; }

    /// <summary>Where a search begins, if not at <see cref="Start"/>.</summary>
    internal double[]? Guess { get; init; }

    internal IEnumerable<Measure> Measures => MeasuresOf(Objectives, Limits.OfType<Constraint>());

    internal IReadOnlyList<Variable> SearchVariables =>
        [.. Variables.Select((variable, i) => variable.ToSearchVariable(Start, Guess?[i]))];

    /// <summary>The start's own value of each variable; NaN where it has none.</summary>
    internal double[] StartValues => [.. Variables.Select(variable => Start.ValueOf(variable.Parameter) ?? double.NaN)];

    /// <summary>The problem as a function of its variables, for one thread.</summary>
    public DesignFunction CreateFunction() => new(this);

    internal static IEnumerable<Measure> MeasuresOf(IEnumerable<Objective> objectives, IEnumerable<Constraint> constraints) =>
        objectives.Select(objective => objective.Measure).Concat(constraints.Select(constraint => constraint.Measure));

    internal static void Check(
        IReadOnlyList<Objective> objectives, IReadOnlyList<Constraint> constraints, bool hasUncertainInputs, Diagnostics found)
    {
        if (objectives.Count > MaxObjectives || objectives.DistinctBy(objective => objective.Label).Count() < objectives.Count)
        {
            found.Error(
                objectives.Count > MaxObjectives ? TooLarge : RepeatedSetting, objectives[^1].Measure.At,
                $"name at most {MaxObjectives} objectives, and each once.");
        }

        if (constraints.Count > MaxConstraints)
        {
            found.Error(TooLarge, constraints[0].Measure.At, $"there are more than {MaxConstraints} constraints.");
        }

        if (!hasUncertainInputs
            && MeasuresOf(objectives, constraints).FirstOrDefault(measure => measure.Statistic is not null) is { } statistic)
        {
            found.Error(
                MissingSetting, statistic.At, $"{statistic.Label} needs uncertain inputs.", new("Name them with {uncertain.}."));
        }
    }

    /// <summary>The problem that is left, for the first objective, when some inputs are not the optimizer's to choose.</summary>
    internal DesignProblem Holding(Func<Parameter, bool> isHeld) => this with
    {
        Objectives = [Objective],
        Variables = [.. Variables.Where(variable => !isHeld(variable.Parameter))],
        Limits = [.. Limits.Where(limit => limit is not SearchLimit)],
    };

    /// <summary>The problem of the designs near one, from which its search starts. A count may move by at least one.</summary>
    internal DesignProblem Around(double[] design, double share) => this with
    {
        Variables = [.. Variables.Select((variable, i) => variable.Around(design[i], share))],
        Guess = design,
    };

    internal DesignProblem Keeping(IEnumerable<Limit> more) => this with { Limits = [.. Limits, .. more] };

    /// <summary>Turns a point of the search into input values, in place.</summary>
    internal double[] ToValues(double[] point)
    {
        for (int i = 0; i < point.Length; i++)
        {
            point[i] = Variables[i].ValueAt(point[i]);
        }

        return point;
    }

    internal IEnumerable<Limit> BrokenBy(Trial trial) => Limits.Where((_, i) => ((trial.Broken >> i) & 1) != 0);

    internal CaseResult CaseAt(double[] values) => Start.With(Variables.Select((variable, i) => (variable.Parameter, values[i])));

    /// <summary>A new function that has just tried this design.</summary>
    internal DesignFunction FunctionAt(double[] values)
    {
        var function = CreateFunction();
        function.Try(values);
        return function;
    }

    /// <summary>The places of the variables in which a design differs from the start, in the order of their keys.</summary>
    internal int[] ChangedIn(double[] values) =>
    [
        .. StartValues.Index().Where(start => start.Item != values[start.Index]).Select(start => start.Index)
            .OrderBy(i => Variables[i].Parameter.Key, StringComparer.Ordinal),
    ];
}
