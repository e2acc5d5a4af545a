namespace Geotherm.Optimizer.Methods;

/// <summary>Points that cover each axis evenly (McKay, Beckman and Conover 1979).</summary>
internal static class LatinHypercube
{
    public static double[][] Sample(Subspace space, int count, SplitMix random) =>
        Array.ConvertAll(Fractions(space.Dimension, count, random), fractions => space.PointAt(fractions));

    public static double[][] Fractions(int dimension, int count, SplitMix random)
    {
        var points = new double[count][];
        for (int stratum = 0; stratum < count; stratum++)
        {
            points[stratum] = new double[dimension];
            for (int axis = 0; axis < dimension; axis++)
            {
                int other = random.Below(stratum + 1);
                points[stratum][axis] = points[other][axis];
                points[other][axis] = (stratum + random.Uniform()) / count;
            }
        }

        return points;
    }
}
