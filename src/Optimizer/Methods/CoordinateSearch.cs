namespace Geotherm.Optimizer.Methods;

/// <summary>
/// Moves one variable at a time, with a longer step after a gain and a shorter one after a loss. It learns nothing about
/// how variables interact, and so is the quickest to gain when there are only a few evaluations for each.
/// </summary>
internal static class CoordinateSearch
{
    private const double FirstStep = 0.25;
    private const int MostSweeps = 6;

    public static IEnumerable<Batch> Minimize(Run run, Subspace box)
    {
        double[] steps = [.. box.Axes.Select(_ => FirstStep)];
        for (int turn = 0; turn < MostSweeps * box.Dimension && !run.IsSpent; turn++)
        {
            int axis = turn % box.Dimension;
            (Variable variable, Candidate before) = (box[axis], run.Best);
            double value = before.Point[box.SlotOf(axis)];
            double length = Math.Max(Math.Abs(steps[axis]), variable.IsDiscrete ? 1 / variable.Width : 0);
            for (int side = 0; side < 2 && run.Best == before; side++)
            {
                steps[axis] = Math.CopySign(length, side == 0 ? steps[axis] : -steps[axis]);
                double moved = variable.At(variable.FractionOf(value) + steps[axis]);
                if (moved != value)
                {
                    yield return run.Evaluate(box.With(before.Point, axis, moved));
                }
            }

            steps[axis] = run.Best == before ? -steps[axis] / 3 : Math.Clamp(2 * steps[axis], -0.5, 0.5);
        }
    }
}
