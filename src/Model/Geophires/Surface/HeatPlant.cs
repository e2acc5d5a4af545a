using Geotherm.Model.Numerics;
using H = Geotherm.Model.Geophires.HeatPlantEntries;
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

/// <summary>The heat pump, the absorption chiller and district heating, between the extracted heat and what is sold.</summary>
internal sealed class HeatPlant(InputReader inputs, Outcome outcome)
{
    private const double KwhPerGwh = 1e6;

    private readonly Series _derivedMw = new(), _yearEnds = new(), _scaled = new();

    public District District { get; } = new(inputs, outcome);

    /// <summary>The cooling of a chiller, or the whole demand of a district.</summary>
    public Series ProductKwh { get; } = new();

    /// <summary>The electricity of the circulation pumps and the heat pump together.</summary>
    public Series BoughtKwh { get; } = new();

    public double MeanHeatPumpKwh { get; private set; }

    public double PeakCoolingMw { get; private set; }

    /// <summary>The heat that leaves the plant, or drives the chiller, per heat extracted.</summary>
    public double Gain(HeatUse use)
    {
        if (use != HeatUse.HeatPump)
        {
            return use == HeatUse.Chiller ? 1 : inputs[P.HeatEfficiency];
        }

        double cop = inputs[H.HeatPumpCop];
        if (cop == 1)
        {
            outcome.Refuse(H.NoHeatPumped);
        }

        return inputs[P.HeatEfficiency] * (cop == 1 ? 1 : cop / (cop - 1));
    }

    /// <summary>
    /// Scales a district's two yearly series to the time for which the wells run, and returns the sum of its heat.
    /// </summary>
    public double Serve(in Project project, Series heatMw, Series heatKwh, Series pumpingKwh)
    {
        District.Dispatch(project, heatMw);
        District.Report();
        ProductKwh.Fill(project.Years, District.DemandKwh);
        Span<Lanes> utilization = District.YearlyUtilization.Blocks, heat = heatKwh.Blocks, pumping = pumpingKwh.Blocks;
        for (int i = 0; i < utilization.Length; i++)
        {
            heat[i] *= utilization[i];
            pumping[i] *= utilization[i];
        }

        return heatKwh.Summarize().Mean * project.Years;
    }

    public void Chill(TimeGrid grid, double coolestC, Series heatMw, Series heatKwh)
    {
        double perHeat = inputs[P.HeatEfficiency] * inputs[H.ChillerCop];
        _derivedMw.SetToLine(perHeat, heatMw, 0);
        ProductKwh.SetToLine(perHeat, heatKwh, 0);
        var cooling = _derivedMw.Summarize();
        PeakCoolingMw = cooling.Max;
        outcome.Check(H.ChillerDrive, coolestC);
        outcome.Set(H.Cooling, cooling.Mean);
        H.CoolingCourse.Set(outcome, _derivedMw, cooling);
        outcome.Set(H.AnnualCooling, ProductKwh.Summarize().Mean / KwhPerGwh);
        if (outcome.Detail == Detail.Profiles)
        {
            outcome.Record("cooling_output", "Cooling output", "MW", grid.Years, _derivedMw);
            RecordYearly("annual_cooling", "Cooling", ProductKwh, 1);
        }
    }

    public void Pump(TimeGrid grid, Series heatMw, Series heatKwh, Series pumpingKwh)
    {
        double perHeat = 1 / (inputs[P.HeatEfficiency] * inputs[H.HeatPumpCop]);
        BoughtKwh.SetToSum(perHeat, heatKwh, pumpingKwh);
        MeanHeatPumpKwh = perHeat * heatKwh.Summarize().Mean;
        outcome.Set(H.HeatPumpElectricity, MeanHeatPumpKwh / KwhPerGwh);
        if (outcome.Detail == Detail.Profiles)
        {
            _derivedMw.SetToLine(perHeat, heatMw, 0);
            outcome.Record("heat_pump_power", "Heat pump electricity", "MW", grid.Years, _derivedMw);
            RecordYearly("annual_heat_pump_electricity", "Heat pump electricity", heatKwh, perHeat);
        }
    }

    /// <summary>The yearly heat, and what it leaves in the reservoir.</summary>
    public void RecordYears(HeatUse use, Series heatKwh, double heatInPlaceJ)
    {
        const double JoulesPerKwh = 3.6e6, JoulesPerPj = 1e15;
        double extractedPerHeat = 1 / Gain(use), leftJ = heatInPlaceJ;
        RecordYearly("annual_heat", "Heat", heatKwh, 1);
        RecordYearly("annual_heat_extracted", "Heat extracted", heatKwh, extractedPerHeat);
        if (use == HeatUse.District)
        {
            RecordYearly("annual_boiler_heat", "Boiler heat", District.BoilerKwh, 1);
        }

        for (int year = 0; year < heatKwh.Length; year++)
        {
            leftJ -= heatKwh[year] * extractedPerHeat * JoulesPerKwh;
            _scaled.Values[year] = leftJ / JoulesPerPj;
        }

        outcome.Record("reservoir_heat", "Heat left in the reservoir", "PJ", _yearEnds, _scaled);
    }

    private void RecordYearly(string key, string name, Series kwh, double scale)
    {
        _yearEnds.Reset(kwh.Length);
        for (int year = 0; year < kwh.Length; year++)
        {
            _yearEnds.Values[year] = year + 1;
        }

        _scaled.SetToLine(scale / KwhPerGwh, kwh, 0);
        outcome.Record(key, name, "GWh", _yearEnds, _scaled);
    }
}
