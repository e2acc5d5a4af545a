namespace Geotherm.Studies.Analyses;

/// <summary>A point of a curve. <paramref name="Y"/> is NaN where the curve has no value.</summary>
internal readonly record struct Sample(double X, double Y);

/// <summary>Two places on a curve, the lower first.</summary>
internal readonly record struct Stretch(Sample From, Sample To);

/// <summary>
/// Finds everywhere that a function meets a target. Cost curves have steps, holes and poles, on which a root finder converges as
/// happily as on a root. So each change between below, on, above and no value is bisected down to neighbouring numbers, and only
/// then judged.
/// </summary>
internal sealed class Scan
{
    // Places closer than this share are one place.
    private const double SameShare = 1e-9;

    private readonly Dictionary<double, double> _known = [];
    private readonly Func<double, double> _function;
    private readonly double _target, _finest;
    private readonly bool _isWhole;
    private readonly ScanEffort _effort;

    /// <param name="function">NaN where it has no value.</param>
    /// <param name="target">The value sought.</param>
    /// <param name="low">The least argument.</param>
    /// <param name="high">The greatest.</param>
    /// <param name="isWhole">Whether it takes only whole numbers.</param>
    /// <param name="own">An argument worth a look, since the function is likely to have a value there.</param>
    /// <param name="effort">How closely to look.</param>
    public Scan(
        Func<double, double> function,
        double target,
        double low,
        double high,
        bool isWhole,
        double own,
        ScanEffort effort)
    {
        _effort = effort;
        (_function, _target, _isWhole, _finest) = (
            function,
            target,
            isWhole,
            Math.Max(1e-30, effort.Resolution * effort.Resolution) * (high - low));

        // An input's own limits often span many decades, with all that matters near the low end.
        var shares = Enumerable.Range(0, effort.EvenSteps).Select(i => (double)i / effort.EvenSteps)
            .Concat(Enumerable.Range(1, effort.Decades * effort.StepsPerDecade)
                .Select(i => Math.Pow(10, -(double)i / effort.StepsPerDecade)));
        foreach (double x in shares.Select(share => low + (share * (high - low))).Append(high).Append(own))
        {
            At(Math.Clamp(isWhole ? Math.Round(x) : x, low, high));
        }

        Grid = Sorted();
        SearchDips();
        var samples = Sorted();
        for (int i = 1; i < samples.Length; i++)
        {
            Bisect(samples[i - 1], samples[i]);
        }

        Samples = Sorted();
        Nearest = Samples
            .Where(sample => !double.IsNaN(sample.Y))
            .Select(sample => (Sample?)sample)
            .MinBy(sample => Miss(sample!.Value));
        Judge();
    }

    /// <summary>The first, coarse look.</summary>
    public Sample[] Grid { get; }

    /// <summary>Every point evaluated, in rising order.</summary>
    public Sample[] Samples { get; }

    /// <summary>
    /// Where the target is met: at a point, or all along a level stretch. Of whole numbers, the first to reach it.
    /// </summary>
    public List<Stretch> Crossings { get; } = [];

    /// <summary>Neighbours on either side of the target, with nothing between them.</summary>
    public List<Stretch> Jumps { get; } = [];

    /// <summary>Where the function has no value.</summary>
    public List<Stretch> Gaps { get; } = [];

    /// <summary>The point that comes nearest to the target; null if none has a value.</summary>
    public Sample? Nearest { get; }

    private double Tolerance => _effort.StepShare * Math.Max(1, Math.Abs(_target));

    /// <summary>Whether the function is on one side of the target before a gap, and on the other after it.</summary>
    public bool PassesIn(Stretch gap)
    {
        int before = Array.FindIndex(Samples, sample => sample.X == gap.From.X) - 1;
        int after = Array.FindIndex(Samples, sample => sample.X == gap.To.X) + 1;
        return before >= 0 && after < Samples.Length && Side(Samples[before]) * Side(Samples[after]) < 0;
    }

    /// <summary>Whether a jump is by way of infinity, as far as doubles can tell.</summary>
    public bool IsPole(Stretch jump) => Math.Max(Miss(jump.From), Miss(jump.To)) > 1e11 * Math.Max(1, Math.Abs(_target));

    private static bool AreSame(double a, double b) => Math.Abs(a - b) <= SameShare * Math.Max(Math.Abs(a), Math.Abs(b));

    private Sample At(double x) => new(x, _known.TryGetValue(x, out double y) ? y : _known[x] = _function(x));

    private Sample[] Sorted() => [.. _known.Select(pair => new Sample(pair.Key, pair.Value)).OrderBy(sample => sample.X)];

    private int? Side(Sample sample) => double.IsNaN(sample.Y) ? null : sample.Y.CompareTo(_target);

    private double Miss(Sample sample) => double.IsNaN(sample.Y) ? double.PositiveInfinity : Math.Abs(sample.Y - _target);

    private Sample? Between(Sample a, Sample b)
    {
        double middle = a.X + ((b.X - a.X) / 2);
        middle = _isWhole ? Math.Floor(middle) : middle;
        double finest = _isWhole ? 0 : Math.Max(_finest, _effort.Resolution * Math.Abs(middle));
        return middle > a.X && middle < b.X && b.X - a.X > finest && _known.Count < _effort.MaxSamples ? At(middle) : null;
    }

    /// <summary>Where the curve turns back short of the target, it may have crossed twice between grid points.</summary>
    private void SearchDips()
    {
        var dips =
            from i in Enumerable.Range(0, Grid.Length)
            let dip = (Left: Grid[Math.Max(i - 1, 0)], Best: Grid[i], Right: Grid[Math.Min(i + 1, Grid.Length - 1)])
            where
                Miss(dip.Best) <= Math.Min(Miss(dip.Left), Miss(dip.Right))
                && Miss(dip.Best) < Math.Max(Miss(dip.Left), Miss(dip.Right))
            orderby Miss(dip.Best)
            select dip;
        foreach (var dip in dips.Take(_effort.MaxDips))
        {
            var (left, best, right) = dip;
            while (Side(left) * Side(best) is not <= 0 && Side(right) * Side(best) is not <= 0 && !AreSame(left.X, right.X)
                && (best.X - left.X > right.X - best.X ? Between(left, best) : Between(best, right)) is { } probe)
            {
                bool isBetter = Miss(probe) < Miss(best);
                (left, best, right) = probe.X < best.X
                    ? (isBetter ? (left, probe, best) : (probe, best, right))
                    : (isBetter ? (best, probe, right) : (left, best, probe));
            }
        }
    }

    private void Bisect(Sample a, Sample b)
    {
        if (Side(a) != Side(b) && Between(a, b) is { } middle)
        {
            Bisect(a, middle);
            Bisect(middle, b);
        }
    }

    private void Judge()
    {
        for (int first = 0, last = 0; first < Samples.Length; first = ++last)
        {
            var from = Samples[first];
            while (last + 1 < Samples.Length && Side(Samples[last + 1]) == Side(from))
            {
                last++;
            }

            if (Side(from) is null)
            {
                Gaps.Add(new(from, Samples[last]));
            }
            else if (Side(from) == 0)
            {
                AddCrossing(from, Samples[last]);
            }
            else if (first > 0 && Samples[first - 1] is var before && Side(before) == -Side(from))
            {
                if (_isWhole || Math.Abs(from.Y - before.Y) <= Tolerance)
                {
                    var point = _isWhole || Miss(from) <= Miss(before) ? from : before;
                    AddCrossing(point, point);
                }
                else
                {
                    Jumps.Add(new(before, from));
                }
            }
        }

        // A curve may touch the target, or end on it, and miss by rounding alone.
        if (Crossings.Count == 0 && Nearest is { } nearest && Miss(nearest) <= 1e-12 * Math.Abs(_target))
        {
            AddCrossing(nearest, nearest);
        }
    }

    /// <summary>Rounding noise makes a curve cross several times within a hair; those are one crossing.</summary>
    private void AddCrossing(Sample from, Sample to)
    {
        if (Crossings.Count > 0 && AreSame(Crossings[^1].To.X, from.X))
        {
            from = Crossings[^1].From;
            Crossings.RemoveAt(Crossings.Count - 1);
        }

        var best = Miss(from) <= Miss(to) ? from : to;
        Crossings.Add(AreSame(from.X, to.X) ? new(best, best) : new(from, to));
    }
}
