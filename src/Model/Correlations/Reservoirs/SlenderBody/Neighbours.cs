using System.Runtime.CompilerServices;
using Geotherm.Model.Numerics;

namespace Geotherm.Model.Reservoirs.SlenderBody;

/// <summary>An element whose wall is cooled, one that cools it, and the distance between their centres.</summary>
internal readonly record struct Pair(int Target, int Source, double DistanceM);

/// <summary>Which elements cool which. The pairs are ordered by target.</summary>
internal sealed class Neighbours(LoopMesh mesh)
{
    public const int MaxPairs = 200_000;

    // A sort key holds the distance in micrometres above the element's number, so that ties go to the lower number.
    private const int NumberBits = 12;

    private readonly Series _x = new(), _y = new(), _depth = new(), _distanceM = new();
    private Pair[] _pairs = [];
    private long[] _keys = [];
    private double[] _leastM = [], _greatestM = [];

    public ReadOnlySpan<Pair> Pairs => _pairs.AsSpan(0, Count);

    /// <summary>How many pairs there are, or would be if the limit allowed it.</summary>
    public int Count { get; private set; }

    /// <summary>The neighbours of each element, nearest first, if they are ranked; otherwise 0.</summary>
    public int Ranks { get; private set; }

    /// <summary>The least distance between two centres, as found by <see cref="CountRanks"/>.</summary>
    public double ClosestM { get; private set; }

    /// <summary>Takes every pair that lies within the distance, give or take half the source. False if too many do.</summary>
    [MethodImpl(Lanes.Loop)]
    public bool TryTakeWithin(double reachM)
    {
        Locate();
        (Count, Ranks) = (0, 0);
        var elements = mesh.Elements;
        var pairs = Scratch.Take(ref _pairs, Math.Min(MaxPairs, mesh.Count * mesh.Count));
        for (int a = 0; a < elements.Length; a++)
        {
            var distanceM = DistancesFrom(a);
            for (int b = 0; b < elements.Length; b++)
            {
                if (distanceM[b] - (elements[b].LengthM / 2) < reachM && Count++ < MaxPairs)
                {
                    pairs[Count - 1] = new Pair(a, b, distanceM[b]);
                }
            }
        }

        return Count <= MaxPairs;
    }

    /// <summary>The ranks that some element has within the first distance, or all within the second; at least 2.</summary>
    [MethodImpl(Lanes.Loop)]
    public int CountRanks(double someWithinM, double allWithinM)
    {
        Locate();
        double most = 2, fewest = mesh.Count;
        Lanes closestM = double.PositiveInfinity;
        for (int a = 0; a < mesh.Count; a++)
        {
            DistancesFrom(a);
            Lanes some = 0, all = 0;
            foreach (var distanceM in _distanceM.Blocks)
            {
                some += Lanes.IfLess(distanceM, someWithinM, 1, 0);
                all += Lanes.IfLess(allWithinM, distanceM, 0, 1);
                closestM = Lanes.Min(closestM, distanceM);
            }

            (most, fewest) = (Math.Max(most, Lanes.Sum(some)), Math.Min(fewest, Lanes.Sum(all)));
        }

        ClosestM = Series.Least(closestM);
        return (int)Math.Max(most, fewest);
    }

    /// <summary>Takes the same number of nearest neighbours for every element. False if that makes too many pairs.</summary>
    [MethodImpl(Lanes.Loop)]
    public bool TryTakeNearest(int ranks)
    {
        (Count, Ranks) = (mesh.Count * ranks, ranks);
        if (Count > MaxPairs)
        {
            return false;
        }

        var pairs = Scratch.Take(ref _pairs, Count);
        var keys = Scratch.Take(ref _keys, mesh.Count);
        Scratch.Take(ref _leastM, ranks).Fill(double.PositiveInfinity);
        Scratch.Take(ref _greatestM, ranks).Clear();
        for (int a = 0; a < mesh.Count; a++)
        {
            // By the triangle inequality, enough candidates lie within the previous element's reach of that element.
            var distanceM = DistancesFrom(a);
            double boundM = a == 0 ? double.MaxValue : pairs[(a * ranks) - 1].DistanceM + distanceM[a - 1] + 1e-3;
            int found = 0;
            for (int b = 0; b < distanceM.Length; b++)
            {
                if (distanceM[b] <= boundM)
                {
                    keys[found++] = ((long)Math.Round(distanceM[b] * 1e6) << NumberBits) + b;
                }
            }

            keys[..found].Sort();
            for (int rank = 0; rank < ranks; rank++)
            {
                int b = (int)(keys[rank] & ((1 << NumberBits) - 1));
                pairs[(a * ranks) + rank] = new Pair(a, b, distanceM[b]);
                _leastM[rank] = Math.Min(_leastM[rank], distanceM[b]);
                _greatestM[rank] = Math.Max(_greatestM[rank], distanceM[b]);
            }
        }

        return true;
    }

    public int RanksThatSomeHaveWithin(double distanceM) => CountBelow(_leastM, distanceM);

    public int RanksThatAllHaveWithin(double distanceM) => CountBelow(_greatestM, distanceM);

    private int CountBelow(double[] byRankM, double distanceM)
    {
        int count = 0;
        while (count < Ranks && byRankM[count] < distanceM)
        {
            count++;
        }

        return count;
    }

    private void Locate()
    {
        // The padding lies infinitely far away.
        _x.Fill(mesh.Count, double.PositiveInfinity);
        _y.Fill(mesh.Count, 0);
        _depth.Fill(mesh.Count, 0);
        for (int a = 0; a < mesh.Count; a++)
        {
            (_x.Values[a], _y.Values[a], _depth.Values[a]) = mesh.Elements[a].Centre;
        }
    }

    /// <summary>To every centre, and infinite to the element's own.</summary>
    [MethodImpl(Lanes.Loop)]
    private Span<double> DistancesFrom(int a)
    {
        var from = mesh.Elements[a].Centre;
        Span<Lanes> xs = _x.Blocks, ys = _y.Blocks, depths = _depth.Blocks, distanceM = _distanceM.Reset(mesh.Count);
        for (int i = 0; i < distanceM.Length; i++)
        {
            Lanes x = xs[i] - from.X, y = ys[i] - from.Y, depth = depths[i] - from.Depth;
            distanceM[i] = Lanes.Sqrt((x * x) + (y * y) + (depth * depth));
        }

        _distanceM.Values[a] = double.PositiveInfinity;
        return _distanceM.Values;
    }
}
