namespace Geotherm.Optimizer.Methods;

/// <summary>Chooses the points of one search, and never the same one twice.</summary>
internal sealed class BayesianAcquisition(Subspace space, SplitMix random)
{
    private const int MostBlindDraws = 5000;

    private readonly List<double[]> taken = [space.Anchor];

    /// <summary>Reserves the point at these fractions. False if it has been asked for already.</summary>
    public bool TryTake(double[] fractions)
    {
        double[] point = space.PointAt(fractions);
        bool isNew = !IsTaken(point);
        if (isNew)
        {
            taken.Add(point);
        }

        return isNew;
    }

    /// <summary>Moves fractions into the box, and those of whole numbers to the middle of their shares.</summary>
    public double[] Snap(double[] fractions)
    {
        for (int axis = 0; axis < fractions.Length; axis++)
        {
            Variable variable = space[axis];
            double fraction = Math.Clamp(fractions[axis], 0, 1);
            fractions[axis] = variable.IsDiscrete ? variable.FractionOf(variable.At(fraction)) : fraction;
        }

        return fractions;
    }

    /// <summary>
    /// The most promising new point within reach of a centre: the best of a random sample, improved by a (1+1) evolution
    /// strategy. Null once a box of whole numbers has no point left.
    /// </summary>
    public double[]? Take(BayesianSurrogate surrogate, double[] centre, double[] reach)
    {
        double[] low = [.. centre.Zip(reach, (middle, half) => Math.Max(0, middle - half))];
        double[] high = [.. centre.Zip(reach, (middle, half) => Math.Min(1, middle + half))];
        double[]? best = null;
        double most = double.NegativeInfinity;
        for (int draw = 0; draw < 30 + 5 * space.Dimension; draw++)
        {
            Offer(draw % 3 == 0 ? Near(centre, Math.Pow(0.003, random.Uniform())) : Between(low, high));
        }

        double step = 0.1;
        for (int move = 0; best is not null && move < 40 + 10 * space.Dimension; move++)
        {
            step = Offer(Near(best, step)) ? Math.Min(1.6 * step, 0.5) : 0.9 * step;
        }

        return best is not null && TryTake(best) ? best : TakeAny();

        bool Offer(double[] fractions)
        {
            double promise = surrogate.LogPromise(fractions);
            bool isGain = promise > most && !IsTaken(space.PointAt(fractions));
            (best, most) = isGain ? (fractions, promise) : (best, most);
            return isGain;
        }

        double[] Near(double[] origin, double size)
        {
            double[] moved = [.. origin];
            int jumping = random.Below(2 * moved.Length);
            for (int axis = 0; axis < moved.Length; axis++)
            {
                // Small steps would never change a whole number, so now and then one of them jumps.
                bool jumps = axis == jumping && space[axis].IsDiscrete;
                double length = jumps ? 1 / space[axis].Width : size * Math.Min(reach[axis], surrogate.Kernel.Length(axis));
                moved[axis] = jumps && space[axis].Kind == VariableKind.Categorical
                    ? random.Uniform()
                    : Math.Clamp(origin[axis] + length * random.Normal(), low[axis], high[axis]);
            }

            return Snap(moved);
        }
    }

    private double[]? TakeAny()
    {
        double[] low = new double[space.Dimension], high = Array.ConvertAll(low, _ => 1.0);
        return Enumerable.Range(0, MostBlindDraws).Select(_ => Between(low, high)).FirstOrDefault(TryTake);
    }

    private double[] Between(double[] low, double[] high) => Snap([.. low.Zip(high, (a, b) => a + (b - a) * random.Uniform())]);

    private bool IsTaken(double[] point) => taken.Exists(other => other.AsSpan().SequenceEqual(point));
}
