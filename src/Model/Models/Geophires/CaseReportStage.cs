using Geotherm.Model.Numerics;
using Geotherm.Model.Plants;
using static Geotherm.Model.UnitFactors;
using E = Geotherm.Model.Geophires.CaseReportEntries;
using P = Geotherm.Model.Geophires.GeophiresParameters;
using S = Geotherm.Model.Geophires.SalesEntries;

namespace Geotherm.Model.Geophires;

/// <summary>The figures and series that only the case report shows. No other result depends on them.</summary>
internal sealed class CaseReportStage(InputSet given, Departure? departure, Outcome outcome)
{
    private const double GwhPerMwYear = KwhPerMwYear / KwhPerGwh, PjPerGwh = JoulesPerKwh * KwhPerGwh / JoulesPerPj;

    // The report shows inputs that do not act, such as the price of what is not sold. Reading them here is neither use nor fault.
    private readonly InputReader _inputs = new(given, departure?.Values);
    private readonly Outcome _unheard = new(given.Model.Catalogue);
    private readonly Series _extractedMw = new(), _toPowerMw = new(), _efficiency = new();

    public void Run(in Project project, ReservoirStage reservoir, WellStage wells, PumpingStage pumping, PlantStage plant)
    {
        _extractedMw.SetToLine(plant.MegawattsPerK, wells.ProducedC, -plant.MegawattsPerK * plant.ReturnC);
        outcome.Set(E.Producers, project.Producers);
        outcome.Set(E.Injectors, project.Injectors);
        outcome.Set(E.ReturnTemperature, plant.ReturnC);
        if (reservoir.Cools)
        {
            SetFractures(project);
        }

        if (project.MakesPower)
        {
            SetConversion(project, wells.ProducedC[0], pumping.PowerMw[0], plant);
        }

        if (outcome.Detail == Detail.Profiles)
        {
            RecordSteps(project, [.. reservoir.Grid.Years.Values], [.. wells.ProducedC.Values]);
            RecordYears(project, plant, reservoir.HeatInPlaceJ / JoulesPerPj);
        }
    }

    /// <summary>A fixed capital cost hides the items, but redrilling still pays for these two.</summary>
    public void SetRedrilling(WellStage wells, CostStage costs)
    {
        if (wells.Redrillings > 0 && _inputs.Has(P.TotalCapital))
        {
            outcome.Set(E.RedrilledWells, costs.Capital.Wells);
            outcome.Set(E.RedrilledStimulation, costs.Capital.Stimulation);
        }
    }

    private void SetFractures(in Project project)
    {
        bool fracturesCool = _inputs[P.ReservoirModel] <= ReservoirModels.HeatSweep, spanTheVolume = _inputs[P.VolumeOption] <= 2;
        if (fracturesCool || spanTheVolume)
        {
            var (count, heightM, _, separationM) = FractureInputs.Read(_inputs, _unheard, project, fracturesCool: true).Fractures;
            outcome.Set(E.FractureHeight, heightM);
            outcome.Set(E.FractureArea, FractureInputs.Shape(_inputs).AreaM2);
            outcome.Set(E.FractureCount, Math.Ceiling(count));
            outcome.Set(E.FractureSeparation, separationM);
        }
    }

    private void SetConversion(in Project project, double firstC, double firstPumpingMw, PlantStage plant)
    {
        _efficiency.Reset(project.Steps);
        if (project.MakesHeat)
        {
            _toPowerMw.SetToSum(-1 / _inputs[P.HeatEfficiency], plant.Heat.Mw, _extractedMw);
        }

        Span<Lanes> percent = _efficiency.Blocks, netMw = plant.Power.NetMw.Blocks;
        var toPowerMw = (project.MakesHeat ? _toPowerMw : _extractedMw).Blocks;
        for (int i = 0; i < percent.Length; i++)
        {
            percent[i] = 100 * netMw[i] / toPowerMw[i];
        }

        double inletC = project.Layout == PlantLayout.Bottoming ? _inputs[P.BottomingTemperature] : firstC;
        SetIfFinite(E.Availability, new Exergy(_inputs[P.AmbientTemperature]).MjPerKg(inletC).First);
        SetIfFinite(E.PumpingShare, 100 * firstPumpingMw / plant.Power.NetMw[0]);
        SetIfFinite(E.Efficiency, _efficiency.Summarize().Mean);
    }

    // A ratio that has no value at one moment must not cost the case its result.
    private void SetIfFinite(Output output, double value)
    {
        if (double.IsFinite(value))
        {
            outcome.Set(output, value);
        }
    }

    private void RecordSteps(in Project project, double[] times, double[] producedC)
    {
        Record("thermal_drawdown", "", times, Array.ConvertAll(producedC, each => each / producedC[0]));
        if (project.MakesPower)
        {
            Record("conversion_efficiency", "%", times, _efficiency.Values.ToArray());
        }
    }

    private void RecordYears(in Project project, PlantStage plant, double heatInPlacePj)
    {
        double year = 0;
        double[] years = Array.ConvertAll(new double[project.Years], _ => ++year);
        if (project.MakesPower)
        {
            Record("electricity_provided", "GWh", years, InGwh(plant.Power.NetKwh));
        }

        if (project.MakesHeat)
        {
            Record("heat_provided", "GWh", years, InGwh(plant.Heat.Kwh));
        }

        // A heat plant has its own series, since a district's time in operation differs from year to year.
        var annual = new Series();
        AnnualEnergy.Fill(_extractedMw, project.StepsPerYear, GwhPerMwYear * project.Utilization, annual);
        var recorded = outcome.Series.ValuesOf(GeophiresSeries.AnnualHeatExtracted);
        double[] extractedGwh = recorded.IsEmpty ? annual.Values.ToArray() : recorded.ToArray();
        double sumGwh = 0;
        double[] minedPj = Array.ConvertAll(extractedGwh, gwh => (sumGwh += gwh) * PjPerGwh);
        Record("heat_taken", "GWh", years, extractedGwh);
        Record("heat_left", "PJ", years, Array.ConvertAll(minedPj, mined => heatInPlacePj - mined));
        Record("heat_mined", "%", years, Array.ConvertAll(minedPj, mined => 100 * mined / heatInPlacePj));

        foreach (var product in (Product[])[S.Electricity, S.Heat, S.Cooling, S.Carbon])
        {
            double[] prices = new double[years.Length];
            product.FillPrices(_inputs, _unheard, prices);
            Record($"{product.Key}_price", product.Terms.Start.Unit, years, prices);
        }
    }

    private static double[] InGwh(Series kwh) => Array.ConvertAll(kwh.Values.ToArray(), each => each / KwhPerGwh);

    // Arrays and not LINQ throughout: each query over doubles is compiled anew at every start of the command.
    private void Record(string key, string unit, double[] times, double[] values) =>
        outcome.MinorProfiles.Add(new Profile(key, key, unit, times, values));
}
