using Geotherm.Model.Numerics;
using Geotherm.Model.Plants;
using static Geotherm.Model.UnitFactors;
using F = Geotherm.Model.Geophires.GeophiresFindings;
using H = Geotherm.Model.Geophires.HeatPlantEntries;
using O = Geotherm.Model.Geophires.GeophiresOutputs;
using P = Geotherm.Model.Geophires.GeophiresParameters;

namespace Geotherm.Model.Geophires;

/// <summary>What a plant that makes no electricity does with its heat. The values are the codes of the plant type.</summary>
internal enum HeatUse
{
    Direct = 0,
    Chiller = 5,
    HeatPump = 6,
    District = 7,
}

/// <summary>The water that passes a heat plant: the heat it carries per degree, and how hot it comes and goes.</summary>
internal readonly record struct HeatStream(double MegawattsPerK, Series HotC, double ColdC);

/// <summary>Heat for direct use, a heat pump, an absorption chiller or a district, by time step and by year.</summary>
internal sealed class HeatPlant(InputReader inputs, Outcome outcome)
{
    private readonly Series _productKwh = new(), _withHeatPumpKwh = new(), _derivedMw = new(), _scaled = new();
    private HeatUse _use;

    public District District => field ??= new(inputs, outcome);

    /// <summary>The heat that leaves the plant, or drives the chiller, per heat extracted.</summary>
    public double Gain { get; private set; }

    public Series Mw { get; } = new();

    public double PeakMw { get; private set; }

    public Series Kwh { get; } = new();

    /// <summary>What the cost is levelized over: the heat, the cooling of a chiller, or the whole demand of a district.</summary>
    public Series ProductKwh => _use is HeatUse.Chiller or HeatUse.District ? _productKwh : Kwh;

    public Series PumpingKwh { get; } = new();

    /// <summary>The electricity of the circulation pumps and of a heat pump together.</summary>
    public Series BoughtKwh => _use == HeatUse.HeatPump ? _withHeatPumpKwh : PumpingKwh;

    public double MeanHeatPumpKwh { get; private set; }

    public double PeakCoolingMw { get; private set; }

    /// <summary>The share of the year for which a district would keep these wells running.</summary>
    public double DistrictUtilization(in Project project, double megawattsPerK, Series hotC, double coldC)
    {
        FillHeat(project, new(megawattsPerK, hotC, coldC));
        District.Dispatch(project, Mw);
        return District.Utilization;
    }

    public void Run(in Project project, TimeGrid grid, in HeatStream water, Series pumpingMw)
    {
        double soldPerK = FillHeat(project, water);
        var heat = Mw.Summarize();
        PeakMw = heat.Max;
        double kwhPerMw = KwhPerMwYear * (_use == HeatUse.District ? 1 : project.Utilization);
        double heatKwh = AnnualEnergy.Fill(Mw, project.StepsPerYear, kwhPerMw, Kwh);
        AnnualEnergy.Fill(pumpingMw, project.StepsPerYear, kwhPerMw, PumpingKwh);
        switch (_use)
        {
            case HeatUse.Chiller:
                Chill(grid, water);
                break;
            case HeatUse.HeatPump:
                Pump(grid);
                break;
            case HeatUse.District:
                heatKwh = Serve(project);
                break;
        }

        // A rounding error's worth of heat is none.
        if (!(heatKwh > 0 && heat.Mean > 1e-9 * soldPerK))
        {
            outcome.Refuse(F.NoHeat, heat.Mean, shortfall: Math.Abs(heat.Mean) / soldPerK / 100);
        }

        outcome.Check(F.HeatOutput, heat.Min, heat.Max);
        outcome.Set(O.HeatOutput, heat.Mean);
        O.HeatCourse.Set(outcome, Mw, heat);
        outcome.Set(O.AnnualHeat, heatKwh / project.Years / KwhPerGwh);
    }

    /// <summary>The yearly heat, and what it leaves in the reservoir.</summary>
    public void RecordYears(double heatInPlaceJ)
    {
        double extractedPerHeat = 1 / Gain, leftJ = heatInPlaceJ;
        RecordYearly(GeophiresSeries.AnnualHeat, Kwh, 1);
        RecordYearly(GeophiresSeries.AnnualHeatExtracted, Kwh, extractedPerHeat);
        if (_use == HeatUse.District)
        {
            RecordYearly(GeophiresSeries.AnnualBoilerHeat, District.BoilerKwh, 1);
        }

        var leftPj = outcome.Series.Yearly(GeophiresSeries.ReservoirHeat, Kwh.Length);
        for (int year = 0; year < Kwh.Length; year++)
        {
            leftJ -= Kwh[year] * extractedPerHeat * JoulesPerKwh;
            leftPj[year] = leftJ / JoulesPerPj;
        }
    }

    /// <summary>Returns the heat given for each degree by which the water cools.</summary>
    private double FillHeat(in Project project, in HeatStream water)
    {
        _use = project.HeatUse;
        Gain = _use == HeatUse.Chiller ? 1 : inputs[P.HeatEfficiency] * (_use == HeatUse.HeatPump ? HeatPumpGain() : 1);
        double soldPerK = water.MegawattsPerK * Gain;
        Mw.SetToLine(soldPerK, water.HotC, -soldPerK * water.ColdC);
        return soldPerK;
    }

    private double HeatPumpGain()
    {
        double cop = inputs[H.HeatPumpCop];
        if (cop == 1)
        {
            outcome.Refuse(H.NoHeatPumped);
            return 1;
        }

        return cop / (cop - 1);
    }

    private void Pump(TimeGrid grid)
    {
        double perHeat = 1 / (inputs[P.HeatEfficiency] * inputs[H.HeatPumpCop]);
        _withHeatPumpKwh.SetToSum(perHeat, Kwh, PumpingKwh);
        MeanHeatPumpKwh = perHeat * Kwh.Summarize().Mean;
        outcome.Set(H.HeatPumpElectricity, MeanHeatPumpKwh / KwhPerGwh);
        if (outcome.KeepsSeries)
        {
            _derivedMw.SetToLine(perHeat, Mw, 0);
            outcome.Record(GeophiresSeries.HeatPumpPower, grid.Years, _derivedMw);
            RecordYearly(GeophiresSeries.AnnualHeatPumpElectricity, Kwh, perHeat);
        }
    }

    private void Chill(TimeGrid grid, in HeatStream water)
    {
        double perHeat = inputs[P.HeatEfficiency] * inputs[H.ChillerCop];
        _derivedMw.SetToLine(perHeat, Mw, 0);
        _productKwh.SetToLine(perHeat, Kwh, 0);
        var cooling = _derivedMw.Summarize();
        PeakCoolingMw = cooling.Max;
        outcome.Check(H.ChillerDrive, Math.Min(water.ColdC, water.HotC.Summarize().Min));
        outcome.Set(H.Cooling, cooling.Mean);
        H.CoolingCourse.Set(outcome, _derivedMw, cooling);
        outcome.Set(H.AnnualCooling, _productKwh.Summarize().Mean / KwhPerGwh);
        if (outcome.KeepsSeries)
        {
            outcome.Record(GeophiresSeries.CoolingOutput, grid.Years, _derivedMw);
            RecordYearly(GeophiresSeries.AnnualCooling, _productKwh, 1);
        }
    }

    /// <summary>Scales the yearly heat and pumping to the time for which the wells run, and returns the heat's sum.</summary>
    private double Serve(in Project project)
    {
        District.Dispatch(project, Mw);
        District.Report();
        _productKwh.Fill(project.Years, District.DemandKwh);
        Span<Lanes> utilization = District.YearlyUtilization.Blocks, heat = Kwh.Blocks, pumping = PumpingKwh.Blocks;
        for (int i = 0; i < utilization.Length; i++)
        {
            heat[i] *= utilization[i];
            pumping[i] *= utilization[i];
        }

        return Kwh.Summarize().Mean * project.Years;
    }

    private void RecordYearly(SeriesOutput series, Series kwh, double scale)
    {
        _scaled.SetToLine(scale / KwhPerGwh, kwh, 0);
        _scaled.Values.CopyTo(outcome.Series.Yearly(series, kwh.Length));
    }
}
