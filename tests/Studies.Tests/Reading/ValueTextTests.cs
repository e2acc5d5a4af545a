using Geotherm.Model;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Tests.Reading;

public class ValueTextTests
{
    private static readonly GeothermalModel Model = GeothermalModel.Find("geophires");
    private static readonly Location Flag = new("--set");

    private readonly Diagnostics _diagnostics = new();

    [Theory]
    [InlineData("depth", "3500m", 3.5)]
    [InlineData("depth", "3,500 m", 3.5)]
    [InlineData("depth", "3\u00A0500\u00A0m", 3.5)]
    [InlineData("depth", "3,5", 3.5)]
    [InlineData("depth", "“3.5 km”", 3.5)]
    [InlineData("depth", "3.5 [km]", 3.5)]
    [InlineData("depth", "49212.6 ft", 15)]
    [InlineData("max_temperature", "1112 degF", 600)]
    [InlineData("surface_temperature", "−5 °C", -5)]
    [InlineData("reservoir_volume", "125,000,000", 125e6)]
    [InlineData("reservoir_volume", "1.250.000,5", 1_250_000.5)]
    [InlineData("reservoir_volume", "1_000e3", 1e6)]
    [InlineData("reservoir_volume", "1e-1km3", 1e8)]
    [InlineData("production_diameter", "8.5\"", 8.5)]
    [InlineData("fixed_exploration_cost", "$6.5M", 6.5)]
    [InlineData("fixed_exploration_cost", "$6,500,000", 6.5)]
    [InlineData("fixed_exploration_cost", "USD 6.5 million", 6.5)]
    [InlineData("grants", "-$500k", -0.5)]
    [InlineData("annual_fees", "600 KUSD", 0.6)]
    [InlineData("electricity_price", "$70 per MWh", 0.07)]
    [InlineData("electricity_sale_escalation", "1 cent/kWh/yr", 0.01)]
    [InlineData("drawdown_rate", "0.5 %/yr", 0.005)]
    [InlineData("drawdown_rate", "2e-5 kg/s/m**2", 2e-5)]
    [InlineData("discount_rate", "8%", 0.08)]
    [InlineData("lifetime", "360 months", 30)]
    [InlineData("plant", "Double flash", 4)]
    [InlineData("plant", "2.0", 2)]
    [InlineData("ramey", "OFF", 0)]
    public void A_value_is_read_as_people_write_it(string key, string text, double expected)
    {
        Assert.Equal(expected, ValueText.Read(Model.FindParameter(key), text, Flag, _diagnostics));
        Assert.Empty(_diagnostics.Warnings);
    }

    [Theory]
    [InlineData("capacity_factor", "90", "Utilization Factor is 90, but must be between 0.1 and 1. For 90%, write 0.9.")]
    [InlineData("depth", "2400", "between 0.1 and 15 km. If it is in m, write \"2400 m\" or 2.4.")]
    [InlineData("rock_density", "2.7", "g/cm3")]
    [InlineData("depth", "20000 m", "comes to 20 km")]
    [InlineData("depth", "NaN", "finite")]
    [InlineData("depth", "-Infinity", "finite")]
    [InlineData("depth", "1e999", "finite")]
    [InlineData("depth", "3.5.1", "finite")]
    [InlineData("depth", "3-4", "not a known unit")]
    [InlineData("depth", " ", "no value")]
    [InlineData("fracture_area", "200,000", "may mean 200000 or 200")]
    [InlineData("fixed_exploration_cost", "€5M", "another currency")]
    [InlineData("fixed_exploration_cost", "-1", "between 0 and")]
    [InlineData("production_wells", "2.5", "whole number")]
    [InlineData("plant", "dubble_flash", "Did you mean \"double_flash\"?")]
    [InlineData("ramey", "maybe", "true or false")]
    public void A_bad_value_is_refused_with_its_cause(string key, string text, string cause)
    {
        Assert.Null(ValueText.Read(Model.FindParameter(key), text, Flag, _diagnostics));
        string error = Assert.Single(_diagnostics.Errors).ToString();
        Assert.StartsWith($"error: in --set: {Model.FindParameter(key).Name}", error);
        Assert.Contains(cause, error);
    }

    [Theory]
    [InlineData("gradient", 0.05, "write 50")]
    [InlineData("npv_rate", 0.07, "write 7")]
    public void A_bare_number_is_never_guessed_but_a_likely_slip_draws_a_warning(string key, double value, string remedy)
    {
        Assert.Equal(value, ValueText.Read(Model.FindParameter(key), $"{value}", Flag, _diagnostics));
        Assert.Contains(remedy, Assert.Single(_diagnostics.Warnings).ToString());
    }

    [Fact]
    public void A_quantity_needs_no_parameter()
    {
        Assert.Equal(5, ValueText.ReadQuantity("5000 kWe", "MW", false, "net_power", Flag, _diagnostics));
        Assert.Equal(5, ValueText.ReadQuantity("9 degF", "degC", true, "The deviation", Flag, _diagnostics));
        Assert.Null(ValueText.ReadQuantity("5 km", "", false, "samples", Flag, _diagnostics));
    }

    [Theory]
    [InlineData("Reservoir Dept", "Did you mean \"Reservoir Depth\"?")]
    [InlineData("dpeth", "Did you mean \"depth\"?")]
    [InlineData("flow rate", "Production Flow Rate per Well")]
    [InlineData("S-DAC-GT CAPEX", "direct air capture")]
    [InlineData("Annual License Etc", "Annual License Fees Etc")]
    [InlineData("lcoe", "is an output")]
    [InlineData("colour", "GeothermalModel.Parameters lists them")]
    public void An_unknown_name_is_refused_with_a_way_forward(string name, string remedy)
    {
        Assert.Null(Names.FindParameter(Model, name, Flag, _diagnostics));
        Assert.Contains(remedy, Assert.Throws<InputException>(_diagnostics.ThrowIfErrors).Message);
    }

    [Fact]
    public void An_output_is_found_by_its_report_label_or_offered_by_its_key()
    {
        Assert.Equal("npv", Names.FindOutput(Model, " project  NPV", Flag, _diagnostics).Key);
        Assert.Null(Names.FindOutput(Model, "netpower", Flag, _diagnostics));
        Assert.Contains("\"net_power\"", Assert.Single(_diagnostics.Errors).ToString());
    }
}
