using F = Geotherm.Model.Geophires.ClosedLoop.LoopFindings;

namespace Geotherm.Model.Tests.Geophires;

/// <summary>Slender-body theory and the analytical multilateral model. Printed figures are GEOPHIRES-X's.</summary>
public class ClosedLoopTests
{
    private const string Hot = "reservoir_model=8 gradient=60 rock_heat_capacity=1112 rock_density=2663 rock_conductivity=2.5 "
        + "endpoint_depth=7500 lateral_angle=30.5 junction_depth=4200 vertical_length=4200 laterals=12 sbt_accuracy=5 "
        + "lateral_spacing=75 sbt_transition=10000 sbt_final_steps=120 well_geometry=5 production_wells=1 injection_wells=1 "
        + "production_diameter=8.5 injection_diameter=8.5 lateral_diameter=0.216 flow=80 impedance=1e-4 plant=2 "
        + "surface_temperature=10 injection_temperature=60";

    private const string Cool = Hot + " gradient=31.25 rock_conductivity=2.25 endpoint_depth=2500 lateral_angle=89 laterals=2 "
        + "junction_depth=2400 vertical_length=2400 flow=6 surface_temperature=3 ambient_temperature=3 injection_temperature=24";

    private const string Analytical = "closed_loop=1 laterals_cased=1 well_geometry=1 lifetime=40 lateral_length=5001 laterals=3 "
        + "lateral_diameter=0.23495 loop_start_year=0.1 impedance=1e-4 flow=110 injection_temperature=60 gradient=26.25 "
        + "cylinder_input_depth=4 production_wells=1 injection_wells=1 ramey=0 wellbore_temperature_drop=0 "
        + "rock_heat_capacity=1050 pump_efficiency=0.8";

    [Theory]
    [InlineData(Hot, 0.001, 313.5678, 241.5479, 217.6707, 205.9326)]
    [InlineData(Cool, 0.004, 58.9747, 58.4350, 58.9742, 58.7940)]
    [InlineData(Hot + " corrections=1", 0.011, 313.84, 241.76, 218.42, 206.84)]
    [InlineData(Cool + " corrections=1", 0.011, 59.03, 58.48, 59.03, 58.91)]
    public void Slender_body_temperatures_are_those_of_a_dense_solution(string inputs, double withinK, params double[] expectedC)
    {
        var producedC = new Trial(inputs).Profile("production_temperature");
        Assert.All(expectedC.Zip([0, 4, 40, 119]), each => Close.To(each.First, producedC[each.Second], 0, withinK));
    }

    [Fact]
    public void The_analytical_model_gives_the_temperatures_and_pumping_of_GEOPHIRES()
    {
        var trial = new Trial(Analytical);
        double[] expectedC = [120, 120.0744, 111.6192, 110.2404, 107.3559, 104.7278];
        var producedC = trial.Profile("production_temperature");
        Assert.All(expectedC.Zip([0, 1, 4, 8, 36, 156]), each => Close.To(each.First, producedC[each.Second], 0, 0.001));
        Close.To(0.00224267, trial.Profile("pumping_power")[0], 1e-4);
        Assert.Contains(F.SlowFlow, trial.Notices);
        Close.To(66, new Trial(Analytical + " corrections=1 end_use=2")["production_temperature"], 0, 0.5);
    }

    [Fact]
    public void With_corrections_the_heat_sold_is_what_the_water_gained()
    {
        var trial = new Trial(Hot + " corrections=1 end_use=2 plant= heat_efficiency=1 fluid_heat_capacity=4000");
        Close.To(80 * 4000 * (trial["production_temperature"] - 60) / 1e6, trial["heat_output"], 1e-12);
    }

    [Theory]
    [InlineData("lateral_diameter=0.2157 corrections=1")]
    [InlineData("lateral_diameter=0.156")]
    [InlineData("sbt_implicitness=0.9")]
    public void The_junction_makes_no_heat(string change)
    {
        // The water can gain at most the 0.01 K by which the rock is warmer. GEOPHIRES-X's junction adds 0.09 to 46 K.
        var trial = new Trial($"{Cool} gradient=0 surface_temperature=50 injection_temperature=49.99 end_use=2 plant= {change}");
        Assert.InRange(trial["max_production_temperature"], 49.99, 50.003);
    }

    [Fact]
    public void With_corrections_every_loop_and_lateral_is_paid_for()
    {
        double one = new Trial(Cool + " corrections=1")["well_cost"];
        Close.To(2 * one, new Trial(Cool + " corrections=1 production_wells=2")["well_cost"], 1e-12);
        Assert.Equal(one, new Trial(Cool + " corrections=1 well_geometry=1")["well_cost"]);
        Assert.InRange(new Trial(Cool + " corrections=1 laterals=1 end_use=2")["well_cost"], 0.5 * one, 0.7 * one);
        Assert.Contains(F.FreeLateral, new Trial(Cool + " laterals=1").Notices);
    }

    [Fact]
    public void With_corrections_narrow_laterals_take_pumping()
    {
        const string Narrow = Cool + " end_use=2 plant= flow=40 lateral_diameter=0.12";
        Assert.Equal(0, new Trial(Narrow)["pumping_power"], 2);

        // Darcy-Weisbach with f = 0.138 for the rough hole: 21.9 MPa in the laterals alone, or 1.16 MW.
        Assert.InRange(new Trial(Narrow + " corrections=1")["pumping_power"], 1.1, 1.25);
    }

    [Theory]
    [InlineData("sbt_accuracy=3")]
    [InlineData("sbt_initial_steps=2")]
    [InlineData("element_length=50 sbt_accuracy=1")]
    [InlineData("lateral_spacing=5")]
    [InlineData("endpoint_depth= leg_length=5730")]
    public void What_GEOPHIRES_cannot_run_gives_a_like_result(string change) =>
        Assert.InRange(new Trial($"{Cool} {change}")["production_temperature"], 53, 66);

    [Theory]
    [InlineData(Cool + " impedance=", Status.Error, "Reservoir Impedance")]
    [InlineData(Cool + " well_geometry=", Status.Error, "Configuration 5 or 1")]
    [InlineData(Cool + " plant=3", Status.Error, "flash")]
    [InlineData(Cool + " economic_model=4", Status.Error, "Economic Model 1, 2 or 3")]
    [InlineData(Cool + " loop_fluid=2", Status.Error, "CO2")]
    [InlineData(Cool + " laterals=0", Status.Error, "needs a lateral")]
    [InlineData(Cool + " lifetime=1 sbt_transition=4e7", Status.Error, "Transition")]
    [InlineData(Cool + " element_length=0.01 lateral_angle=89.999999", Status.Error, "too many elements")]
    [InlineData(Cool + " junction_depth=2000", Status.Infeasible, "less than Vertical")]
    [InlineData(Cool + " endpoint_depth=2401", Status.Infeasible, "fanned out")]
    [InlineData(Cool + " lateral_spacing=0.1", Status.Infeasible, "run into each other")]
    [InlineData(Cool + " sbt_implicitness=0", Status.Infeasible, "unstable")]
    [InlineData(Hot + " gradient=90", Status.Infeasible, "too hot")]
    [InlineData(Analytical + " steps_per_year=12", Status.Error, "4 Time steps")]
    [InlineData(Analytical + " economic_model=5", Status.Error, "Economic Model 1, 2 or 3")]
    [InlineData(Analytical + " laterals=1 gradient=95", Status.Error, "two laterals")]
    [InlineData(Analytical + " max_temperature=100", Status.Infeasible, "too hot")]
    public void A_loop_that_cannot_run_says_why(string inputs, Status status, string phrase)
    {
        var trial = new Trial(inputs);
        Assert.Equal(status, trial.Status);
        Assert.Contains(phrase, trial.Evaluator.Reason);
    }

    [Theory]
    [InlineData(Cool)]
    [InlineData(Analytical)]
    public void A_result_never_depends_on_what_was_kept_and_a_repeat_allocates_nothing(string inputs)
    {
        (string Key, double Low, double High)[] changes =
        [
            ("flow", 5, 40), ("gradient", 30, 60), ("laterals", 2, 5), ("lateral_spacing", 1, 150), ("rock_conductivity", 2, 4),
            ("endpoint_depth", 2410, 2520), ("sbt_accuracy", 1, 5), ("corrections", 0, 1), ("lateral_diameter", 0.1, 0.3),
            ("sbt_final_steps", 20, 60), ("lifetime", 1, 40), ("element_length", 150, 400), ("fluid_density", 800, 1000),
        ];
        var reused = new Trial(inputs + " end_use=2 plant= sbt_final_steps=40").Evaluator;
        reused.Outcome.Detail = Detail.AllOutputs;
        var start = reused.Inputs.Copy();
        for (int pass = 0; pass < 2; pass++)
        {
            var random = new Random(1);
            start.Values.CopyTo(reused.Inputs.Values, 0);
            for (int round = 0; round < 60; round++)
            {
                var (key, low, high) = changes[random.Next(changes.Length)];
                var parameter = Trial.Model.FindParameter(key);
                double value = double.Lerp(low, high, random.NextDouble());
                reused.Inputs[parameter] = parameter.Kind == ParameterKind.Number ? value : Math.Round(value);
                long before = GC.GetAllocatedBytesForCurrentThread();
                var status = reused.Evaluate();
                Assert.True(pass == 0 || GC.GetAllocatedBytesForCurrentThread() == before);
                var fresh = Trial.Model.CreateEvaluator(reused.Inputs);
                Assert.Equal(fresh.Evaluate(), status);
                Assert.Equal(fresh.Outcome.Values, reused.Outcome.Values);
            }
        }
    }
}
