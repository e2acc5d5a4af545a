using Geotherm.Model;
using Geotherm.Studies.Execution;

namespace Geotherm.Studies.Analyses;

/// <summary>The limits that a point with a result is past.</summary>
[Flags]
internal enum Standing : byte
{
    None = 0,
    OutsideGuards = 1,

    /// <summary>Outside a guard that the starting case keeps.</summary>
    OutsideFirmGuards = 2,
    BreaksConstraint = 4,

    /// <summary>Outside a guard that holds even where extrapolation is allowed.</summary>
    BeyondSite = 8,
}

/// <summary>What a sweep finds, in flat arrays. A point's inputs follow from its number, so they are not stored.</summary>
internal sealed class SweepGrid
{
    private readonly double[] _numbers;
    private readonly int _width;

    public SweepGrid(IReadOnlyList<SweepAxis> axes, Output[] outputs, IReadOnlyList<StudyInput> design)
    {
        (Axes, Outputs, Design, _width) = (axes, outputs, design, outputs.Length + design.Count);
        Strides = [.. axes.Select((_, i) => axes.Skip(i + 1).Aggregate(1, (points, axis) => points * axis.Count))];
        int count = Strides[0] * axes[0].Count;
        (Statuses, Standings, Reasons, _numbers) = (
            new Status[count],
            new Standing[count],
            new string?[count],
            new double[count * _width]);
        Faults = new string?[count];
        Array.Fill(_numbers, double.NaN);
    }

    public IReadOnlyList<SweepAxis> Axes { get; }

    public Output[] Outputs { get; }

    public IReadOnlyList<StudyInput> Design { get; }

    public int[] Strides { get; }

    public Status[] Statuses { get; }

    public Standing[] Standings { get; }

    /// <summary>Without their numbers, so that points with the same cause share a string.</summary>
    public string?[] Reasons { get; }

    /// <summary>See <see cref="DesignFaults"/>.</summary>
    public string?[] Faults { get; }

    public int PlaceOf(int point, int axis) => point / Strides[axis] % Axes[axis].Count;

    /// <summary>The outputs, then the design.</summary>
    public ArraySegment<double> NumbersAt(int point) => new(_numbers, point * _width, _width);

    public double ValueAt(int point, Output output) => NumbersAt(point)[Array.IndexOf(Outputs, output)];

    /// <summary>
    /// The acceptable points from the best. As in an optimization, guards that the start breaks give way if they must.
    /// </summary>
    public IEnumerable<int> Ranked(Objective objective, bool allowsExtrapolation)
    {
        var points = Within(allowsExtrapolation ? Standing.BeyondSite : Standing.OutsideGuards);
        return (points.Any() ? points : Within(Standing.OutsideFirmGuards | Standing.BeyondSite))
            .OrderBy(point => objective.Signed(ValueAt(point, objective.Output)));

        IEnumerable<int> Within(Standing barred) => Enumerable.Range(0, Statuses.Length).Where(point =>
            (Standings[point] & (barred | Standing.BreaksConstraint)) == 0 && !double.IsNaN(ValueAt(point, objective.Output)));
    }

    public void SaveOrRestore(int point, Checkpoint checkpoint)
    {
        Statuses[point] = (Status)checkpoint.Whole((int)Statuses[point]);
        Standings[point] = (Standing)checkpoint.Whole((int)Standings[point]);
        Reasons[point] = checkpoint.Text(Reasons[point]);
        Faults[point] = checkpoint.Text(Faults[point]);
        checkpoint.Numbers(NumbersAt(point));
    }
}
