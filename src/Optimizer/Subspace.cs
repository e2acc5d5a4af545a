namespace Geotherm.Optimizer;

/// <summary>The variables that a method moves, scaled to the unit cube. The others keep the values of an anchor point.</summary>
internal sealed class Subspace
{
    private readonly Variable[] variables;
    private readonly int[] slots;

    public Subspace(Variable[] variables, double[] anchor, Func<Variable, bool>? moves = null)
    {
        (this.variables, Anchor) = (variables, anchor);
        moves ??= _ => true;
        slots = [.. Enumerable.Range(0, variables.Length).Where(i => variables[i].IsFree && moves(variables[i]))];
    }

    public double[] Anchor { get; }

    public int Dimension => slots.Length;

    public IEnumerable<int> Axes => Enumerable.Range(0, Dimension);

    public Variable this[int axis] => variables[slots[axis]];

    /// <summary>Where an axis sits in a whole point.</summary>
    public int SlotOf(int axis) => slots[axis];

    /// <summary>The same box through another anchor, in which the chosen variables move.</summary>
    public Subspace Through(double[] anchor, Func<Variable, bool>? moves = null) => new(variables, anchor, moves);

    public double[] AnchorFractions() => [.. slots.Select(slot => variables[slot].FractionOf(Anchor[slot]))];

    public double[] PointAt(ReadOnlySpan<double> fractions)
    {
        double[] point = Anchor.AsSpan().ToArray();
        for (int axis = 0; axis < slots.Length; axis++)
        {
            point[slots[axis]] = this[axis].At(fractions[axis]);
        }

        return point;
    }

    /// <summary>A copy of a point with another value on one axis.</summary>
    public double[] With(double[] point, int axis, double value)
    {
        double[] changed = [.. point];
        changed[slots[axis]] = value;
        return changed;
    }
}
