using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Geotherm.Model.Numerics;

namespace Geotherm.Model.Reservoirs.SlenderBody;

/// <summary>The effect of another element's current pulse, in kelvin per W/m.</summary>
internal readonly record struct Coupling(int Source, double Kernel);

/// <summary>
/// How elements cool each other. Each element's old pulses are first spread over the nodes of <see cref="PairKernels"/>, so a
/// pair costs one short product at each step, however long the history.
/// </summary>
internal sealed class NeighbourCooling(LoopMesh mesh, PulseTimes times, Neighbours neighbours, PairKernels kernels)
{
    // By node, then element.
    private double[] _spread = [];
    private Coupling[] _couplings = [];
    private int[] _firstCoupling = [], _firstTerm = [], _nextTerm = [];
    private int _stride;

    public bool IsCoupled => _firstCoupling[mesh.Count] > 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Coupling> CouplingsOf(int element) =>
        _couplings.AsSpan(_firstCoupling[element], _firstCoupling[element + 1] - _firstCoupling[element]);

    /// <summary>Lists the neighbours that this step's pulse reaches.</summary>
    [MethodImpl(Lanes.Loop)]
    public void Couple(int step, in Ground ground)
    {
        var pairs = neighbours.Pairs;
        var first = Scratch.Take(ref _firstCoupling, mesh.Count + 1);
        var couplings = Scratch.Take(ref _couplings, pairs.Length);
        var (node, wa, wb, wc, wd) = kernels.At(times.LogAges(step)[^1]);
        int ranks = neighbours.Ranks, count = 0, p = 0;
        int taken = ranks == 0 ? pairs.Length : neighbours.RanksThatSomeHaveWithin(ReachM(times.StepS(step), ground));
        first.Clear();
        for (int a = 0; a < mesh.Count && taken > 0 && node + 4 <= kernels.Nodes; a++)
        {
            for (int rank = 0; rank < taken && p < pairs.Length && pairs[p].Target == a; rank++, p++)
            {
                if (kernels[p] is var kernel && node + 4 <= kernel.Length)
                {
                    double value =
                        (wa * kernel[node]) + (wb * kernel[node + 1]) + (wc * kernel[node + 2]) + (wd * kernel[node + 3]);
                    couplings[count++] = new Coupling(pairs[p].Source, value);
                }
            }

            (first[a + 1], p) = (count, ranks == 0 ? p : (a + 1) * ranks);
        }
    }

    /// <summary>Adds the cooling by the neighbours' old pulses, which are given as a padded row for each step.</summary>
    [MethodImpl(Lanes.Loop)]
    public void AddHistory(int step, in Ground ground, ReadOnlySpan<double> pulses, Span<double> coolingK)
    {
        int oldest = kernels.At(times.LogAges(step)[0]).First;
        if (oldest >= kernels.Nodes)
        {
            return;
        }

        _stride = Scratch.Padded(mesh.Count);
        Scratch.Take(ref _spread, (kernels.Nodes + 3) * _stride)[(oldest * _stride)..].Clear();
        if (neighbours.Ranks > 0)
        {
            AddMisplacedHistory(step, ground, oldest, pulses, coolingK);
            return;
        }

        for (int j = 1; j < step; j++)
        {
            Spread(step, j, pulses.Slice(j * _stride, _stride));
        }

        var pairs = neighbours.Pairs;
        for (int p = 0; p < pairs.Length; p++)
        {
            coolingK[pairs[p].Target] += Gather(kernels[p], oldest, pairs[p].Source);
        }
    }

    private static double ReachM(double seconds, in Ground ground) =>
        Math.Sqrt(ground.DiffusivityM2PerS * seconds / ground.Accuracy.NeighbourFourier);

    /// <summary>
    /// GEOPHIRES-X's sum. It lists the kernels rank by rank but the sources element by element, so the n-th kernel meets the
    /// pulses, and the cut-off age, of an unrelated pair. It also takes each pulse one step late.
    /// </summary>
    [MethodImpl(Lanes.Loop)]
    private void AddMisplacedHistory(int step, in Ground ground, int oldest, ReadOnlySpan<double> pulses, Span<double> coolingK)
    {
        var pairs = neighbours.Pairs;
        int within = neighbours.RanksThatAllHaveWithin(ReachM(times[step], ground)), taken = within < 2 ? within + 1 : within;
        int ranks = neighbours.Ranks, count = mesh.Count, lastNeeded = 0;
        double secondsPerM2 = ground.Accuracy.NeighbourFourier / ground.DiffusivityM2PerS;

        // Chains the terms by the last pulse that each counts.
        var firstTerm = Scratch.Take(ref _firstTerm, times.Steps);
        var nextTerm = Scratch.Take(ref _nextTerm, pairs.Length);
        firstTerm.Fill(-1);
        for (int term = 0; term < count * taken; term++)
        {
            double distanceM = pairs[(term / taken * ranks) + (term % taken)].DistanceM;
            double latestS = times[step] - (secondsPerM2 * distanceM * distanceM);
            int last = latestS > 0 ? step - 1 : 0;
            while (last > 0 && times[last] > latestS)
            {
                last--;
            }

            (nextTerm[term], firstTerm[last], lastNeeded) = (firstTerm[last], term, Math.Max(lastNeeded, last));
        }

        for (int j = 2; j <= lastNeeded; j++)
        {
            Spread(step, j, pulses.Slice((j - 1) * _stride, _stride));
            for (int term = firstTerm[j]; term >= 0; term = nextTerm[term])
            {
                int source = pairs[(term / taken * ranks) + (term % taken)].Source;
                coolingK[term % count] += Gather(kernels[(term % count * ranks) + (term / count)], oldest, source);
            }
        }
    }

    /// <summary>A pulse is a flow that starts at one time less the same flow started at the next.</summary>
    [MethodImpl(Lanes.Loop)]
    private void Spread(int step, int pulse, ReadOnlySpan<double> flows)
    {
        var logAges = times.LogAges(step);
        Stencil on = kernels.At(logAges[pulse - 1]), off = kernels.At(logAges[pulse]);
        if (on.First == off.First)
        {
            Add(new Stencil(on.First, on.A - off.A, on.B - off.B, on.C - off.C, on.D - off.D), flows);
            return;
        }

        Add(on, flows);
        Add(new Stencil(off.First, -off.A, -off.B, -off.C, -off.D), flows);
    }

    [MethodImpl(Lanes.Loop)]
    private void Add(in Stencil stencil, ReadOnlySpan<double> flows)
    {
        if (stencil.First >= kernels.Nodes)
        {
            return;
        }

        var blocks = MemoryMarshal.Cast<double, Lanes>(flows);
        var rows = MemoryMarshal.Cast<double, Lanes>(_spread.AsSpan(stencil.First * _stride));
        int n = blocks.Length;
        Span<Lanes> a = rows[..n], b = rows.Slice(n, n), c = rows.Slice(2 * n, n), d = rows.Slice(3 * n, n);
        Lanes wa = stencil.A, wb = stencil.B, wc = stencil.C, wd = stencil.D;
        for (int i = 0; i < blocks.Length; i++)
        {
            var flow = blocks[i];
            a[i] = Lanes.MulAdd(flow, wa, a[i]);
            b[i] = Lanes.MulAdd(flow, wb, b[i]);
            c[i] = Lanes.MulAdd(flow, wc, c[i]);
            d[i] = Lanes.MulAdd(flow, wd, d[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Gather(ReadOnlySpan<double> kernel, int oldest, int source)
    {
        double sum = 0;
        for (int node = oldest; node < kernel.Length; node++)
        {
            sum += kernel[node] * _spread[(node * _stride) + source];
        }

        return sum;
    }
}
