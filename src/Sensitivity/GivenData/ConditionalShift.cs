namespace Geotherm.Sensitivity.GivenData;

/// <summary>
/// How far the distribution of an output moves when an input is known to lie in one class. Both measures depend on ranks
/// alone, so they are read from a table of counts: the input's classes against slices of the output.
/// </summary>
internal sealed class ConditionalShift
{
    private const int PawnClasses = 10, PawnSlices = 200, DeltaSlices = 48, Folds = 5, Dummies = 24;

    /// <summary>In standard deviations of the dummies. It is above 3 because they are few, and skewed.</summary>
    private const double FloorDeviations = 3.5;

    private static readonly double[] Kernel = [1, 2, 3, 4, 5, 4, 3, 2, 1];

    private readonly int[] _pawnSlices, _deltaSlices, _folds;
    private readonly int _deltaClasses;
    private readonly Dictionary<string, double> _floors = [];

    public ConditionalShift(RankedColumn output)
    {
        _pawnSlices = output.Slices(PawnSlices);
        _deltaSlices = output.Slices(DeltaSlices);
        _deltaClasses = Math.Clamp((int)Math.Cbrt(_pawnSlices.Length), 2, 48);

        // Shuffled, because the order of a quasi-random sample has a pattern.
        _folds = [.. Enumerable.Range(0, _pawnSlices.Length).Select(i => i % Folds)];
        new Random(1).Shuffle(_folds);
    }

    public ImportanceMeasure Pawn(RankedColumn input) => Measure(nameof(Pawn), input.Classes(PawnClasses), MedianDistance);

    public ImportanceMeasure Delta(RankedColumn input) => Measure(nameof(Delta), input.Classes(_deltaClasses), MeanSeparation);

    // A dummy is the input shuffled: it has the same ties, and no effect. Inputs with classes of the same sizes share a floor.
    private ImportanceMeasure Measure(string name, int[] classes, Func<int[], int[], double> index)
    {
        int[] sizes = new int[classes.Max() + 1];
        Array.ForEach(classes, each => sizes[each]++);
        string key = $"{name} {string.Join(' ', sizes)}";
        if (!_floors.TryGetValue(key, out double floor))
        {
            int[] dummy = [.. classes];
            var random = new Random(2);
            double[] noise = new double[Dummies];
            foreach (ref double value in noise.AsSpan())
            {
                random.Shuffle(dummy);
                value = index(dummy, sizes);
            }

            double mean = noise.Average();
            double deviation = Math.Sqrt(noise.Sum(value => (value - mean) * (value - mean)) / (Dummies - 1));
            _floors[key] = floor = Math.Max(0, mean) + (FloorDeviations * deviation);
        }

        return new(Math.Clamp(index(classes, sizes), 0, 1), floor);
    }

    /// <summary>The median over the classes of the Kolmogorov-Smirnov distance (Pianosi and Wagener 2018).</summary>
    private double MedianDistance(int[] classes, int[] sizes)
    {
        var counts = new int[sizes.Length, PawnSlices];
        int[] totals = new int[PawnSlices];
        for (int i = 0; i < classes.Length; i++)
        {
            counts[classes[i], _pawnSlices[i]]++;
            totals[_pawnSlices[i]]++;
        }

        var distances = new List<double>();
        foreach (int group in Enumerable.Range(0, sizes.Length).Where(group => sizes[group] > 0))
        {
            double widest = 0, within = 0, overall = 0;
            for (int slice = 0; slice < PawnSlices; slice++)
            {
                within += counts[group, slice];
                overall += totals[slice];
                widest = Math.Max(widest, Math.Abs((within / sizes[group]) - (overall / classes.Length)));
            }

            distances.Add(widest);
        }

        distances.Sort();
        return 0.5 * (distances[(distances.Count - 1) / 2] + distances[distances.Count / 2]);
    }

    /// <summary>
    /// Half the mean area between the conditional density and the overall one (Borgonovo 2007), which is the probability gained
    /// where the first is higher. Finding that region and measuring the gain on the same samples would count noise as gain, so
    /// each fold is measured on the region that the other folds show.
    /// </summary>
    private double MeanSeparation(int[] classes, int[] sizes)
    {
        var excess = new double[Folds, sizes.Length, DeltaSlices];
        var inClass = new double[Folds, sizes.Length];
        var inSlice = new double[Folds, DeltaSlices];
        var inFold = new double[Folds];
        for (int i = 0; i < classes.Length; i++)
        {
            int fold = _folds[i];
            excess[fold, classes[i], _deltaSlices[i]]++;
            inClass[fold, classes[i]]++;
            inSlice[fold, _deltaSlices[i]]++;
            inFold[fold]++;
        }

        double gain = 0;
        Span<double> allFolds = stackalloc double[DeltaSlices], otherFolds = stackalloc double[DeltaSlices];
        for (int group = 0; group < sizes.Length; group++)
        {
            allFolds.Clear();
            for (int fold = 0; fold < Folds; fold++)
            {
                for (int slice = 0; slice < DeltaSlices; slice++)
                {
                    excess[fold, group, slice] -= inClass[fold, group] * inSlice[fold, slice] / Math.Max(1, inFold[fold]);
                    allFolds[slice] += excess[fold, group, slice];
                }
            }

            for (int fold = 0; fold < Folds; fold++)
            {
                for (int slice = 0; slice < DeltaSlices; slice++)
                {
                    otherFolds[slice] = allFolds[slice] - excess[fold, group, slice];
                }

                for (int slice = 0; slice < DeltaSlices; slice++)
                {
                    gain += Smoothed(otherFolds, slice) > 0 ? excess[fold, group, slice] : 0;
                }
            }
        }

        return gain / classes.Length;
    }

    private static double Smoothed(ReadOnlySpan<double> values, int centre)
    {
        double sum = 0;
        int first = centre - (Kernel.Length / 2);
        for (int i = Math.Max(0, first); i < Math.Min(values.Length, first + Kernel.Length); i++)
        {
            sum += Kernel[i - first] * values[i];
        }

        return sum;
    }
}
