using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Geotherm.Model.Numerics;

namespace Geotherm.Model.Reservoirs.SlenderBody;

/// <summary>The weights with which a cubic through four successive nodes gives the value at an age.</summary>
internal readonly record struct Stencil(int First, double A, double B, double C, double D);

/// <summary>
/// For each pair, the cooling in kelvin per W/m against the age of the pulse. It is smooth in the logarithm of the age, so it is
/// held at nodes that all pairs share, from the oldest down to where heat has not yet crossed the gap.
/// </summary>
internal sealed class PairKernels(LoopMesh mesh, PulseTimes times)
{
    private const double NodesPerLog = 4;

    // erfc(4.5) is 2e-10.
    private const double Negligible = 4.5;
    private const int MostPieces = 256;

    private readonly Series _perMetre = new();
    private double[] _values = [], _gapM = [];
    private int[] _start = [];
    private double _logEnd;

    /// <summary>The most nodes that any pair has.</summary>
    public int Nodes { get; private set; }

    /// <summary>By node; zero beyond its end.</summary>
    public ReadOnlySpan<double> this[int pair]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _values.AsSpan(_start[pair], _start[pair + 1] - _start[pair]);
    }

    /// <summary>False if two wells touch. With <paramref name="refine"/>, a source is cut no coarser than its distance.</summary>
    [MethodImpl(Lanes.Loop)]
    public bool TryBuild(ReadOnlySpan<Pair> pairs, in Ground ground, bool refine)
    {
        _logEnd = Math.Log(ground.Times.EndS);
        int mostNodes = At(Math.Log(times.ShortestStepS)).First + 4;
        var start = Scratch.Take(ref _start, pairs.Length + 1);
        var gapM = Scratch.Take(ref _gapM, pairs.Length);
        double spreadM = Math.Sqrt(4 * ground.DiffusivityM2PerS * ground.Times.EndS);
        (start[0], Nodes) = (0, 0);
        for (int p = 0; p < pairs.Length; p++)
        {
            gapM[p] = GapM(pairs[p]);
            if (!(gapM[p] > RadiusM(pairs[p].Target, ground) + RadiusM(pairs[p].Source, ground)))
            {
                return false;
            }

            double lastNode = 1 + (2 * NodesPerLog * Math.Log(Negligible * spreadM / gapM[p]));
            int nodes = lastNode < 1 ? 0 : Scratch.Padded(Math.Min((int)lastNode + 1, mostNodes));
            (start[p + 1], Nodes) = (start[p] + nodes, Math.Max(Nodes, nodes));
        }

        var perMetre = _perMetre.Reset(Nodes);
        for (int i = 0; i < perMetre.Length; i++)
        {
            perMetre[i] = Elementary.Exp((Lanes.Indices + ((i * Lanes.Count) - 1)) / (2 * NodesPerLog)) / spreadM;
        }

        var values = Scratch.Take(ref _values, start[^1]);
        values.Clear();
        for (int p = 0; p < pairs.Length; p++)
        {
            if (start[p + 1] > start[p])
            {
                double needed = refine ? Math.Min(mesh.Elements[pairs[p].Source].LengthM / gapM[p], MostPieces) : 0;
                int pieces = Math.Max(ground.Accuracy.Pieces, (int)needed);
                Sum(pairs[p], pieces, ground.KernelScale, MemoryMarshal.Cast<double, Lanes>(values[start[p]..start[p + 1]]));
            }
        }

        return true;
    }

    /// <summary>Node 1 is the end of the run, so that even the oldest pulse has a node on either side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Stencil At(double logAge)
    {
        double place = Math.Max(0, (_logEnd - logAge) * NodesPerLog), u = place - Math.Floor(place);
        double outer = u * (u - 1) / 6, inner = (u + 1) * (u - 2) / 2;
        return new Stencil((int)place, outer * (2 - u), inner * (u - 1), -inner * u, outer * (u + 1));
    }

    /// <summary>Point sources along the one element, summed by the trapezoid rule at the centre of the other.</summary>
    [MethodImpl(Lanes.Loop)]
    private void Sum(in Pair pair, int pieces, double scale, Span<Lanes> kernel)
    {
        ref readonly var source = ref mesh.Elements[pair.Source];
        var offset = source.Centre - mesh.Elements[pair.Target].Centre;
        double square = offset.Dot(offset), cross = 2 * offset.Dot(source.Along), lengthM = source.LengthM;
        var perMetre = _perMetre.Blocks;
        for (int j = 0; j <= pieces; j++)
        {
            double along = ((double)j / pieces) - 0.5;
            double distanceM = Math.Sqrt(square + (along * (cross + (along * lengthM * lengthM))));
            double weight = scale * lengthM / (pieces * distanceM) * (j == 0 || j == pieces ? 0.5 : 1);
            for (int i = 0; i < kernel.Length && perMetre[i].First * distanceM < Negligible; i++)
            {
                kernel[i] = Lanes.MulAdd(1 - ErrorFunction.Of(perMetre[i] * distanceM), weight, kernel[i]);
            }
        }
    }

    /// <summary>From the target's centre to the nearest point of the source.</summary>
    private double GapM(in Pair pair)
    {
        ref readonly var source = ref mesh.Elements[pair.Source];
        var offset = mesh.Elements[pair.Target].Centre - source.Centre;
        return (offset
            - (Math.Clamp(offset.Dot(source.Along) / (source.LengthM * source.LengthM), -0.5, 0.5) * source.Along)).Length;
    }

    private double RadiusM(int element, in Ground ground) => mesh.IsLateral(element) ? ground.LateralRadiusM : ground.WellRadiusM;
}
