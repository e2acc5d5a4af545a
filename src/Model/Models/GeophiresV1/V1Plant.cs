using System.Runtime.CompilerServices;
using Geotherm.Model.Costs;
using Geotherm.Model.Numerics;
using Geotherm.Model.Plants;
using Geotherm.Model.Water;
using F = Geotherm.Model.GeophiresV1.V1Findings;
using O = Geotherm.Model.GeophiresV1.V1Outputs;
using P = Geotherm.Model.GeophiresV1.V1Parameters;

namespace Geotherm.Model.GeophiresV1;

/// <summary>Electricity and heat from the produced water. Everything is sized on the first time step.</summary>
internal sealed class V1Plant(InputReader inputs, Outcome outcome)
{
    private readonly Series _grossMw = new(), _netMw = new(), _heatMw = new();

    public PlantLayout Layout { get; private set; }

    public bool MakesPower => Layout != PlantLayout.Heat;

    public bool MakesHeat => Layout != PlantLayout.Electricity;

    public double InletC { get; private set; }

    public double InitialGrossMw => MakesPower ? _grossMw[0] : 0;

    public double InitialHeatMw => MakesHeat ? Math.Max(0, _heatMw[0]) : 0;

    public double InitialExtractedMw { get; private set; }

    /// <summary>The share of the water's heat that goes to the power plant, over the life.</summary>
    public double PowerShare { get; private set; }

    public Series NetKwh { get; } = new();

    public Series HeatKwh { get; } = new();

    public Series PumpingKwh { get; } = new();

    public void Run(V1Subsurface wells)
    {
        int endUse = inputs.Whole(P.EndUse);
        Layout = (PlantLayout)(endUse < 10 ? endUse : endUse / 10);
        double initialC = wells.WellheadC[0];
        double megawattsPerK = wells.FlowKgS * Beckers2013Water.HeatCapacityJPerKgK((initialC + wells.InjectionC) / 2) / 1e6;
        InitialExtractedMw = megawattsPerK * (initialC - wells.InjectionC);
        InletC = Layout == PlantLayout.Bottoming ? inputs[P.BottomingTemperature] : initialC;
        Convert(wells, megawattsPerK);

        SeriesSummary wellhead = wells.WellheadC.Summarize(), pumping = wells.Pumping, heat = _heatMw.Summarize();
        if (!(wellhead.Mean > wells.InjectionC && InitialExtractedMw > 0))
        {
            outcome.Refuse(
                F.InjectionHotter,
                wells.InjectionC,
                wellhead.Mean,
                shortfall: 1 + (Math.Abs(wells.InjectionC - wellhead.Mean) / 100));
        }

        if (wellhead.Max < InletC)
        {
            outcome.Refuse(F.BelowBottoming, wellhead.Max, InletC, shortfall: (InletC - wellhead.Max) / 100);
        }

        PowerShare = 1 - (heat.Mean / (megawattsPerK * (wellhead.Mean - wells.InjectionC)));
        outcome.Set(O.ProductionTemperature, wellhead.Mean);
        outcome.Set(O.PumpingPower, pumping.Mean);
        Yearly(wells.PumpingMw, PumpingKwh);
        if (MakesPower)
        {
            ReportPower(wells.Grid, pumping.Mean);
        }

        if (MakesHeat)
        {
            ReportHeat(wells.Grid, heat);
        }

        Record(PlantSeries.PumpingPower, wells.Grid, wells.PumpingMw);
    }

    [MethodImpl(Lanes.Loop)]
    private void Convert(V1Subsurface wells, double megawattsPerK)
    {
        Span<Lanes> wellheadC = wells.WellheadC.Blocks,
            pumpingMw = wells.PumpingMw.Blocks,
            heatMw = _heatMw.Reset(wells.Grid.Length);
        if (!MakesPower)
        {
            _heatMw.SetToLine(megawattsPerK, wells.WellheadC, -megawattsPerK * wells.InjectionC);
            return;
        }

        // The paper gives no outlet temperature for a topping plant, so that of the later GEOPHIRES serves.
        double ambientC = inputs[P.AmbientTemperature], toHeat = Layout == PlantLayout.Parallel ? inputs[P.ChpFraction] : 0;
        var topping = new PowerCycle(
            InletC < Beckers2013Costs.FlashFromC ? CycleType.SubcriticalOrc : CycleType.DoubleFlash,
            ambientC);
        var (exergy, efficiency) = (new Exergy(ambientC), new Tester1991Efficiency(inputs[P.Alpha], inputs[P.Beta]));
        Lanes injectionC = wells.InjectionC, leftMjPerKg = exergy.MjPerKg(Math.Max(wells.InjectionC, ambientC));
        Span<Lanes> grossMw = _grossMw.Reset(wells.Grid.Length), netMw = _netMw.Reset(wells.Grid.Length);
        for (int i = 0; i < grossMw.Length; i++)
        {
            Lanes inletC = Layout == PlantLayout.Bottoming ? InletC : wellheadC[i], outletC = injectionC;
            if (Layout == PlantLayout.Topping)
            {
                outletC = Lanes.Max(injectionC, Lanes.Min(inletC, topping.OutletC(inletC)));
                leftMjPerKg = exergy.MjPerKg(Lanes.Max(outletC, ambientC));
            }

            // The efficiency knows nothing of the outlet, so work is capped at the exergy that the water gives up.
            var mjPerKg = exergy.MjPerKg(Lanes.Max(inletC, ambientC));
            grossMw[i] =
                wells.FlowKgS * (1 - toHeat) * Lanes.Max(0, Lanes.Min(mjPerKg * efficiency.At(inletC), mjPerKg - leftMjPerKg));
            netMw[i] = grossMw[i] - pumpingMw[i];
            heatMw[i] =
                megawattsPerK
                * Lanes.MulAdd(wellheadC[i] - injectionC, toHeat, wellheadC[i] - inletC + (outletC - injectionC));
        }
    }

    private void ReportPower(TimeGrid grid, double pumpingMw)
    {
        SeriesSummary gross = _grossMw.Summarize(), net = _netMw.Summarize();
        if (!(InitialGrossMw > 0))
        {
            outcome.Refuse(F.NoGrossPower, InletC);
        }
        else if (!(net.Mean > 0))
        {
            outcome.Refuse(F.PumpsExceedPlant, pumpingMw, gross.Mean, shortfall: 1 - (gross.Mean / pumpingMw));
        }

        Yearly(_netMw, NetKwh);
        outcome.Check(F.NetPower, net.Min, net.Max);
        outcome.Set(O.NetPower, net.Mean);
        outcome.Set(O.GrossPower, gross.Mean);
        Record(PlantSeries.GrossPower, grid, _grossMw);
        Record(PlantSeries.NetPower, grid, _netMw);
    }

    private void ReportHeat(TimeGrid grid, SeriesSummary heat)
    {
        if (!(heat.Mean > 0))
        {
            outcome.Refuse(F.NoHeat, heat.Mean, shortfall: Math.Abs(heat.Mean / InitialExtractedMw));
        }

        Yearly(_heatMw, HeatKwh);
        outcome.Check(F.HeatOutput, heat.Min, heat.Max);
        outcome.Set(O.HeatOutput, heat.Mean);
        Record(PlantSeries.HeatOutput, grid, _heatMw);
    }

    private void Record(SeriesOutput series, TimeGrid grid, Series megawatts)
    {
        if (outcome.KeepsSeries)
        {
            outcome.Record(series, grid.Years, megawatts);
        }
    }

    private void Yearly(Series megawatts, Series kwh)
    {
        const int Steps = V1Subsurface.StepsPerYear;
        double kwhPerMwStep = UnitFactors.KwhPerMwYear * inputs[P.Utilization] / Steps;
        kwh.Fill(megawatts.Length / Steps, 0);
        Span<double> steps = megawatts.Values, years = kwh.Values;
        for (int step = 0; step < steps.Length; step++)
        {
            years[step / Steps] += kwhPerMwStep * steps[step];
        }
    }
}
