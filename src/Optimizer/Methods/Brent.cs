namespace Geotherm.Optimizer.Methods;

/// <summary>
/// Brent's method for one variable: parabolas where the function allows them, golden sections elsewhere. A scan of the range
/// comes first, to bracket the best valley and to find the feasible part.
/// </summary>
internal static class Brent
{
    private const int ScanIntervals = 16;
    private const int FinestScanIntervals = 1024;
    private const double Tolerance = 1e-10;
    private static readonly double GoldenShare = (3 - Math.Sqrt(5)) / 2;

    public static IEnumerable<Batch> FromGuess(SearchState state) => state.Space.Dimension <= 1
        ? Minimize(state.BeginStart(), state.Space)
        : throw new ArgumentException(
            $"Brent's method searches one variable, but {state.Space.Dimension} are free. Choose another method.");

    private static IEnumerable<Batch> Minimize(Run run, Subspace line)
    {
        yield return run.Evaluate(line.Anchor);
        if (line.Dimension == 0)
        {
            yield break;
        }

        var seen = new HashSet<double> { line.Anchor[line.SlotOf(0)] };
        int intervals = line[0].Kind == VariableKind.Categorical ? (int)line[0].Width : ScanIntervals;
        do
        {
            double spacing = 1.0 / intervals;
            IEnumerable<Batch> refine = line[0].IsDiscrete ? Zoom(run, line, spacing, seen) : Descend(run, line, spacing);
            foreach (Batch batch in Scan(run, line, 0, 1, intervals, seen).Concat(refine))
            {
                yield return batch;
            }

            intervals *= 4;
        }
        while (!run.Best.Score.IsFeasible && intervals is > 0 and <= FinestScanIntervals);
    }

    private static double BestFraction(Run run, Subspace line) => line[0].FractionOf(run.Best.Point[line.SlotOf(0)]);

    private static IEnumerable<Batch> Scan(Run run, Subspace line, double low, double high, int intervals, HashSet<double> seen)
    {
        // Half a step in, a discrete value is safe from rounding down.
        double offset = line[0].IsDiscrete ? 0.5 / line[0].Width : 0;
        double[][] points =
        [
            .. Enumerable.Range(0, intervals + 1).Select(i => line.PointAt([low + offset + (high - low) * i / intervals]))
                .Where(point => seen.Add(point[line.SlotOf(0)])),
        ];
        if (points.Length > 0)
        {
            yield return run.Evaluate(points);
        }
    }

    /// <summary>Ever finer scans around the best whole number. Rounding would flatten Brent's parabolas.</summary>
    private static IEnumerable<Batch> Zoom(Run run, Subspace line, double reach, HashSet<double> seen)
    {
        for (; reach * line[0].Width > 0.5; reach /= 2)
        {
            double centre = BestFraction(run, line) - 0.5 / line[0].Width;
            foreach (Batch batch in Scan(run, line, centre - reach, centre + reach, 4, seen))
            {
                yield return batch;
            }
        }
    }

    private static IEnumerable<Batch> Descend(Run run, Subspace line, double reach)
    {
        Probe best = new(BestFraction(run, line), run.Best.Score), second = best, third = best;
        double low = Math.Max(0, best.At - reach), high = Math.Min(1, best.At + reach), step = 0, earlierStep = 0;
        while (Math.Max(best.At - low, high - best.At) > 2 * Tolerance)
        {
            double longerSide = (best.At < (low + high) / 2 ? high : low) - best.At;
            double toVertex = StepToVertex(best, second, third);
            bool trusted = Math.Abs(toVertex) < Math.Abs(earlierStep) / 2
                && toVertex > low - best.At && toVertex < high - best.At;
            (earlierStep, step) = trusted ? (step, toVertex) : (longerSide, GoldenShare * longerSide);
            if (Math.Min(Math.Abs(step), Math.Min(best.At + step - low, high - best.At - step)) < Tolerance)
            {
                step = Math.CopySign(Tolerance, longerSide);
            }

            Batch batch = run.Evaluate(line.PointAt([best.At + step]));
            yield return batch;

            var trial = new Probe(best.At + step, batch.Scores[0]);
            if (trial.Score.IsBetterThan(best.Score))
            {
                (low, high) = step > 0 ? (best.At, high) : (low, best.At);
                (best, second, third) = (trial, best, second);
                continue;
            }

            (low, high) = step > 0 ? (low, trial.At) : (trial.At, high);
            if (!second.Score.IsBetterThan(trial.Score) || second.At == best.At)
            {
                (second, third) = (trial, second);
            }
            else if (!third.Score.IsBetterThan(trial.Score) || third.At == best.At || third.At == second.At)
            {
                third = trial;
            }
        }
    }

    /// <summary>From the best probe to the vertex of the parabola through all three. NaN if there is none.</summary>
    private static double StepToVertex(Probe best, Probe second, Probe third)
    {
        double toSecond = second.At - best.At, toThird = third.At - best.At;
        double one = toSecond * (third.Height - best.Height), other = toThird * (second.Height - best.Height);
        return (toSecond * one - toThird * other) / (2 * (one - other));
    }

    private readonly record struct Probe(double At, Score Score)
    {
        public double Height => Score.IsFeasible ? Score.Objective : double.NaN;
    }
}
