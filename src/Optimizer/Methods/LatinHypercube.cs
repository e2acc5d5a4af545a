namespace Geotherm.Optimizer.Methods;

/// <summary>Points that cover each axis evenly (McKay, Beckman and Conover 1979).</summary>
internal static class LatinHypercube
{
    public static double[][] Sample(Subspace space, int count, SplitMix random)
    {
        int n = space.Dimension;
        var fractions = new double[count * n];
        for (int axis = 0; axis < n; axis++)
        {
            for (int stratum = 0; stratum < count; stratum++)
            {
                int other = random.Below(stratum + 1);
                fractions[stratum * n + axis] = fractions[other * n + axis];
                fractions[other * n + axis] = (stratum + random.Uniform()) / count;
            }
        }

        var points = new double[count][];
        for (int i = 0; i < count; i++)
        {
            points[i] = space.PointAt(fractions.AsSpan(i * n, n));
        }

        return points;
    }
}
