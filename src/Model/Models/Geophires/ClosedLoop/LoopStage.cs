using Geotherm.Model.Numerics;
using Geotherm.Model.Water;
using Geotherm.Model.Wells;
using F = Geotherm.Model.Geophires.ClosedLoop.LoopFindings;
using P = Geotherm.Model.Geophires.GeophiresParameters;

namespace Geotherm.Model.Geophires.ClosedLoop;

/// <summary>The way of the water round a loop: down a well, through one of the laterals, and up another well.</summary>
/// <param name="HeadM">The height of the cold and the hot column.</param>
/// <param name="WellM">The length of each well.</param>
/// <param name="InjectorKgS">The flow of an injection well.</param>
/// <param name="LateralM">The length of a lateral.</param>
/// <param name="LateralKgS">Its flow.</param>
/// <param name="LateralDiameterM">Its bore.</param>
internal readonly record struct Circuit(
    double HeadM, double WellM, double InjectorKgS, double LateralM, double LateralKgS, double LateralDiameterM);

/// <summary>
/// A closed loop that shares the plant and the economics of an open field. It stands in for the reservoir, and has its own
/// pumping and drilling cost.
/// </summary>
internal abstract class LoopStage(InputReader inputs, Outcome outcome)
{
    protected const double CasedRoughnessM = 1e-4;

    private const double OpenHoleRoughnessM = 0.02;

    /// <summary>GEOPHIRES-X takes the number of a diameter in inches for metres.</summary>
    protected const double InchesPerMetre = 1 / UnitFactors.MetresPerInch;

    private readonly WellColumns _columns = new();
    private readonly Series _neededMw = new();

    public Circuit Circuit { get; protected set; }

    protected InputReader Inputs { get; } = inputs;

    protected Outcome Outcome { get; } = outcome;

    private double LateralRoughnessM => Inputs.IsOn(LateralEntries.Cased) ? CasedRoughnessM : OpenHoleRoughnessM;

    /// <summary>Fills in the reservoir. False if there is nothing for the later stages to work on.</summary>
    public bool Run(in Project project, ReservoirStage reservoir)
    {
        if (Inputs.Simulator is { ReplacesReservoir: true })
        {
            Outcome.Refuse(F.TwoReservoirs);
        }
        else if (!Inputs.Has(P.Impedance))
        {
            Outcome.Refuse(F.NoImpedance);
        }
        else if (Inputs[P.EconomicModel] is > EconomicModels.Bicycle and double model)
        {
            Outcome.Refuse(F.OtherEconomics, model);
        }
        else if (Inputs[LoopEntries.Fluid] != LoopEntries.Water)
        {
            Outcome.Refuse(F.OnlyWater);
        }

        return Outcome.Verdict is null && TryHeat(project, reservoir);
    }

    public void FillPumping(in Project project, ReservoirStage reservoir, WellStage wells, Series powerMw)
    {
        _columns.FillProducer(project, reservoir, wells);
        double megawattsPerKPa = FillNeededPumping(project, reservoir, wells, project.Corrections ? powerMw : _neededMw);
        if (project.Corrections)
        {
            return;
        }

        FillGeophiresPumping(project, reservoir, wells, _columns.ProducedDensity, powerMw);
        SeriesSummary charged = powerMw.Summarize(), needed = _neededMw.Summarize();
        Outcome.Check(F.UnpaidPressure, (needed.Mean - charged.Mean) / megawattsPerKPa);
        if (needed != charged)
        {
            Outcome.Note(F.NoFriction, charged.Mean, needed.Mean);
        }
    }

    /// <summary>The cost of the field, and that of one production well as exploration counts it.</summary>
    public abstract (double All, double OneProducer) PriceWells(in Project project, ReservoirStage reservoir);

    protected abstract bool TryHeat(in Project project, ReservoirStage reservoir);

    protected abstract void FillGeophiresPumping(
        in Project project, ReservoirStage reservoir, WellStage wells, Series producedDensity, Series powerMw);

    /// <summary>Gives the verdict, if there is a fault.</summary>
    protected bool Passes(Finding? fault, double first, double second, double shortfall = 1)
    {
        if (fault is not null)
        {
            Outcome.Refuse(fault, first, second, shortfall);
        }

        return fault is null;
    }

    /// <summary>The pressure under the rock at the cylinder's input depth, at which GEOPHIRES-X takes some properties.</summary>
    protected double LithostaticKPa() =>
        Inputs[P.RockDensity] * UnitFactors.GravityMPerS2 * Inputs[CylinderEntries.InputDepth];

    /// <summary>
    /// Friction all round the loop, less the pull of the cold column over the hot. Returns the power for each kPa.
    /// </summary>
    private double FillNeededPumping(in Project project, ReservoirStage reservoir, WellStage wells, Series powerMw)
    {
        double pressureKPa = reservoir.WaterPressureKPa, coldC = reservoir.InletC, lateralC = (coldC + wells.Column.Mean) / 2;
        double coldDensity = WaterProperties.DensityKgPerM3(coldC, pressureKPa);
        double lateralDensity = WaterProperties.DensityKgPerM3(lateralC, pressureKPa);
        double injectorKPa = Circuit.WellM * new Colebrook(Circuit.InjectorKgS, project.InjectorDiameterM)
            .GradientKPaPerM(coldDensity, WaterProperties.ViscosityPaS(coldC, pressureKPa));
        double lateralKPa = Circuit.LateralM * new Colebrook(Circuit.LateralKgS, Circuit.LateralDiameterM, LateralRoughnessM)
            .GradientKPaPerM(lateralDensity, WaterProperties.ViscosityPaS(lateralC, pressureKPa));
        double steadyKPa = injectorKPa + lateralKPa + (1e6 * Inputs[P.Impedance] * project.FlowKgS / lateralDensity);
        double megawattsPerKPa = project.FlowKgS * (1 + project.WaterLoss) / (1000 * coldDensity * Inputs[P.PumpEfficiency]);
        Span<Lanes> density = _columns.ProducedDensity.Blocks, friction = _columns.ProducerFrictionKPaPerM.Blocks;
        var power = powerMw.Reset(project.Steps);
        for (int i = 0; i < power.Length; i++)
        {
            var buoyancyKPa = (coldDensity - density[i]) * (WellColumns.HeadKPaPerKgM2 * Circuit.HeadM);
            power[i] = Lanes.Max(0, (steadyKPa + (friction[i] * Circuit.WellM) - buoyancyKPa) * megawattsPerKPa);
        }

        return megawattsPerKPa;
    }
}
