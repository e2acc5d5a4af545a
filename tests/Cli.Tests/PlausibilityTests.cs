namespace Geotherm.Cli.Tests;

/// <summary>Cases that are within every limit, and whose result would still mislead without a word.</summary>
public sealed class PlausibilityTests : IDisposable
{
    private const string Power = "depth, 3\ngradient, 55\nflow, 60\n";
    private const string Profile = "reservoir_model, 5\nprofile_step, 15\nReservoir Output Profile, 180, 175, 170\n";

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("Starting Electricity Sale Price, 95", "\"95 $/MWh\"")]
    [InlineData("Starting Carbon Credit Value, 50", "\"50 $/tonne\"")]
    [InlineData("Plant Outlet Pressure, 12", "\"12 bar\"")]
    [InlineData("segments, 2\nthickness_1, 2.5", "Gradient 2 is not given")]
    [InlineData("segments, 3\nthickness_1, 2\ngradient_2, 40\ngradient_3, 50", "Thickness 2 is not given")]
    [InlineData(Profile + "lifetime, 40", "covers 30 of 40 years")]
    [InlineData(Profile + "depth, 2", "over the rock is 55 degC")]
    [InlineData("injection_wells, 1\nimpedance, 0.05\neconomic_model, 3\ninvestment_tax_credit, 0.1", "all 2 mistakes")]
    [InlineData("economic_model, 5\nroyalty_escalation, 0.01", "with a Royalty Rate.")]
    public void Likely_slip_is_named(string lines, string phrase) =>
        Assert.Contains(Run("simulate", lines).Texts("warnings"), warning => warning.Contains(phrase));

    [Theory]
    [InlineData("Starting Electricity Sale Price, 95 $/MWh\nEnding Electricity Sale Price, 10", "is read as")]
    [InlineData(Profile, "profile")]
    [InlineData("max_drawdown, 0.05", "more heat than")]
    public void Sound_case_is_not_doubted(string lines, string phrase) =>
        Assert.DoesNotContain(Run("simulate", lines).Texts("warnings"), warning => warning.Contains(phrase));

    [Fact]
    public void Injection_depth_in_km_is_refused() =>
        Command.Run("simulate", _folder.Write("c.txt", Power + "overpressure, 150\nInjection Reservoir Depth, 1.2"))
            .IsRefusedWith("Injection Reservoir Depth", "\"1.2 km\"");

    [Fact]
    public void Units_as_GEOPHIRES_labels_them_are_read()
    {
        var json = Run("simulate", "AddOn Electricity Gained 1, 1e7 kW/yr\nfluid_viscosity, 6e-4 PaSec\n"
            + "stehfest_precision, 15 digits");

        // GEOPHIRES-X's figure for 10 GWh a year more.
        Close.To(8.80, json.Number("outputs/lcoe"), 1e-3);
    }

    [Theory]
    [InlineData("fixed_well_cost, 5", "depth=2:4", "longer wells cost no more")]
    [InlineData("fixed_capital_cost, 50", "flow=30:90", "Total Capital Cost is fixed")]
    [InlineData("", "flow=30:90", "model 4 does not cool faster")]
    [InlineData("", "production_diameter=6:12", "ignore the diameter")]
    [InlineData("economic_model, 5", "lifetime=10:30", "salvage")]
    [InlineData("end_use, 51", "chp_fraction=0.2:0.8", "at the expense of the other")]
    [InlineData(Profile, "depth=2:4", "same temperatures at any depth")]
    public void Optimum_without_a_trade_off_says_so(string lines, string vary, string phrase) =>
        Assert.Contains(Run("optimize", lines, "--vary", vary).Texts("warnings"), warning => warning.Contains(phrase));

    [Fact]
    public void Given_profile_is_not_moved_to_a_shallower_well()
    {
        var best = Run("optimize", Profile, "--budget", "300").At("best/inputs");

        Assert.True(best.TryGetProperty("flow", out _));
        Assert.False(best.TryGetProperty("depth", out _));
    }

    private System.Text.Json.JsonElement Run(string command, string lines, params string[] flags) =>
        Command.JsonOf([command, _folder.Write("c.txt", Power + lines), .. flags]);
}
