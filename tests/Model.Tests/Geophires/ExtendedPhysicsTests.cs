using Geotherm.Model.Geophires;
using static Geotherm.Model.Tests.Geophires.Trial;

namespace Geotherm.Model.Tests.Geophires;

/// <summary>Laterals, the cylinder, overpressure, heat pumps and chillers. Printed figures are those of GEOPHIRES-X.</summary>
public class ExtendedPhysicsTests
{
    private const string Cylinder = Power + " reservoir_model=0 depth=";
    private const string Overpressured = Power + " overpressure=100 injection_reservoir_depth=3000";

    [Theory]
    [InlineData(Power + " laterals=4", "well_cost", "16.42")]
    [InlineData(Power + " laterals=4 well_geometry=4", "well_cost", "20.22")]
    [InlineData(Power + " laterals=4 corrections=1", "well_cost", "20.22")]
    [InlineData(Cylinder, "pumping_power", "4.53")]
    [InlineData(Cylinder, "lcoe", "28.19")]
    [InlineData(Cylinder + " corrections=1", "lcoe", "9.79")]
    [InlineData(Overpressured, "lcoe", "15.79")]
    [InlineData(Overpressured + " injection_pressure_rise=0", "lcoe", "10.73")]
    [InlineData(Heat + " plant=6", "npv", "10.3")]
    [InlineData(Heat + " plant=6 corrections=1", "npv", "-29.7")]
    public void A_known_figure_is_met(string inputs, string output, string printed) => new Trial(inputs).Shows(output, printed);

    [Theory]
    [InlineData(Power + " laterals=2 well_geometry=5", Status.Error, "closed loop")]
    [InlineData(Power + " plant=6", Status.Error, "makes no electricity")]
    [InlineData(Heat + " plant=7", Status.Error, "needs District Heating Demand File Name")]
    [InlineData(Heat + " plant=7 demand_option=2", Status.Error, "needs Temperature File Name")]
    [InlineData(Heat + " plant=6 heat_pump_cop=1", Status.Infeasible, "COP of 1")]
    [InlineData(Cylinder + " cylinder_input_depth=12", Status.Infeasible, "hotter than 600")]
    public void What_cannot_be_computed_is_named(string inputs, Status status, string reason)
    {
        var trial = new Trial(inputs);
        Assert.Equal(status, trial.Status);
        Assert.Contains(reason, trial.Evaluator.Reason);
    }

    [Theory]
    [InlineData("overpressure=150", 1.5)]
    [InlineData("overpressure=80 corrections=1", 0.8)]
    [InlineData("overpressure=80", 1 - (0.2 / 120))]
    public void Without_depletion_the_pressure_stays(string inputs, double meanOverNatural)
    {
        var trial = new Trial($"{Power} injection_pressure_rise=0 {inputs}");
        Close.To(meanOverNatural * trial["hydrostatic_pressure"], trial["mean_reservoir_pressure"], 1e-12);
    }

    [Fact]
    public void A_shallow_injection_reservoir_saves_nothing_where_pumping_ignores_it() => Assert.Equal(
        new Trial(Power + " impedance=0.1")["well_cost"],
        new Trial(Power + " impedance=0.1 overpressure=150 injection_reservoir_depth=600")["well_cost"]);

    [Fact]
    public void Guards_mark_a_cool_chiller_a_long_lateral_and_lifted_rock()
    {
        Assert.True(new Trial(Heat + " plant=5 injection_temperature=30").Breaks(HeatPlantEntries.ChillerDrive));
        Assert.False(new Trial(Heat + " plant=5").Breaks(HeatPlantEntries.ChillerDrive));
        Assert.True(new Trial(Power + " laterals=1 well_geometry=4 lateral_length=499").Breaks(LateralEntries.FittedLength));
        Assert.True(new Trial(Overpressured + " injection_reservoir_depth=1000").Breaks(OverpressureEntries.Overburden));
        Assert.False(new Trial(Overpressured).Breaks(OverpressureEntries.Overburden));
    }
}
