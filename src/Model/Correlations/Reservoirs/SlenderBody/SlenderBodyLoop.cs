using Geotherm.Model.Numerics;

namespace Geotherm.Model.Reservoirs.SlenderBody;

/// <summary>How a run of <see cref="SlenderBodyLoop"/> ended.</summary>
internal enum LoopEnding
{
    Solved,
    TooManyPairs,
    WellsTouch,
    Diverged,
}

/// <summary>
/// Slender-body theory (Beckers, Koch and Tester 2015): wells are chains of line sources in endless, uniform rock, and a wall's
/// temperature is the sum of all past pulses of heat. What a call shares with the one before is reused, to the same bits.
/// </summary>
internal sealed class SlenderBodyLoop
{
    public const int MaxElements = 4000;

    /// <summary>Elements times the square of the steps, to which the sums over the history are proportional.</summary>
    public const double MaxWork = 5e8;

    private readonly Neighbours _neighbours;
    private readonly PairKernels _kernels;
    private readonly OwnCooling _own;
    private readonly NeighbourCooling _others;
    private readonly FluidMarch _fluid;
    private double[] _byElement = [], _byStep = [], _ownKernel = [], _coolingK = [], _outletC = [];
    private (LoopShape, Ground, bool) _prepared;
    private Operation? _marched;
    private LoopEnding _preparation, _ending;

    public SlenderBodyLoop()
    {
        _neighbours = new(Mesh);
        _kernels = new(Mesh, Times);
        _own = new(Mesh, Times);
        _others = new(Mesh, Times, _neighbours, _kernels);
        _fluid = new(Mesh, _others);
    }

    public LoopMesh Mesh { get; } = new();

    public PulseTimes Times { get; } = new();

    public int Pairs => _neighbours.Count;

    /// <summary>
    /// Whether neighbours are summed as GEOPHIRES-X does, which it cannot for elements that lie close together.
    /// </summary>
    public bool IsAsGeophires => _neighbours.Ranks > 0;

    /// <summary>At each of <see cref="Times"/>.</summary>
    public ReadOnlySpan<double> OutletC => _outletC.AsSpan(0, Times.Steps + 1);

    /// <summary>The heat that each element draws from the rock during a step, in W/m.</summary>
    public ReadOnlySpan<double> Flows(int step) => _byStep.AsSpan(step * Scratch.Padded(Mesh.Count), Mesh.Count);

    /// <summary>The shape and times must be within <see cref="MaxElements"/> and <see cref="MaxWork"/>.</summary>
    public LoopEnding Run(in LoopShape shape, in Ground ground, in Operation operation, bool asGeophires)
    {
        if (_prepared != (shape, ground, asGeophires))
        {
            (_prepared, _marched) = ((shape, ground, asGeophires), null);
            _preparation = Prepare(shape, ground, asGeophires);
        }

        if (_marched != operation)
        {
            _marched = operation;
            _ending = _preparation == LoopEnding.Solved ? March(ground, operation) : _preparation;
        }

        return _ending;
    }

    private LoopEnding Prepare(in LoopShape shape, in Ground ground, bool asGeophires)
    {
        Mesh.Build(shape);
        Times.Reset(ground.Times);
        double spreadM2 = ground.DiffusivityM2PerS * ground.Times.EndS, fourier = ground.Accuracy.NeighbourFourier;
        int ranks = !asGeophires ? 0 : _neighbours.CountRanks(
            Math.Sqrt(ground.DiffusivityM2PerS * Times.LongestStepS / fourier), Math.Sqrt(spreadM2 / fourier));
        bool isRanked = asGeophires && _neighbours.ClosestM >= Math.Sqrt(spreadM2 / 10);
        if (!(isRanked ? _neighbours.TryTakeNearest(ranks) : _neighbours.TryTakeWithin(6 * Math.Sqrt(spreadM2))))
        {
            return LoopEnding.TooManyPairs;
        }

        _own.Prepare(ground);
        return _kernels.TryBuild(_neighbours.Pairs, ground, refine: !isRanked) ? LoopEnding.Solved : LoopEnding.WellsTouch;
    }

    private LoopEnding March(in Ground ground, in Operation operation)
    {
        // The pulses are kept in both orders, as an element's own history runs along time and its neighbours' along elements.
        int count = Mesh.Count, perElement = Scratch.Padded(Times.Steps + 1), perStep = Scratch.Padded(count);
        Span<double> byElement = Scratch.Take(ref _byElement, count * perElement);
        Span<double> byStep = Scratch.Take(ref _byStep, (Times.Steps + 1) * perStep);
        Span<double> ownKernel = Scratch.Take(ref _ownKernel, count), coolingK = Scratch.Take(ref _coolingK, count);
        byElement.Clear();
        byStep.Clear();
        Scratch.Take(ref _outletC, Times.Steps + 1)[0] = operation.SurfaceC;
        _fluid.Start(ground, operation);
        for (int step = 1; step <= Times.Steps; step++)
        {
            _own.Fill(step, byElement, ownKernel, coolingK);
            _others.AddHistory(step, ground, byStep, coolingK);
            _others.Couple(step, ground);
            if (!_fluid.TryStep(Times.StepS(step), ownKernel, coolingK))
            {
                return LoopEnding.Diverged;
            }

            _outletC[step] = _fluid.OutletC;
            var flows = _fluid.Flows;
            flows.CopyTo(byStep[(step * perStep)..]);
            for (int a = 0; a < count; a++)
            {
                byElement[(a * perElement) + step] = flows[a];
            }
        }

        return LoopEnding.Solved;
    }
}
