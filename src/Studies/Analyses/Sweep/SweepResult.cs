using Geotherm.Model;
using Geotherm.Studies.Analyses;

namespace Geotherm.Studies;

/// <summary>The outputs over a grid. Its points are numbered from 0, with the last input changing fastest.</summary>
public sealed class SweepResult : AnalysisResult
{
    private readonly SweepGrid _grid;

    internal SweepResult(Case start, SweepGrid grid, Objective objective, bool allowsExtrapolation, int? best)
        : base(start)
    {
        (_grid, Objective, AllowsExtrapolation) = (grid, objective, allowsExtrapolation);
        Inputs = [.. grid.Axes.Select(axis => axis.Input)];
        Best = best;
    }

    /// <summary>The inputs swept.</summary>
    public IReadOnlyList<StudyInput> Inputs { get; }

    /// <summary>The outputs analysed.</summary>
    public IReadOnlyList<Output> Outputs => _grid.Outputs;

    /// <summary>The variables retuned at every point; empty for a fixed design.</summary>
    public IReadOnlyList<StudyInput> Design => _grid.Design;

    /// <summary>The number of points.</summary>
    public int Count => Statuses.Length;

    /// <summary>The best point among those that an optimization would accept; null if there is none.</summary>
    public int? Best { get; }

    /// <summary>What "best" means.</summary>
    public Objective Objective { get; }

    internal bool AllowsExtrapolation { get; }

    internal IReadOnlyList<SweepAxis> Axes => _grid.Axes;

    internal Status[] Statuses => _grid.Statuses;

    internal Standing[] Standings => _grid.Standings;

    /// <summary>The value of each of <see cref="Inputs"/>.</summary>
    public IReadOnlyList<double> InputsAt(int point) => point >= 0 && point < Count
        ? [.. Axes.Select((axis, i) => axis.Values[PlaceOf(point, i)])]
        : throw new ArgumentOutOfRangeException(nameof(point), $"The sweep has {Count} points.");

    /// <summary>The value of each of <see cref="Outputs"/>; NaN without a result.</summary>
    public IReadOnlyList<double> OutputsAt(int point) => _grid.NumbersAt(point)[..Outputs.Count];

    /// <summary>The value of each of <see cref="Design"/>; NaN without a result.</summary>
    public IReadOnlyList<double> DesignAt(int point) => _grid.NumbersAt(point)[Outputs.Count..];

    /// <summary>Whether the case has a result at a point.</summary>
    public Status StatusAt(int point) => Statuses[point];

    /// <summary>Why it has none.</summary>
    public string? ReasonAt(int point) => _grid.Reasons[point];

    /// <summary>Whether a point is outside a range in which the model can be trusted.</summary>
    public bool IsOutsideGuardsAt(int point) => Standings[point].HasFlag(Standing.OutsideGuards);

    /// <summary>Whether a point breaks a constraint of the optimization.</summary>
    public bool BreaksConstraintAt(int point) => Standings[point].HasFlag(Standing.BreaksConstraint);

    internal int PlaceOf(int point, int axis) => _grid.PlaceOf(point, axis);

    internal int Moved(int point, int axis, int place) => point + ((place - PlaceOf(point, axis)) * _grid.Strides[axis]);

    /// <summary>Whether a point has a result, but not that output.</summary>
    internal bool Lacks(int point, int output) => Statuses[point] == Status.Ok && double.IsNaN(_grid.NumbersAt(point)[output]);

    internal double ObjectiveAt(int point) => _grid.ValueAt(point, Objective.Output);

    /// <summary>The acceptable points from the best.</summary>
    internal IEnumerable<int> Ranked() => _grid.Ranked(Objective, AllowsExtrapolation);
}
