using Geotherm.Model.Geophires.SingleLoop;
using Geotherm.Model.Loops;
using F = Geotherm.Model.Geophires.SingleLoop.SingleLoopFindings;

namespace Geotherm.Model.Tests.Geophires;

public class SingleLoopTests
{
    /// <summary>The U-loop of Beckers et al. (2023), which sells heat from water.</summary>
    private const string Loop = "closed_loop=1 economic_model=4 well_geometry=1 end_use=2 flow=20 gradient=60 "
        + "production_diameter=8.5 injection_temperature=60 lifetime=40 ambient_temperature=20 electricity_price=0.1 "
        + "pump_efficiency=0.8 lateral_length=9000 lateral_cost_per_metre=1000 ";

    private const string Co2 = "loop_fluid=2 flow=40 ";

    /// <summary>
    /// First the figures of a separate implementation of the same equations, which had tabulated properties, and then the cost
    /// in GEOPHIRES-X's report.
    /// </summary>
    [Theory]
    [InlineData("", 106.85, 207.0, 3907.5, 30.62, 30.5)]
    [InlineData("end_use=1", 106.85, 207.0, 284.4, 438.7, 437.5)]
    [InlineData(Co2, 95.97, 234.2, 3053.4, 38.91, 38.8)]
    [InlineData(Co2 + "end_use=1 co2_turbine_outlet_pressure=200", 95.97, 234.2, 200.9, 602.3, 601.4)]
    [InlineData(Co2 + "lateral_length=1000", 71.12, 209.9, 1001.6, 54.35, 54.1)]
    [InlineData("well_geometry=2", 105.79, 139.4, 3719.0, 29.80, 29.7)]
    public void The_published_cases_agree(string changes, double meanC, double bar, double kw, double usdPerMwh, double reported)
    {
        var trial = new Trial(Loop + changes);
        bool isPower = changes.Contains("end_use=1");
        double cost = isPower ? 10 * trial["lcoe"] : trial["lcoh"] / 0.2931;
        Close.To(meanC, trial["production_temperature"], 0, 0.01);
        Close.To(bar, trial["production_pressure"] / 100, 0, 0.06);
        Close.To(kw, 1000 * trial[isPower ? "net_power" : "heat_output"], 0.0015);
        Close.To(usdPerMwh, cost, 0.0015);
        Close.To(reported, cost, 0.01);
        Assert.Contains(F.Computed, trial.Notices);
        Assert.DoesNotContain(Trial.Model.Catalogue.Guards, trial.Breaks);
    }

    [Fact]
    public void A_shorter_life_is_the_start_of_a_longer_one()
    {
        Trial brief = new(Loop + "lifetime=5"), lasting = new(Loop + "lifetime=100");
        Assert.Equal(brief.Profile("production_temperature"), lasting.Profile("production_temperature").Take(21));
        Assert.Equal(100, lasting.Profile("annual_heat").Count);
        Assert.True(lasting.Breaks(F.Life) && !brief.Breaks(F.Life));
    }

    /// <summary>Abramowitz and Stegun, table 5.1.</summary>
    [Theory]
    [InlineData(0.01, 4.037929577)]
    [InlineData(1, 0.2193839344)]
    [InlineData(5, 0.001148295591)]
    public void The_exponential_integral_is_right(double x, double expected) => Close.To(expected, LineSourceRock.E1(x), 1e-9);

    [Theory]
    [InlineData("economic_model=2", Status.Error, "needs Economic Model 4")]
    [InlineData("closed_loop=0", Status.Error, "prices only a single closed loop")]
    [InlineData("well_geometry=", Status.Error, "U-loop or a coaxial")]
    [InlineData("end_use=31", Status.Error, "not both")]
    [InlineData("well_geometry=2 production_diameter=1.5", Status.Infeasible, "does not fit")]
    [InlineData("well_geometry=2 flow=60", Status.Infeasible, "friction uses up")]
    [InlineData("cylinder_input_depth=0.5 gradient=450 lateral_length=20000 flow=22 production_diameter=3.64",
        Status.Infeasible, "boils")]
    [InlineData("gradient=5", Status.Infeasible, "no more heat")]
    [InlineData("end_use=1 flow=40", Status.Infeasible, "100 to 385")]
    [InlineData("end_use=1 injection_temperature=40", Status.Infeasible, "so cold")]
    [InlineData(Co2 + "end_use=1 gradient=35 injection_temperature=35", Status.Infeasible, "leaves the turbine")]
    [InlineData(Co2 + "end_use=1 flow=20 ambient_temperature=50", Status.Infeasible, "too warm")]
    [InlineData(Co2 + "end_use=1 co2_turbine_outlet_pressure=200 flow=90 lateral_length=20000",
        Status.Infeasible, "more power than")]
    public void What_cannot_work_has_a_verdict(string changes, Status status, string phrase)
    {
        var trial = new Trial(Loop + changes);
        Assert.Equal(status, trial.Status);
        Assert.Contains(phrase, trial.Evaluator.Reason);
    }

    [Theory]
    [InlineData(true, 120)]
    [InlineData(false, 80)]
    public void Any_loop_settles_and_gives_no_more_than_its_rock_can(bool isOnGrid, int cases)
    {
        var random = new Random(cases);
        var reused = new Trial(Loop).Evaluator;
        reused.Outcome.Detail = Detail.AllOutputs;
        int feasible = 0;
        for (int i = 0; i < cases; i++)
        {
            string Draw(string key, double low, double high, double least, double most)
            {
                double share = random.NextDouble();
                double value = isOnGrid ? double.Lerp(low, high, share) : least * Math.Pow(most / least, share);
                return FormattableString.Invariant($"{key}={value} ");
            }

            string changes = $"well_geometry={random.Next(1, 3)} loop_fluid={random.Next(1, 3)} end_use={random.Next(1, 3)} "
                + Draw("flow", 5, 100, 1, 200) + Draw("lateral_length", 1000, 20_000, 50, 20_000)
                + Draw("cylinder_input_depth", 1, 5, 0.5, 6) + Draw("gradient", 30, 70, 20, 60)
                + Draw("production_diameter", 8.5, 17.5, 2, 30) + Draw("injection_temperature", 30, 60, 1, 100)
                + Draw("rock_conductivity", 1.5, 4.5, 0.1, 100) + Draw("co2_turbine_outlet_pressure", 75, 120, 75, 200);
            var trial = new Trial(Loop + changes);
            trial.Evaluator.Inputs.Values.CopyTo(reused.Inputs.Values, 0);
            reused.Evaluate();
            Assert.Equal(trial.Evaluator.Outcome.Values, reused.Outcome.Values);
            if (trial.Evaluator.Outcome.Verdict is { } verdict)
            {
                Assert.True(verdict.Finding.Slot >= 0 && !(isOnGrid && verdict.Finding == F.NoConvergence),
                    $"{verdict.Text}: {changes}");
                continue;
            }

            feasible++;
            var cost = Trial.Model.LevelizedCostOf(reused.Inputs);
            Close.To(reused[cost].Value,
                Trial.Model.Outputs.Where(part => part.PartOf == cost).Sum(part => reused[part] ?? 0), 1e-12);

            // Friction can warm water by 5 K.
            double inletC = reused.Inputs[Trial.Model.FindParameter("injection_temperature")].Value;
            double hottestC = Math.Max(trial["bottom_hole_temperature"], inletC);
            Assert.True(trial["max_production_temperature"] < hottestC + 5, changes);
        }

        Assert.InRange(feasible, cases / 5, cases - 1);
    }

    [Theory]
    [InlineData("well_geometry=2 end_use=1")]
    [InlineData(Co2 + "end_use=1 co2_turbine_outlet_pressure=200")]
    public void A_warm_evaluator_allocates_nothing(string changes)
    {
        var evaluator = new Trial(Loop + changes).Evaluator;
        evaluator.Outcome.Detail = Detail.AllOutputs;
        long before = GC.GetAllocatedBytesForCurrentThread();
        var status = evaluator.Evaluate();
        Assert.Equal((0, Status.Ok), (GC.GetAllocatedBytesForCurrentThread() - before, status));
    }

    [Fact]
    public void The_default_design_variables_span_the_guards() => Assert.Equal(
        [(F.Depth.Low, F.Depth.High), (F.Length.Low, F.Length.High), (F.Flow.Low, F.Flow.High)],
        SingleLoopEntries.DesignRanges.Select(range => (range.Low, range.High)));
}
