using Geotherm.Model.Numerics;
using Geotherm.Model.Plants;
using F = Geotherm.Model.Geophires.GeophiresFindings;
using O = Geotherm.Model.Geophires.GeophiresOutputs;
using P = Geotherm.Model.Geophires.GeophiresParameters;
using R = Geotherm.Model.Geophires.ReportEntries;

namespace Geotherm.Model.Geophires;

/// <summary>Electricity and heat from the produced water, by time step and by year.</summary>
internal sealed class PlantStage(InputReader inputs, Outcome outcome)
{
    private const double KwhPerMwYear = 8_760_000, KwhPerGwh = 1e6;

    private readonly Series _grossMw = new(), _netMw = new(), _heatMw = new(), _outletC = new();

    // The injection temperature that the plant works to, and the heat that the flow carries per degree.
    private double _returnC, _megawattsPerK;
    private HeatUse _use;

    public SeriesSummary Gross { get; private set; }

    public SeriesSummary Heat { get; private set; }

    public double PeakInletC { get; private set; }

    public double PeakExtractedMw { get; private set; }

    public Series GrossMw => _grossMw;

    public Series NetMw => _netMw;

    public Series HeatMw => _heatMw;

    public double ReturnC => _returnC;

    public Series NetKwh { get; } = new();

    public Series HeatKwh { get; } = new();

    /// <summary>Filled only when heat is sold.</summary>
    public Series PumpingKwh { get; } = new();

    public HeatPlant HeatPlant { get; } = new(inputs, outcome);

    /// <summary>The share of the year in operation, which a district's demand sets.</summary>
    public double Utilization { get; private set; }

    /// <summary>All the electricity that a seller of heat or cooling buys.</summary>
    public Series BoughtKwh => _use == HeatUse.HeatPump ? HeatPlant.BoughtKwh : PumpingKwh;

    /// <summary>What the cost of heat or cooling is levelized over.</summary>
    public Series ThermalKwh => _use is HeatUse.Chiller or HeatUse.District ? HeatPlant.ProductKwh : HeatKwh;

    public double DistrictUtilization(in Project project, ReservoirStage reservoir, WellStage wells)
    {
        double soldPerK = project.FlowKgS * reservoir.WaterHeatCapacity / 1e6 * inputs[P.HeatEfficiency];
        _heatMw.SetToLine(soldPerK, wells.ProducedC, -soldPerK * reservoir.InletC);
        HeatPlant.District.Dispatch(project, _heatMw);
        return HeatPlant.District.Utilization;
    }

    public void Run(in Project project, ReservoirStage reservoir, WellStage wells, PumpingStage pumping)
    {
        (_returnC, _use, Utilization) = (reservoir.InletC, project.HeatUse, project.Utilization);
        _megawattsPerK = project.FlowKgS * reservoir.WaterHeatCapacity / 1e6;
        double coolingC = Math.Min(wells.Produced.Mean, reservoir.RockC) - reservoir.InletC;
        if (!(coolingC > 0))
        {
            outcome.Refuse(F.InjectionHotter, reservoir.InletC, coolingC + reservoir.InletC, shortfall: 1 - (coolingC / 100));
        }

        PowerCycle cycle = default;
        if (project.MakesPower)
        {
            cycle = new PowerCycle(project.Cycle!.Value, inputs[P.AmbientTemperature]);
            MakePower(project, cycle, wells, pumping);
        }

        if (project.MakesHeat)
        {
            MakeHeat(project, cycle, reservoir.Grid, wells, pumping);
        }

        PeakExtractedMw = _megawattsPerK * (wells.Produced.Max - _returnC);
        CheckHeatMined(project, reservoir, wells);
        if (outcome.Detail >= Detail.AllOutputs)
        {
            outcome.Set(R.HeatExtracted, _megawattsPerK * (wells.Produced.Mean - _returnC));
            outcome.Set(R.Utilization, 100 * Utilization);
        }

        if (outcome.Detail == Detail.Profiles)
        {
            Record(project, reservoir, pumping);
        }
    }

    private void MakePower(in Project project, in PowerCycle cycle, WellStage wells, PumpingStage pumping)
    {
        var inlet = wells.Produced;
        double flowKgS = project.FlowKgS * (project.Layout == PlantLayout.Parallel ? 1 - inputs[P.ChpFraction] : 1);
        if (project.Layout == PlantLayout.Bottoming)
        {
            double inletC = inputs[P.BottomingTemperature];
            if (inlet.Max < inletC)
            {
                outcome.Refuse(F.BelowBottoming, inlet.Max, inletC, shortfall: (inletC - inlet.Max) / 100);
            }

            inlet = new SeriesSummary(inletC, inletC, inletC);
            _grossMw.Fill(project.Steps, flowKgS * cycle.WorkMjPerKg(inletC).First);
        }
        else
        {
            cycle.FillPower(flowKgS, wells.ProducedC, _grossMw);
        }

        _netMw.SetToSum(-1, pumping.PowerMw, _grossMw);
        Gross = _grossMw.Summarize();
        PeakInletC = inlet.Max;
        var net = _netMw.Summarize();
        double netKwh = AnnualEnergy.Fill(_netMw, project.StepsPerYear, KwhPerMwYear * project.Utilization, NetKwh);
        if (!(Gross.Mean > 0) || inlet.Max <= cycle.AmbientC)
        {
            outcome.Refuse(F.NoGrossPower, inlet.Mean);
        }
        else if (!(netKwh > 0 && net.Mean > 0))
        {
            outcome.Refuse(
                F.PumpsExceedPlant, pumping.Power.Mean, Gross.Mean, shortfall: Math.Abs(1 - (Gross.Mean / pumping.Power.Mean)));
        }

        // The outlet curves are concave, so their least value is at one end of the inlet range.
        double leastOutletC = Math.Min(cycle.OutletC(inlet.Min).First, cycle.OutletC(inlet.Max).First);
        outcome.Check(F.FreeHeat, _returnC - leastOutletC);
        _returnC = Math.Min(_returnC, leastOutletC);

        outcome.Check(project.IsFlash ? F.FlashTemperature : F.OrcTemperature, inlet.Min, inlet.Max);
        outcome.Check(F.Ambient, cycle.AmbientC);
        outcome.Check(F.NetPower, net.Min, net.Max);
        outcome.Set(O.NetPower, net.Mean);
        outcome.Set(O.GrossPower, Gross.Mean);
        O.NetPowerCourse.Set(outcome, _netMw, net);
        O.GrossPowerCourse.Set(outcome, _grossMw, Gross);
        if (outcome.Detail >= Detail.AllOutputs)
        {
            double grossMwMean = AnnualEnergy.LifetimeMean(_grossMw, Gross.Mean, project.StepsPerYear);
            outcome.Set(O.AnnualNet, netKwh / project.Years / KwhPerGwh);
            outcome.Set(O.AnnualGross, grossMwMean * KwhPerMwYear * project.Utilization / KwhPerGwh);
        }
    }

    private void MakeHeat(in Project project, in PowerCycle cycle, TimeGrid grid, WellStage wells, PumpingStage pumping)
    {
        double soldPerK =
            _megawattsPerK * HeatPlant.Gain(_use) * (project.Layout == PlantLayout.Parallel ? inputs[P.ChpFraction] : 1);
        double coldC = project.Layout == PlantLayout.Bottoming ? inputs[P.BottomingTemperature] : _returnC;
        var hotC = wells.ProducedC;
        if (project.Layout == PlantLayout.Topping)
        {
            hotC = _outletC;
            cycle.FillOutlet(wells.ProducedC, hotC);
        }

        _heatMw.SetToLine(soldPerK, hotC, -soldPerK * coldC);
        Heat = _heatMw.Summarize();
        double kwhPerMw = KwhPerMwYear * (_use == HeatUse.District ? 1 : project.Utilization);
        double heatKwh = AnnualEnergy.Fill(_heatMw, project.StepsPerYear, kwhPerMw, HeatKwh);
        AnnualEnergy.Fill(pumping.PowerMw, project.StepsPerYear, kwhPerMw, PumpingKwh);
        switch (_use)
        {
            case HeatUse.Chiller:
                HeatPlant.Chill(grid, Math.Min(_returnC, wells.Produced.Min), _heatMw, HeatKwh);
                break;
            case HeatUse.HeatPump:
                HeatPlant.Pump(grid, _heatMw, HeatKwh, PumpingKwh);
                break;
            case HeatUse.District:
                heatKwh = HeatPlant.Serve(project, _heatMw, HeatKwh, PumpingKwh);
                Utilization = HeatPlant.District.Utilization;
                break;
        }

        // A rounding error's worth of heat is none.
        if (!(heatKwh > 0 && Heat.Mean > 1e-9 * soldPerK))
        {
            outcome.Refuse(F.NoHeat, Heat.Mean, shortfall: Math.Abs(Heat.Mean) / soldPerK / 100);
        }

        outcome.Check(F.HeatOutput, Heat.Min, Heat.Max);
        outcome.Set(O.HeatOutput, Heat.Mean);
        O.HeatCourse.Set(outcome, _heatMw, Heat);
        outcome.Set(O.AnnualHeat, heatKwh / project.Years / KwhPerGwh);
    }

    private void CheckHeatMined(in Project project, ReservoirStage reservoir, WellStage wells)
    {
        if (reservoir.HeatInPlaceJ > 0)
        {
            double meanC = AnnualEnergy.LifetimeMean(wells.ProducedC, wells.Produced.Mean, project.StepsPerYear);
            double minedJ = _use == HeatUse.District
                ? 3.6e6 * HeatKwh.Summarize().Mean * project.Years / HeatPlant.Gain(_use)
                : 1e6 * _megawattsPerK * (meanC - _returnC) * project.Utilization * project.Years * TimeGrid.SecondsPerYear;
            double percent = 100 * minedJ / reservoir.HeatInPlaceJ;
            outcome.Set(O.HeatMined, percent);

            // Each redrilling opens as much rock again.
            if (percent > 100 * (1 + wells.Redrillings))
            {
                outcome.Note(
                    inputs[P.ReservoirModel] is 1 or 2 ? F.BeyondVolume : F.Overmined, percent / (1 + wells.Redrillings));
            }
        }
    }

    private void Record(in Project project, ReservoirStage reservoir, PumpingStage pumping)
    {
        var grid = reservoir.Grid;
        if (project.MakesPower)
        {
            outcome.Record("gross_power", "Gross power", "MW", grid.Years, _grossMw);
            outcome.Record("net_power", "Net power", "MW", grid.Years, _netMw);
        }

        if (project.MakesHeat)
        {
            outcome.Record("heat_output", "Heat output", "MW", grid.Years, _heatMw);
        }

        outcome.Record("pumping_power", "Pumping power", "MW", grid.Years, pumping.PowerMw);
        if (_use != HeatUse.Direct)
        {
            HeatPlant.RecordYears(_use, HeatKwh, reservoir.HeatInPlaceJ);
        }
    }
}
