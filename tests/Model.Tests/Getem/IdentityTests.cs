using Geotherm.Model.Getem;
using static System.FormattableString;

namespace Geotherm.Model.Tests.Getem;

/// <summary>The paths for which no figure is published, checked by identities and by hand.</summary>
public class IdentityTests
{
    private const string Binary = "brine_effectiveness=7", Flash = "temperature=250 depth=2.5",
        Egs = "resource=egs depth=3 brine_effectiveness=7";

    public static TheoryData<string> Projects { get; } = [Binary, Flash, Egs, $"{Flash} flashes=1", $"{Flash} resource=egs"];

    [Theory]
    [MemberData(nameof(Projects))]
    public void Sizing_by_wells_inverts_sizing_by_sales(string project)
    {
        var bySales = new Trial($"{project} power_sales=22");
        var byWells = new Trial(Invariant($"{project} production_wells={bySales["production_wells"]}"));
        Close.To(22, byWells["power_sales"], 1e-12);
        Close.To(bySales["lcoe"], byWells["lcoe"], 1e-12);
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void With_no_decline_the_cash_flow_and_eere_methods_agree(string project) => Close.To(
        new Trial($"{project} temperature_decline=0")["lcoe"],
        new Trial($"{project} temperature_decline=0 lcoe_method=cash_flow")["lcoe"], 1e-12);

    [Theory]
    [MemberData(nameof(Projects))]
    public void A_fixed_charge_rate_with_no_decline_is_yearly_cost_over_yearly_energy(string project)
    {
        var trial = new Trial($"{project} temperature_decline=0 lcoe_method=fixed_charge_rate");
        double yearlyUsd = 1e6 * ((0.108 * trial["capital_cost"]) + trial["om_cost"]), royalty = (0.0175 + (2 * 0.035)) / 3;
        Close.To(100 * yearlyUsd / (1000 * trial["power_sales"] * 8760 * 0.95) / (1 - royalty), trial["lcoe"], 1e-12);
        Assert.Equal(0, trial.Part("taxes"));
    }

    [Theory]
    [InlineData("eere")]
    [InlineData("cash_flow")]
    public void The_npv_is_that_of_a_cash_flow_by_hand_and_is_zero_at_the_lcoe(string method)
    {
        var trial = new Trial($"lcoe_method={method} electricity_sale_price=0.13");
        double[] depreciation = [0.2, 0.32, 0.192, 0.1152, 0.1152, 0.0576];
        double npv = trial.Profile("net_power").Select((mw, year) =>
        {
            double profit = (0.13 * mw * 8.760 * 0.95 * (1 - (year < 10 ? 0.0175 : 0.035))) - trial["om_cost"];
            return (profit - (0.392 * (profit - (depreciation.ElementAtOrDefault(year) * trial["pv_capital"]))))
                / Math.Pow(1.07, year + 1);
        }).Sum() - trial["pv_capital"];
        Close.To(npv, trial["npv"], 1e-10);
        Close.To(0, new Trial(Invariant($"lcoe_method={method} electricity_sale_price={trial["lcoe"] / 100}"))["npv"], 0, 1e-10);
    }

    [Theory]
    [MemberData(nameof(Projects))]
    [InlineData("")]
    [InlineData("cost_year=2010 lcoe_method=fixed_charge_rate")]
    public void Giving_an_input_the_value_derived_for_it_changes_nothing(string project)
    {
        var trial = new Trial(project);
        foreach (var parameter in Trial.Model.Parameters.Where(parameter =>
            !double.IsNaN(trial.Evaluator.Reader.Used[parameter.Slot])))
        {
            var inputs = Trial.Read(project);

            // A cost that is given no longer follows the design, which would move the optimum.
            inputs[GetemParameters.BrineEffectiveness] = trial["brine_effectiveness"];
            inputs[parameter] = trial.Evaluator.Reader.Used[parameter.Slot];
            Close.To(trial["lcoe"], new Trial(inputs)["lcoe"], 1e-9, what: parameter.Key);
        }
    }

    [Fact]
    public void A_dual_flash_with_no_second_pressure_drop_is_a_single_flash()
    {
        Trial single = new($"{Flash} flashes=1 high_flash_pressure=700"),
        dual = new($"{Flash} high_flash_pressure=700 low_flash_pressure=699.999");
        Close.To(single["brine_effectiveness"], dual["brine_effectiveness"], 1e-5);
        Close.To(single["plant_cost"], dual["plant_cost"], 1e-4);
        Assert.InRange(
            new Trial(Flash)["brine_effectiveness"] / new Trial($"{Flash} flashes=1")["brine_effectiveness"], 1.1, 1.35);
    }

    [Fact]
    public void A_direct_contact_condenser_changes_only_the_cooling_water_pumping_and_the_cost()
    {
        Trial surface = new($"{Flash} production_wells=5"), direct = new($"{Flash} production_wells=5 condenser=direct_contact");
        Assert.Equal(surface["pumping_power"], direct["pumping_power"]);
        Assert.Equal(surface["injection_wells"], direct["injection_wells"]);

        // Lifting the water out of the vacuum takes about 95 kPa, against 69 kPa through the tubes.
        Assert.InRange(direct["plant_size"] / surface["plant_size"], 0.98, 0.999);
        Assert.NotEqual(surface["plant_cost"], direct["plant_cost"]);
    }

    [Fact]
    public void A_replacement_falls_due_after_the_allowed_cooling_and_restores_the_sales()
    {
        // 175 °C may fall by 24.55 °C, which at 1% a year takes 15.04 years: it is due in the 181st month.
        var trial = new Trial($"{Binary} temperature_decline=0.01");
        Assert.Equal(1, trial["redrillings"]);
        Close.To(181.0 / 12, trial["replacement_year"], 1e-12);
        Assert.Equal(trial.Profile("net_power").Take(14), trial.Profile("net_power").Skip(16));
    }

    [Fact]
    public void A_replacement_buys_the_wells_in_use_in_its_year()
    {
        var trial =
            new Trial($"{Binary} temperature_decline=0.01 fixed_well_cost=3 fixed_injection_well_cost=3 fixed_pipe_cost=0 "
            + "fixed_production_pump_cost=0 drilling_indirect_cost=0 contingency=0 income_tax_rate=0");
        Close.To(1e5 * 3 * trial["wells_in_use"] / Math.Pow(1.07, 16) / trial["pv_energy"], trial.Part("redrilling"), 1e-12);
    }

    [Theory]
    [InlineData("resource_potential=60", 0)]
    [InlineData("resource_potential=80", 1)]
    [InlineData("resource_potential=110", 2)]
    [InlineData("resource_potential=1000", 4)]
    [InlineData("resource_potential=1000 prorate_exploration=true", 0)]
    public void The_potential_limits_the_replacements(string potential, int replacements) =>
        Assert.Equal(replacements, new Trial($"{Binary} max_temperature_decline=5 {potential}")["redrillings"]);

    [Fact]
    public void Egs_wells_must_succeed_in_drilling_and_in_stimulation()
    {
        // Ten producers need 10 / 0.95 / 2 injectors. Exploration drills six wells, and finds two producers and an injector.
        Trial free = new($"{Egs} production_wells=10 stimulation_per_well=0"),
        paid = new($"{Egs} production_wells=10 stimulation_per_well=1");
        double injectorsLeft = (10 / 0.95 / 2) - 1;
        Close.To(6 + (8 / 0.9) + (injectorsLeft / 0.9 / 0.75), paid["wells_drilled"], 1e-12);
        Close.To(injectorsLeft / 0.75 / 0.95, paid["drilling_cost"] - free["drilling_cost"], 1e-12);
        Close.To(2 / 0.95, paid["exploration_cost"] - free["exploration_cost"], 1e-12);
    }

    [Fact]
    public void Only_failed_hydrothermal_wells_are_stimulated()
    {
        const string Field = $"{Binary} production_wells=10 stimulated_wells=production new_injection_wells=false";
        Trial free = new($"{Field} stimulation_per_well=0"), paid = new($"{Field} stimulation_per_well=1");
        double drilled = 8 / (0.75 + (0.25 * 0.75));
        Close.To(4 + drilled, paid["wells_drilled"], 1e-12);
        Close.To(0.25 * drilled / 0.95, paid["drilling_cost"] - free["drilling_cost"], 1e-12);
    }

    [Fact]
    public void Each_site_given_up_adds_its_own_costs()
    {
        const string Priced = $"{Binary} cost_year=2012 lease_cost=0 fixed_well_cost=3";
        Trial one = new(Priced),
        many = new($"{Priced} sites_evaluated=6 sites_with_small_holes=3 sites_with_wells=2 wells_per_failed_site=2");
        double added = (5 * (0.5 + 0.06)) + (2 * (3 + 0.125)) + (((2 * 1.2 * 3) + 0.15) / 0.95);
        Close.To(added, many["exploration_cost"] - one["exploration_cost"], 1e-12);
        Assert.Equal(one["drilling_cost"], many["drilling_cost"]);
    }

    [Fact]
    public void Spare_wells_add_cost_and_no_flow()
    {
        Trial none = new($"{Binary} use_failed_wells=false"), spare = new($"{Binary} use_failed_wells=false spare_wells=3");
        Assert.Equal(none["total_flow"], spare["total_flow"]);
        Close.To(3 / 0.75 * none["production_well_cost"] / 0.95, spare["drilling_cost"] - none["drilling_cost"], 1e-12);
    }

    [Theory]
    [InlineData(2, 2 * 1.15)]
    [InlineData(8, 8 * 0.8625)]
    [InlineData(20, 20 * 0.575)]
    public void A_short_transmission_line_costs_more_per_mile(double miles, double cost) => Close.To(
        1.15 * cost, new Trial(Invariant($"{Binary} transmission_length={miles * Imperial.Mile / 1000}"))["capital_cost"]
            - new Trial(Binary)["capital_cost"], 1e-12);

    [Theory]
    [InlineData("")]
    [InlineData("production_wells=1 new_injection_wells=false well_test_cost=0 temperature_decline=0.01")]
    public void A_lump_sum_is_paid_in_full_even_where_nothing_is_drilled(string field)
    {
        Trial none = new($"{Binary} {field} drilling_indirect_cost=0"),
        lump = new($"{Binary} {field} drilling_indirect_lump_sum=2");
        Close.To(2, lump["drilling_cost"] - none["drilling_cost"], 1e-12);
        Close.To(2 * 1.15, lump["capital_cost"] - none["capital_cost"], 1e-12);
    }

    [Fact]
    public void A_given_pump_depth_sets_the_lift()
    {
        double PumpingMw(double depthM) => new Trial($"{Binary} production_wells=1 pump_depth={depthM}")["pumping_power"];

        // The column's friction adds a little to the weight of 110 kg/s over 100 m.
        Assert.InRange((PumpingMw(500) - PumpingMw(400)) / (110 * 9.80665 * 100 / 0.675 / 1e6), 1, 1.05);
    }

    [Fact]
    public void Pressure_rises_with_injection_depth_under_a_steep_gradient() =>
        Assert.InRange(new Trial("temperature=250 depth=0.3 injection_depth=12")["injection_pump_pressure"], 0, 100_000);
}
