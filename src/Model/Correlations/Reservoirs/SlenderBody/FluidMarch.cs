using System.Runtime.CompilerServices;
using Geotherm.Model.Numerics;

namespace Geotherm.Model.Reservoirs.SlenderBody;

/// <summary>A fluid of constant properties.</summary>
internal readonly record struct LoopFluid(
    double DensityKgPerM3, double HeatJPerKgK, double ConductivityWPerMK, double ViscosityPaS)
{
    /// <summary>Between the fluid and an open hole in K per W/m, by Dittus and Boelter.</summary>
    public double FilmResistance(double flowKgS, double radiusM)
    {
        double reynolds = 2 * flowKgS / (Math.PI * radiusM * ViscosityPaS);
        double prandtl = ViscosityPaS * HeatJPerKgK / ConductivityWPerMK;
        return 1 / (Math.PI * ConductivityWPerMK * 0.023 * Math.Pow(reynolds, 0.8) * Math.Pow(prandtl, 0.4));
    }
}

/// <summary>How a loop is run, and the temperature of the undisturbed rock. No kernel depends on these.</summary>
internal readonly record struct Operation(LoopFluid Fluid, double FlowKgS, double InletC, double SurfaceC, double GradientCPerM)
{
    /// <summary>The weight of the new time in the upwind scheme.</summary>
    public double Implicitness { get; init; } = 1;

    /// <summary>Multiplies the Celsius temperature where the laterals join. Only 1 conserves energy.</summary>
    public double JunctionFactor { get; init; } = 1;
}

/// <summary>
/// The fluid's equations for one time step. Each element depends on the one upstream, so they are solved in a sweep along the
/// flow, repeated while the current pulses of neighbours still change.
/// </summary>
internal sealed class FluidMarch(LoopMesh mesh, NeighbourCooling neighbours)
{
    private const double ToleranceK = 1e-6;
    private const int MostSweeps = 200;

    private Cell[] _cells = [];
    private double[] _flows = [];
    private Operation _operation;

    /// <summary>The heat that each element draws from the rock, in W/m.</summary>
    public ReadOnlySpan<double> Flows => _flows.AsSpan(0, mesh.Count);

    /// <summary>Extrapolated from the producer's two highest centres.</summary>
    public double OutletC => (1.5 * _cells[(2 * mesh.PerWell) - 1].FluidC) - (0.5 * _cells[(2 * mesh.PerWell) - 2].FluidC);

    /// <summary>Fills the loop with fluid at the temperature of the rock.</summary>
    public void Start(in Ground ground, in Operation operation)
    {
        _operation = operation;
        var (fluid, flowKgS) = (operation.Fluid, operation.FlowKgS);
        double wellFilm = fluid.FilmResistance(flowKgS, ground.WellRadiusM);
        double lateralFilm = fluid.FilmResistance(flowKgS / mesh.Laterals, ground.LateralRadiusM);
        var cells = Scratch.Take(ref _cells, mesh.Count);
        Scratch.Take(ref _flows, mesh.Count).Clear();
        for (int a = 0; a < cells.Length; a++)
        {
            bool isLateral = mesh.IsLateral(a);
            double radiusM = isLateral ? ground.LateralRadiusM : ground.WellRadiusM;
            double rockC = operation.SurfaceC + (operation.GradientCPerM * mesh.Elements[a].Centre.Depth);

            // The inlet is only half an element upstream of the first centre.
            double share = isLateral ? 1.0 / mesh.Laterals : a == 0 ? 2 : 1;
            cells[a] = new Cell
            {
                RockC = rockC,
                FluidC = rockC,
                Film = isLateral ? lateralFilm : wellFilm,
                Storage = fluid.DensityKgPerM3 * fluid.HeatJPerKgK * Math.PI * radiusM * radiusM,
                Advection = share * flowKgS * fluid.HeatJPerKgK / mesh.Elements[a].LengthM,
            };
        }
    }

    /// <summary>
    /// Takes a step, given the rock's answer to each element's own pulse and its cooling so far. False if it fails.
    /// </summary>
    [MethodImpl(Lanes.Loop)]
    public bool TryStep(double stepS, ReadOnlySpan<double> ownKernel, ReadOnlySpan<double> coolingK)
    {
        double fresh = _operation.Implicitness, perSecond = 1 / stepS;
        for (int a = 0; a < mesh.Count; a++)
        {
            ref var cell = ref _cells[a];
            cell.WallC = cell.RockC - coolingK[a];
            cell.Conductance = 1 / (cell.Film + ownKernel[a]);
            cell.Stale = (1 - fresh) * cell.FluidC;
            cell.Carried = (cell.Storage * perSecond * cell.FluidC) - (cell.Advection * cell.Stale);
            cell.Response = 1 / ((cell.Storage * perSecond) + (cell.Advection * fresh) + cell.Conductance);
        }

        for (int sweep = 0; sweep < MostSweeps; sweep++)
        {
            double changeK = 0, joinedC = 0, footC = Sweep(0, mesh.PerWell, _operation.InletC, ref changeK);
            for (int first = 2 * mesh.PerWell; first < mesh.Count; first += mesh.PerLateral)
            {
                joinedC += Sweep(first, mesh.PerLateral, footC, ref changeK);
            }

            Sweep(mesh.PerWell, mesh.PerWell, _operation.JunctionFactor * joinedC / mesh.Laterals, ref changeK);
            if (!neighbours.IsCoupled || (sweep > 0 && changeK < ToleranceK) || !double.IsFinite(OutletC))
            {
                return double.IsFinite(OutletC);
            }
        }

        return false;
    }

    /// <summary>Down one pipe; returns the temperature that it passes on.</summary>
    [MethodImpl(Lanes.Loop)]
    private double Sweep(int first, int count, double upstreamC, ref double changeK)
    {
        double fresh = _operation.Implicitness, greatestK = changeK;
        double[] flows = _flows;
        for (int a = first; a < first + count; a++)
        {
            ref var cell = ref _cells[a];
            double wallC = cell.WallC;
            foreach (var (source, kernel) in neighbours.CouplingsOf(a))
            {
                wallC -= kernel * flows[source];
            }

            double fluidC = (cell.Carried + (cell.Conductance * wallC) + (cell.Advection * upstreamC)) * cell.Response;
            greatestK = double.MaxNative(greatestK, Math.Abs(fluidC - cell.FluidC));
            (cell.FluidC, flows[a], upstreamC) = (fluidC, cell.Conductance * (wallC - fluidC), (fresh * fluidC) + cell.Stale);
        }

        changeK = greatestK;
        return upstreamC;
    }

    /// <summary>One element's heat balance, per metre.</summary>
    private struct Cell
    {
        public double RockC, Film, Storage, Advection;

        // What is fixed within a step: the wall without current pulses, and the terms of the previous temperature.
        public double WallC, Conductance, Stale, Carried, Response;

        public double FluidC;
    }
}
