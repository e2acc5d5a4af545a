using static Geotherm.Model.Tests.Geophires.Trial;
using F = Geotherm.Model.Geophires.GeophiresFindings;

namespace Geotherm.Model.Tests.Geophires;

public class VerdictTests
{
    [Theory]
    [InlineData(Power + " flow=400", "pumps use more power")]
    [InlineData(Heat + " injection_temperature=130", "injected water is hotter")]
    [InlineData(Power + " end_use=41 bottoming_temperature=200", "cooler than the CHP Bottoming")]
    [InlineData(Power + " end_use=41 bottoming_temperature=174", "no heat is left")]
    [InlineData(Power + " plant=2 gradient=12 injection_temperature=20", "makes no electricity")]
    [InlineData(Power + " tax_relief=5", "levelized cost is negative")]
    [InlineData(Power + " reservoir_model=1 fracture_count=1", "single fracture")]
    [InlineData(Power + " surface_temperature=50 max_temperature=50", "already at the Maximum Temperature")]
    [InlineData(Heat + " drawdown=0.04 economic_model=3 inflation_rate=0.5", "negative output outweigh")]
    public void A_design_that_cannot_work_has_no_cost(string inputs, string reason) => Refused(inputs, Status.Infeasible, reason);

    [Theory]
    [InlineData(Power + " doublets=2 production_wells=2", "sets both well counts")]
    [InlineData(Power + " injectors_per_producer=1 injection_wells=2", "both given")]
    [InlineData(Power + " injectors_per_producer=0", "at least one injection well")]
    [InlineData(Power + " reservoir_model=1 fracture_count=9 fractures_per_well=9", "both given")]
    [InlineData(Power + " reservoir_model=5", "at least two temperatures")]
    [InlineData(Power + " lifetime=1 steps_per_year=1", "single time point")]
    [InlineData(Power + " plant=9", "makes no electricity")]
    [InlineData(Power + " end_use=51 fixed_plant_cost=20", "Allocation Ratio")]
    [InlineData(Power + " end_use=51 fixed_plant_cost=20 flow=400", "Allocation Ratio")]
    [InlineData(Power + " economic_model=3 income_tax_rate=1", "leaves no revenue")]
    public void Contradictory_inputs_are_an_error(string inputs, string reason) => Refused(inputs, Status.Error, reason);

    [Theory]
    [InlineData(Power + " depth=5", nameof(F.OrcTemperature))]
    [InlineData(Power + " plant=3", nameof(F.FlashTemperature))]
    [InlineData(Power + " ambient_temperature=30", nameof(F.Ambient))]
    [InlineData(Power + " flow=20", nameof(F.OrcSize))]
    [InlineData(Power + " plant=3 flow=20", nameof(F.FlashSize))]
    [InlineData(Heat + " depth=8", nameof(F.WellLength))]
    [InlineData(Power + " productivity_index=0.5", nameof(F.PumpDepth))]
    [InlineData(Power + " productivity_index=0.15", nameof(F.PumpBelowWell))]
    [InlineData(Power + " depth=7", nameof(F.CriticalPoint))]
    [InlineData(Power + " depth=0.5 gradient=500", nameof(F.Boiling))]
    [InlineData(Power + " injection_temperature=150", nameof(F.FreeHeat))]
    [InlineData(Power + " drawdown=0.05", nameof(F.Overcooled))]
    [InlineData(Heat + " drawdown=0.1 max_drawdown=0.7 lifetime=15", nameof(F.Overcooled))]
    [InlineData(Power + " drawdown=0.03 flow=150", nameof(F.NetPower))]
    [InlineData(Heat + " drawdown=0.04", nameof(F.HeatOutput))]
    [InlineData(Power + " reservoir_model=1 fracture_count=1000", nameof(F.SharpFractureFront))]
    public void A_case_outside_a_range_breaks_its_guard(string inputs, string name)
    {
        var guard = (Guard)typeof(F).GetField(name).GetValue(null);
        Assert.True(new Trial(inputs).Breaks(guard));
        Assert.False(new Trial(Power + " doublets=4").Breaks(guard));
    }

    [Theory]
    [InlineData(Power + " depth=5 max_temperature=180", nameof(F.DepthCapped))]
    [InlineData(Power + " depth=", nameof(F.DefaultDepth))]
    [InlineData(Power + " wellhead_pressure=200", nameof(F.WellheadRaised))]
    [InlineData(Power + " electricity_sale_price=0.12", nameof(F.PriceCapped))]
    [InlineData(Power + " segments=2", nameof(F.NoFirstThickness))]
    [InlineData(Power + " plant=4 end_use=", nameof(F.FlashIsPumped))]
    [InlineData(Power + " reservoir_model=1 volume_option=4", nameof(F.VolumeUnmatched))]
    [InlineData(Power, nameof(F.Overmined))]
    [InlineData(Power + " tax_relief=0.1", nameof(F.TaxReliefIsMoney))]
    [InlineData(Power + " electricity_sale_price=0", nameof(F.NoIrr))]
    public void A_surprise_is_noted_and_the_result_stands(string inputs, string name)
    {
        var trial = new Trial(inputs);
        Assert.Equal(Status.Ok, trial.Status);
        Assert.Contains((Finding)typeof(F).GetField(name).GetValue(null), trial.Notices);
        Assert.Empty(new Trial(Power + " reservoir_volume=1e9").Notices);
    }

    private static void Refused(string inputs, Status status, string reason)
    {
        var trial = new Trial(inputs);
        Assert.Contains(reason, trial.Evaluator.Reason);
        Assert.Equal(status, trial.Status);
        Assert.All(Trial.Model.Outputs, output => Assert.Null(trial.Evaluator[output]));
    }
}
