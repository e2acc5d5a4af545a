using System.Text.Json;

namespace Geotherm.Cli.Tests;

/// <summary>The check values are those of an independent reconstruction of the paper's Case Study 1.</summary>
public class GeophiresV1Tests
{
    private static readonly string[] Heat = ["end_use=heat", "depth=3", "capacity_factor=0.75"];
    private static readonly string[] FourVariables =
    [
        "--vary",
        "depth=1.6:7",
        "--vary",
        "flow=20:120",
        "--vary",
        "injection_temperature=30:80",
        "--vary",
        "max_drawdown=0.05:0.5",
    ];

    [Theory]
    [InlineData("production_temperature", 177.88, 106.18)]
    [InlineData("redrillings", 1, 1)]
    [InlineData("pumping_power", 0.7034, 0.8361)]
    [InlineData("exploration_cost", 10.872, 5.411)]
    [InlineData("plant_cost", 13.865, 2.830)]
    [InlineData("gathering_cost", 1.973, 0.943)]
    [InlineData("capital_cost", 57.23, 23.46)]
    [InlineData("om_cost", 2.415, 1.315)]
    public void Case_study_1_meets_its_check_values(string output, double electricity, double heat)
    {
        Close.To(electricity, Outputs().Number(output), 5e-4);
        Close.To(heat, Outputs(Heat).Number(output), 5e-4);
    }

    [Theory]
    [InlineData(25.40, 9.81)]
    [InlineData(24.98, 9.76, "friction_factor=0.02")]
    [InlineData(22.40, 8.75, "well_separation=0")]
    [InlineData(23.56, 9.50, "reservoir_model=parallel_fractures")]
    public void Other_readings_give_their_known_costs(double lcoe, double lcoh, params string[] settings)
    {
        Close.To(lcoe, Outputs(settings).Number("lcoe"), 1.5e-3);
        Close.To(lcoh, Outputs([.. Heat, .. settings]).Number("lcoh"), 1.5e-3);
    }

    [Fact]
    public void Optima_match_those_found_by_differential_evolution()
    {
        const string Fractures = "reservoir_model=parallel_fractures";
        Close.To(13.705, Optimum([], FourVariables).Number("lcoe"), 1e-3);
        Close.To(6.279, Optimum(Heat, FourVariables).Number("lcoh"), 1e-3);
        Close.To(8.595, Optimum([Fractures], []).Number("lcoe"), 5e-3);
        Close.To(4.486, Optimum([.. Heat, Fractures], []).Number("lcoh"), 5e-3);
    }

    [Fact]
    public void Well_at_60_degrees_costs_what_one_twice_as_deep_does() =>
        Close.To(Outputs("depth=8").Number("well_cost"), Outputs("depth=4", "well_deviation=60").Number("well_cost"), 1e-12);

    [Theory]
    [InlineData("topping")]
    [InlineData("bottoming")]
    [InlineData("parallel")]
    public void Three_ways_to_share_the_cost_agree_at_each_others_prices(string layout)
    {
        string[] plant = [$"end_use={layout}", "economic_model=standard"];
        var shared = Outputs(plant);
        string heatPrice = $"heat_sale_price={shared.Number("lcoh") * 3.412142e-3}",
            powerPrice = $"electricity_sale_price={shared.Number("lcoe") / 100}";

        Close.To(shared.Number("lcoe"), Outputs([.. plant, "chp_costing=heat_as_income", heatPrice]).Number("lcoe"), 1e-9);
        Close.To(
            shared.Number("lcoh"),
            Outputs([.. plant, "chp_costing=electricity_as_income", powerPrice]).Number("lcoh"),
            1e-9);
        Assert.Equal(0, Outputs([.. plant, heatPrice, powerPrice]).Number("npv"), 1e-8);
    }

    [Fact]
    public void Parallel_plant_splits_the_two_single_products()
    {
        var parallel = Outputs("end_use=parallel", "chp_fraction=0.3");

        Close.To(0.7 * Outputs().Number("gross_power"), parallel.Number("gross_power"), 1e-12);
        Close.To(0.3 * Outputs("end_use=heat").Number("heat_output"), parallel.Number("heat_output"), 1e-12);
    }

    [Theory]
    [InlineData("reservoir_model=heat_sweep", "ramey=true", "economic_model=bicycle")]
    [InlineData("reservoir_model=single_fracture", "fixed_well_cost=9", "plant_om_cost_factor=2")]
    public void Contributors_add_up_to_the_cost(params string[] settings)
    {
        var outputs = Outputs(settings);

        Close.To(
            outputs.Number("lcoe"),
            outputs
                .EnumerateObject()
                .Where(part => part.Name.StartsWith("lcoe_", StringComparison.Ordinal))
                .Sum(part => part.Value.GetDouble()),
            1e-12);
    }

    private static string[] Flags(string[] settings) =>
        ["--model", "geophires-v1", .. settings.SelectMany(setting => new[] { "--set", setting })];

    private static JsonElement Outputs(params string[] settings) =>
        Command.JsonOf(["simulate", .. Flags(settings)]).At("outputs");

    private static JsonElement Optimum(string[] settings, string[] flags) =>
        Command.JsonOf(["optimize", .. Flags(settings), .. flags]).At("best/outputs");
}
