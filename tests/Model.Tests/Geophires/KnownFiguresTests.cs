using static Geotherm.Model.Tests.Geophires.Trial;
using F = Geotherm.Model.Geophires.GeophiresFindings;

namespace Geotherm.Model.Tests.Geophires;

public class KnownFiguresTests
{
    private const string OneInjector = Power + " impedance=0.1 production_wells=4 injection_wells=1 injection_diameter=12";

    [Theory]
    [InlineData(Power, "bottom_hole_temperature", "180.000")]
    [InlineData(Power, "hydrostatic_pressure", "28721.40")]
    [InlineData(Power, "well_cost", "16.42331")]
    [InlineData(Power, "stimulation_cost", "3.01875")]
    [InlineData(Power, "gathering_cost", "2.186572")]
    [InlineData(Power, "plant_cost", "21.12599")]
    [InlineData(Power, "exploration_cost", "4.309889")]
    [InlineData(Power, "capital_cost", "47.06451")]
    [InlineData(Power, "om_cost", "1.368068")]
    [InlineData(Power, "npv", "-32.78491")]
    [InlineData(Power, "irr", "-2.78137")]
    [InlineData(Power, "heat_mined", "113")]
    [InlineData(Power, "lcoe", "10.72724")]
    [InlineData(Power + " economic_model=1", "lcoe", "13.90416")]
    [InlineData(Power + " economic_model=3", "lcoe", "10.32634")]
    [InlineData(Heat, "lcoh", "6.628")]
    [InlineData(Heat, "npv", "3.93")]
    public void Base_cases_match_GEOPHIRES_X(string inputs, string output, string printed) =>
        new Trial(inputs).Shows(output, printed);

    [Fact]
    public void First_time_step_matches_GEOPHIRES_X()
    {
        var trial = new Trial(Power);
        Close.To(5.024481, 180 - trial.Profile("production_temperature")[0], 1e-5);
        Close.To(0.0634249, trial.Profile("pumping_power")[0], 1e-3);
        Close.To(6.337459, trial.Profile("gross_power")[0], 1e-6);
    }

    [Theory]
    [InlineData(Power + " depth=5", "lcoe", "6.37")]
    [InlineData(Power + " depth=7", "lcoe", "4.49")]
    [InlineData(Power + " reservoir_volume=1e6", "lcoe", "10.72724")]
    [InlineData(Power + " flow=150", "lcoe", "8.53")]
    [InlineData(Power + " flow=150 production_diameter=30 injection_diameter=30", "lcoe", "7.12")]
    [InlineData(Heat + " gradient=200 depth=0.499", "well_cost", "2.10")]
    [InlineData(Heat + " gradient=200 depth=0.499", "lcoh", "4.15")]
    [InlineData(Heat + " gradient=200 depth=0.5", "well_cost", "6.39")]
    [InlineData(Heat + " gradient=200 depth=0.5", "lcoh", "4.97")]
    [InlineData(Power + " plant=2 depth=6 gradient=59.8", "lcoe", "7.27")]
    [InlineData(Power + " plant=2 depth=6 gradient=59.8333333", "lcoe", "6.38")]
    [InlineData(Power + " max_drawdown=0.079", "lcoe", "12.14")]
    [InlineData(Power + " max_drawdown=0.080", "lcoe", "10.73")]
    [InlineData(Power + " depth=5 max_temperature=180", "lcoe", "10.72724")]
    [InlineData(Power + " depth=", "lcoe", "10.72724")]
    [InlineData(Power + " drawdown=0", "lcoe", "9.79")]
    [InlineData(Power + " segments=2 thickness_1=2 gradient_2=20", "bottom_hole_temperature", "145.0")]
    [InlineData(Power + " segments=2 gradient_2=20", "bottom_hole_temperature", "180.0")]
    [InlineData(Power + " plant=4 gradient=75", "lcoe", "7.48")]
    [InlineData(Power + " plant=4 gradient=75 end_use=", "lcoe", "7.74")]
    [InlineData(Power + " electricity_sale_price=0.12", "npv", "-32.8")]
    [InlineData(Power + " electricity_sale_price=0.12 electricity_sale_price_cap=0.12", "npv", "4.2")]
    [InlineData(Power + " end_use=51", "lcoe", "12.75")]
    [InlineData(Power + " end_use=51", "lcoh", "3.70")]
    [InlineData(Heat + " economic_model=1", "lcoh", "8.35")]
    [InlineData(Heat + " economic_model=1 plant=1", "lcoh", "8.13")]
    [InlineData(Power + " steps_per_year=1", "lcoe", "10.799")]
    [InlineData(Power + " steps_per_year=12", "lcoe", "10.724")]
    [InlineData(Power + " steps_per_year=100", "lcoe", "10.722")]
    public void Quirks_are_reproduced(string inputs, string output, string printed) => new Trial(inputs).Shows(output, printed);

    [Theory]
    [InlineData(OneInjector, "pumping_power", "1.95", "7.79")]
    [InlineData(OneInjector, "lcoe", "9.64", "24.55")]
    [InlineData(Power + " economic_model=3 investment_tax_credit=0.3", "lcoe", "6.62", "8.15")]
    public void Corrections_mend_a_mistake(string inputs, string output, string asItIs, string mended)
    {
        Trial plain = new(inputs), corrected = new(inputs + " corrections=1");
        plain.Shows(output, asItIs);
        corrected.Shows(output, mended);
        Assert.Contains(plain.Notices, finding => finding.Kind == FindingKind.Mistake);
        Assert.DoesNotContain(corrected.Notices, finding => finding.Kind == FindingKind.Mistake);
    }

    [Fact]
    public void Corrections_price_the_column_of_a_deep_pump()
    {
        Trial plain = new(Power + " productivity_index=0.5"), corrected = new(Power + " productivity_index=0.5 corrections=1");
        Close.To(1327, plain.Evaluator.Outcome.ExtentOf(F.PumpDepth).Max, 0, 0.5);
        Close.To(0.84, corrected["capital_cost"] - plain["capital_cost"], 0, 0.005);
    }

    [Fact]
    public void Corrections_charge_the_cash_flow_for_pumping()
    {
        // With nothing discounted and a steady flow, the NPV falls by the lifetime's bill.
        const string Steady = Heat + " drawdown=0 ramey=0 discount_rate=0";
        Trial plain = new(Steady), corrected = new(Steady + " corrections=1");
        Close.To(plain["pumping_power"] * 8760 * 0.9 * 30 * 0.07e-3, plain["npv"] - corrected["npv"], 1e-9);
    }

    [Fact]
    public void Corrections_keep_a_swept_reservoir_from_turning_hot_again()
    {
        const string Sharp = Heat + " reservoir_model=2 volume_option=1 fracture_shape=3 fracture_height=30 fracture_separation=2"
            + " fracture_count=45000";
        Trial plain = new(Sharp), corrected = new(Sharp + " corrections=1");
        Assert.Contains(F.SweepInversion, plain.Notices);
        Assert.True(LargestRise(plain) > 1);
        Assert.True(LargestRise(corrected) < 1e-6);

        static double LargestRise(Trial trial) =>
            trial.Profile("reservoir_temperature").Zip(trial.Profile("reservoir_temperature").Skip(1), (a, b) => b - a).Max();
    }

    [Fact]
    public void A_circular_fracture_cools_like_the_square_around_it()
    {
        const string Fractures = Power + " reservoir_model=1 volume_option=1 fracture_count=20 fracture_height=500";
        Assert.Equal(new Trial(Fractures + " fracture_shape=3")["lcoe"], new Trial(Fractures + " fracture_shape=2")["lcoe"]);
    }

    [Fact]
    public void Heat_sweep_never_warms_the_rock() => Assert.All(
        new Trial(Heat + " reservoir_model=2 injection_temperature=130").Profile("reservoir_temperature"),
        outletC => Close.To(120, outletC, 1e-12));
}
