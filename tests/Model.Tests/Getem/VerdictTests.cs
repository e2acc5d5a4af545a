using F = Geotherm.Model.Getem.GetemFindings;

namespace Geotherm.Model.Tests.Getem;

/// <summary>The checks of the manual's appendix A14.</summary>
public class VerdictTests
{
    public static TheoryData<string, string> Cases { get; } = new()
    {
        { nameof(F.NoPriceIndexes), "cost_year=2030" },
        { nameof(F.SalesAndWells), "power_sales=30 production_wells=5" },
        { nameof(F.HalfOfOm), "plant_om_contribution=1" },
        { nameof(F.TooCold), "temperature=100 plant=flash" },
        { nameof(F.TooCold), "temperature=40 depth=15 flow=1" },
        { nameof(F.BeyondSecondLaw), "brine_effectiveness=20" },
        { nameof(F.FlashesOutOfOrder), "temperature=250 high_flash_pressure=300 low_flash_pressure=600" },
        { nameof(F.TooMuchGas), "temperature=200 flashes=1 high_flash_pressure=1400 gas_content=100000" },
        { nameof(F.PumpBelowWell), "productivity_index=0.5" },
        { nameof(F.PumpsExceedPlant), "brine_effectiveness=0.5" },
        { nameof(F.SalesVanish), "temperature_decline=0.05" },
        { nameof(F.ThirtyYears), "lcoe_method=fixed_charge_rate lifetime=20" },
        { nameof(F.SurplusWells), "power_sales=5" },
        { nameof(F.LongSchedule), "exploration_duration=12" },
        { nameof(F.BeyondPotential), "resource_potential=20" },
        { nameof(F.ProratedEgs), "resource=egs prorate_exploration=true" },
        { nameof(F.NoExplorationWells), "exploration_drilling=false" },
        { nameof(F.DrilledUnsurveyed), "sites_with_small_holes=2" },
        { nameof(F.WellsWithoutHoles), "sites_evaluated=3 sites_with_wells=2" },
        { nameof(F.HydrothermalStimulated), "stimulated_wells=both" },
        { nameof(F.EgsUnstimulated), "resource=egs stimulated_wells=none" },
        { nameof(F.EgsUnproven), "resource=egs exploration_successes=1" },
        { nameof(F.FewStimulations), "resource=egs exploration_stimulations=1" },
        { nameof(F.NoInjectors), "new_injection_wells=false" },
        { nameof(F.NarrowCasing), "production_well_size=small" },
        { nameof(F.ShallowPump), "pump_depth=100" },
        { nameof(F.BinaryFlashes), "pumped=false" },
        { nameof(F.BinaryTemperature), "temperature=220 plant=binary" },
        { nameof(F.FlashTemperature), "temperature=320" },
        { nameof(F.BinarySize), "power_sales=2" },
        { nameof(F.FlashSize), "temperature=250 power_sales=5" },
        { nameof(F.WellDepth), "depth=7" },
        { nameof(F.LineShaftDepth), "pump_depth=700" },
        { nameof(F.PumpInCasing), "pump_depth=1300" },
        { nameof(F.Overpressure), "injectivity_index=1.5" },
        { nameof(F.LowestFlash), "temperature=200 low_flash_pressure=80" },
        { nameof(F.BinaryEfficiency), "brine_effectiveness=11" },
        { nameof(F.WithinPotential), "resource_potential=20" },
        { nameof(F.ArtesianFlow), "temperature=200 flow=200" },
    };

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_doubtful_case_is_named(string name, string inputs)
    {
        var trial = new Trial(inputs);
        Assert.Contains(Named(name), trial.Complaints);
        var status = (Named(name) as Finding)?.Kind switch
        {
            FindingKind.InputError => Status.Error,
            FindingKind.Infeasible => Status.Infeasible,
            _ => Status.Ok,
        };
        Assert.Equal(status, trial.Status);
    }

    [Fact]
    public void Every_finding_and_guard_has_a_case()
    {
        var catalogue = Trial.Model.Catalogue;
        Assert.Empty(catalogue.Findings.Concat<object>(catalogue.Guards).Except(
            Cases.Select<object[], object>(row => Named((string)row[0]))));
    }

    [Theory]
    [InlineData("")]
    [InlineData("temperature=250 depth=2.5")]
    [InlineData("resource=egs depth=3")]
    [InlineData("greenfield=false exploration_drilling=false new_injection_wells=false")]
    public void A_usual_case_draws_no_complaint(string inputs) => Assert.Empty(new Trial(inputs).Complaints);

    private static object Named(string name) => typeof(F).GetField(name).GetValue(null);
}
