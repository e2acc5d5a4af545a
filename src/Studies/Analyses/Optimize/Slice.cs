using Geotherm.Model;
using Geotherm.Studies.Execution;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>One value of a variable, and the objective there; NaN where the model has no result.</summary>
/// <param name="Value">The variable's value.</param>
/// <param name="Objective">The objective's value.</param>
/// <param name="IsAllowed">Whether the design works and keeps every limit.</param>
internal readonly record struct SlicePoint(double Value, double Objective, bool IsAllowed);

/// <summary>The objective along one variable, with all others at their best.</summary>
internal sealed class Slice
{
    /// <summary>A design within this share of the best value is about as good.</summary>
    public const double Tolerance = 0.01;

    /// <summary>How far past a guard that the best design touches a neighbour may be, in units of the guard's scale.</summary>
    public const double GuardSlack = 0.01;

    private readonly int _intervals, _halvings;
    private readonly DesignFunction _function;
    private readonly DesignProblem _problem;
    private readonly Objective _objective;
    private readonly double[] _values;
    private readonly int _index;
    private readonly SlicePoint _best;
    private readonly List<SlicePoint> _tried;
    private Limit[]? _touched;
    private int _asked;

    public Slice(DesignProblem problem, DesignFunction function, double[] best, int index, Effort effort,
        SlicePoint[]? tried = null)
    {
        _tried = [.. tried ?? []];
        (_function, _objective, _values, _index) = (function, problem.Objective, [.. best], index);
        (_intervals, _halvings) = effort.Slice;
        (_problem, Variable) = (problem, problem.Variables[index]);
        _best = At(best[index]);

        // The default ranges of a priced search reach far past every limit, and would leave the best design in one step.
        bool isCloseUp = Variable.IsDefault && problem.Start.IsPriced && Best > 0 && Best < (Variable.High - Variable.Low) / 2;
        var (low, high) = isCloseUp ? (Allowed(Best / 2), Allowed(1.5 * Best)) : (Variable.Low, Variable.High);
        var grid = Variable.IsRange ? Grid(Variable.Low, Variable.High).Concat(Grid(low, high)) : Variable.Options;
        List<SlicePoint> points = [.. grid.Append(Best).Distinct().Order().Select(At)];
        Points = points;
        int at = points.FindIndex(point => point.Value == Best);
        NearBest = Variable.IsRange ? (Edge(at, -1), Edge(at, +1)) : null;
        var telling = points.FindAll(point => (point.Value >= low && point.Value <= high) || IsAboutAsGood(point));
        Shown = isCloseUp ? points[points.IndexOf(telling[0])..(points.IndexOf(telling[^1]) + 1)] : points;

        // On a plateau a limit holds nothing back.
        double near = 1e-4 * (Variable.High - Variable.Low);
        bool IsFlatTowards(int side) =>
            points.ElementAtOrDefault(at + side) is { IsAllowed: true } next && next.Objective == _best.Objective;
        IsAtLow = Variable.IsRange && Best - Variable.Low <= near && !IsFlatTowards(+1);
        IsAtHigh = Variable.IsRange && Variable.High - Best <= near && !IsFlatTowards(-1);
    }

    public DesignVariable Variable { get; }

    /// <summary>The variable's value in the best design.</summary>
    public double Best => _best.Value;

    public IReadOnlyList<SlicePoint> Points { get; }

    /// <summary>Those that are worth drawing.</summary>
    public IReadOnlyList<SlicePoint> Shown { get; }

    /// <summary>The stretch around the best value that is allowed and about as good; null for a choice.</summary>
    public (double Low, double High)? NearBest { get; }

    /// <summary>The two ends of that stretch, or the options that are about as good.</summary>
    public IReadOnlyList<double> AboutAsGood =>
        NearBest is var (low, high) ? [low, high] : [.. Points.Where(IsAboutAsGood).Select(point => point.Value)];

    public bool IsAtLow { get; }

    public bool IsAtHigh { get; }

    public bool HasNoEffect => Points.Count > 1 && Points.All(point => point.Objective == _best.Objective);

    /// <summary>Whether the slice holds a clearly better design, which shows that the search stopped short.</summary>
    public bool ShowsBetter => Points.Any(point => point.IsAllowed && Loss(point) < -1e-3 * Math.Abs(_best.Objective));

    public bool IsAboutAsGood(SlicePoint point) => point.IsAllowed && Loss(point) <= Tolerance * Math.Abs(_best.Objective);

    /// <summary>The points in the order in which they were tried, from which a slice is made again with no evaluation.</summary>
    public static SlicePoint[] SaveOrRestore(Slice? slice, Checkpoint checkpoint) =>
        checkpoint.List<SlicePoint>([.. slice?._tried ?? []], point =>
        new(checkpoint.Number(point.Value), checkpoint.Number(point.Objective), checkpoint.Whole(point.IsAllowed ? 1 : 0) == 1));

    private double Loss(SlicePoint point) => _objective.Signed(point.Objective - _best.Objective);

    private IEnumerable<double> Grid(double low, double high) =>
        Enumerable.Range(0, _intervals + 1).Select(step => Allowed(double.Lerp(low, high, (double)step / _intervals)));

    private double Allowed(double value) =>
        Math.Clamp(Variable.Parameter.Kind == ParameterKind.Count ? Math.Round(value) : value, Variable.Low, Variable.High);

    private SlicePoint At(double value)
    {
        if (_asked == _tried.Count)
        {
            _values[_index] = value;
            var trial = _function.Try(_values);
            _touched ??= [.. _problem.Limits.Where(limit => limit is GuardLimit && limit.ExcessOf(_function) > -GuardSlack)];
            var point = new SlicePoint(value, _objective.Signed(trial.Score.Objective), trial.Score.IsFeasible);
            _tried.Add(point with { IsAllowed = point.IsAllowed || IsHarmless(point, trial) });
        }

        return _tried[_asked++];
    }

    /// <summary>
    /// From a design on a guard, almost any move crosses that by a hair. Unless the move gains by it, that is no reason to call
    /// the optimum sharp. Nor is it one that the move comes near a step.
    /// </summary>
    private bool IsHarmless(SlicePoint point, Trial trial) =>
        trial.Broken != 0 && Loss(point) >= -IdleChanges.LeastGain * Math.Abs(_best.Objective)
        && _problem.BrokenBy(trial).All(limit =>
            limit is SearchLimit || (_touched!.Contains(limit) && limit.ExcessOf(_function) <= GuardSlack));

    /// <summary>Walks from the best point to the last one that is about as good, and then bisects.</summary>
    private double Edge(int at, int side)
    {
        while (IsAboutAsGood(Points.ElementAtOrDefault(at + side)))
        {
            at += side;
        }

        double inside = Points[at].Value, outside = Points[Math.Clamp(at + side, 0, Points.Count - 1)].Value;
        for (
            int halving = 0;
            halving < _halvings && Allowed((inside + outside) / 2) is var middle && middle != inside && middle != outside;
            halving++)
        {
            (inside, outside) = IsAboutAsGood(At(middle)) ? (middle, outside) : (inside, middle);
        }

        return inside;
    }
}
