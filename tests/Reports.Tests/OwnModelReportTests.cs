using System.Text.Json;
using Geotherm.Model;
using Geotherm.Sensitivity;
using Geotherm.Studies;

namespace Geotherm.Reports.Tests;

/// <summary>Every report, on a model that shares no key with the built-in ones.</summary>
public sealed class OwnModelReportTests : IDisposable
{
    private static readonly Study Spa = StudyBuilder.For(SpaModel()).Build();
    private static readonly Parameter Bore = Spa.Input("bore"), Draw = Spa.Input("draw"), Warming = Spa.Input("warming");
    private static readonly Model.Output Tariff = Spa.Output("tariff"), Warmth = Spa.Output("warmth");

    private static readonly UncertainInput[] Uncertain =
        [new(Warming, Distribution.Normal(35, 8)), new(Draw, Distribution.Uniform(30, 70))];

    private readonly ScratchFolder _folder = new();

    public static TheoryData<string> Analyses =>
        ["simulate", "optimize", "front", "tornado", "sweep", "breakeven", "montecarlo", "sobol", "morris", "supply"];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(Analyses))]
    public void Report_speaks_only_of_the_models_own_quantities(string analysis)
    {
        var result = Run(analysis);
        string text = ResultWriter.ToText(result), json = ResultWriter.ToJson(result);
        string page = File.ReadAllText(ResultWriter.WriteFolder(_folder.PathOf("run"), result));

        Assert.Equal(Status.Ok, result.Status);
        Assert.Contains("tariff", text);
        Assert.DoesNotMatch(" --[a-z]|The Heat|No column", text);
        Assert.Contains("<svg", page);
        Assert.Equal("EUR/MWh", JsonElement.Parse(json).GetProperty("units").GetProperty("tariff").GetString());
        Assert.DoesNotMatch(
            @"(?i)\blco[ehc]\b|net_power|\bnpv\b|cents|M\$|geophires|\bNaN\b|cash.flow", text + json + page);
        Assert.DoesNotContain(FilesIn("run"), file => file is "best.txt" or "case.out");
    }

    [Fact]
    public void Best_design_is_compared_by_the_models_own_outputs()
    {
        ResultWriter.WriteFolder(_folder.PathOf("run"), Run("optimize"));

        var keys = File.ReadLines(_folder.PathOf("run/outputs.csv")).Skip(1).Select(line => line.Split(',')[0]);
        Assert.Equal(["tariff", "warmth", "recoup"], keys);
    }

    [Fact]
    public void Each_series_keeps_its_own_name_and_times()
    {
        var result = Spa.Simulate();
        string page = File.ReadAllText(ResultWriter.WriteFolder(_folder.PathOf("run"), result));

        Assert.Equal(result.Profiles.Count, FilesIn("run").Count(file => file.EndsWith(".svg", StringComparison.Ordinal)));
        Assert.All(result.Profiles, series => Assert.Contains(series.Name, page, StringComparison.OrdinalIgnoreCase));
        string crust = FilesIn("run").Where(file => file.EndsWith(".csv", StringComparison.Ordinal))
            .Select(file => File.ReadAllText(_folder.PathOf($"run/{file}"))).Single(table => table.Contains("crust (m)"));
        Assert.Equal(["0", "5", "20"], crust.Trim().Split('\n').Skip(1).Select(row => row.Split(',')[0]));
        Assert.DoesNotContain("By year", page);
    }

    private static AnalysisResult Run(string analysis) => analysis switch
    {
        "simulate" => Spa.Simulate(),
        "optimize" => Spa.Optimize(),
        "front" => Spa.Run(
            new OptimizationRequest { Objectives = [Objective.Minimize(Tariff), Objective.Maximize(Warmth)], Budget = 600 }),
        "tornado" => Spa.Tornado(),
        "sweep" => Spa.Run(new SweepRequest { Axes = [SweepAxis.Between(Bore, 0.5, 5, 10), SweepAxis.Between(Draw, 10, 90, 5)] }),
        "breakeven" => Spa.Run(new BreakevenRequest(Tariff, 15, Warming, 15, 100)),
        "montecarlo" => Spa.Run(
            new MonteCarloRequest { Uncertain = Uncertain, Samples = 500, Targets = [Target.AtMost(Tariff, 25)] }),
        "sobol" => Spa.Run(new SobolRequest { Uncertain = Uncertain, Samples = 128 }),
        "morris" => Spa.Run(new MorrisRequest { Uncertain = Uncertain, Samples = 32 }),
        _ => Spa.Run(new SupplyRequest(new SiteTable(Warming).Add("Aue", [30], 50, 12).Add("Baden", [55], 48, 8))
        {
            Capacity = Warmth,
            Price = 20,
        }),
    };

    private static GeothermalModel SpaModel()
    {
        var catalogue = new Catalogue();
        var bore = catalogue.Number("bore", "Bore length", "km", byDefault: 2, limits: new(0.5, 6));
        var warming = catalogue.Number("warming", "Warming with depth", "K/km", byDefault: 35, limits: new(15, 100));
        var draw = catalogue.Number("draw", "Water drawn", "l/s", byDefault: 50, limits: new(5, 150));
        var tariff = catalogue.LevelizedCost("tariff", "Heat tariff", "EUR/MWh");
        var warmth = catalogue.Output("warmth", "Warmth sold", "kW");
        var recoup = catalogue.OptionalOutput("recoup", "Time to recoup", "yr");
        var cold = catalogue.Infeasible("the water is too cold");

        // Two share a unit, two would share a file's name, and one has times of its own that start like the others.
        SeriesOutput[] series =
        [
            catalogue.Series("level", "Water level", "m"), catalogue.Series("crust", "Crust in the pipe", "m"),
            catalogue.Series("pump", "Power", "kW"), catalogue.Series("baths", "Heat to the baths", "MW"),
        ];
        catalogue.DesignVariable(bore, usually: new(1, 5));
        return catalogue.ToModel("spa", (inputs, outcome) =>
        {
            double heatKw = 4 * inputs[draw] * ((inputs[warming] * inputs[bore]) - 30);
            double capital = 4e6 + (1e6 * inputs[bore] * inputs[bore]);
            if (heatKw <= 0)
            {
                outcome.Refuse(cold);
                return;
            }

            outcome.Set(warmth, heatKw);
            outcome.Set(tariff, 0.1 * capital / (5 * heatKw));
            if (capital / (100 * heatKw) is < 20 and var years)
            {
                outcome.Set(recoup, years);
            }

            foreach (var each in series)
            {
                outcome.Record(each, each == series[1] ? [0, 5, 20] : [0, 10, 20], [3, 2, 1.5]);
            }
        });
    }

    private IEnumerable<string> FilesIn(string folder) => Directory.GetFiles(_folder.PathOf(folder)).Select(Path.GetFileName);
}
