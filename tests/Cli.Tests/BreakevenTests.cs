using System.Text.Json;
using Geotherm.Studies;

namespace Geotherm.Cli.Tests;

public class BreakevenTests
{
    private static readonly string[] GoodPrice =
    [
        "--set",
        "electricity_sale_price=0.15",
        "--set",
        "electricity_sale_price_cap=0.15",
    ];

    [Fact]
    public void Fixed_charge_rate_is_found_on_the_straight_line_of_the_cost()
    {
        double Lcoe(double rate) => Output("lcoe", "--set", "economic_model=1", "--set", $"fixed_charge_rate={rate}");
        var json = Solved("lcoe=150 USD/MWh", "fixed_charge_rate", "--set", "economic_model=1");

        Close.To(0.1 + (0.1 * (15 - Lcoe(0.1)) / (Lcoe(0.2) - Lcoe(0.1))), json.Number("value"), 1e-13);
        Close.To(15, json.Number("outputs/lcoe"), 1e-15);
        Assert.Single(json.Items("values"));
    }

    [Fact]
    public void Npv_is_zero_at_the_discount_rate_that_equals_the_irr() =>
        Close.To(Output("irr", GoodPrice) / 100, Solved("npv=0", "discount_rate=1%:50%", GoodPrice).Number("value"), 1e-8);

    [Fact]
    public void Capped_price_has_no_answer_until_the_cap_is_tied()
    {
        var capped = Unsolved("npv=0", "electricity_sale_price");
        var tied = Solved("npv=0", "electricity_sale_price", "--tie", "electricity_sale_price_cap=electricity_sale_price");

        Assert.Contains(capped.Texts("warnings"), warning => warning.Contains("Raise the ending price"));
        Close.To(0.055, capped.Number("nearest/value"), 1e-6);
        Close.To(0.055 - (0.095 * Output("npv") / (Output("npv", GoodPrice) - Output("npv"))), tied.Number("value"), 1e-12);
    }

    [Theory]
    [InlineData(3.2, 2)]
    [InlineData(4.9, 7)]
    public void Both_crossings_are_found_and_the_nearer_is_the_answer(double own, double expected)
    {
        var json = Solved(
            $"lcoe={Output("lcoe")}",
            "fracture_height=1:500",
            "--set",
            $"fracture_height={own}",
            "--tie",
            "discount_rate=min(1, 0.07 + (fracture_height - 2) * (fracture_height - 7) / 1000)");

        Assert.Equal([2, 7], json.Items("values").Select(value => Math.Round(value.GetDouble(), 9)));
        Close.To(expected, json.Number("value"), 1e-10);
    }

    [Fact]
    public void Two_crossings_between_points_of_the_scan_are_found() =>
        Assert.Equal(
            [333.32, 333.34],
            Solved(
                    $"lcoe={Output("lcoe")}",
                    "fracture_height",
                    "--tie",
                    "discount_rate=0.0699 + ((fracture_height - 333.33)^2)^0.25 / 1000")
                .Items("values")
                .Select(value => Math.Round(value.GetDouble(), 5)));

    [Fact]
    public void Step_across_the_target_is_no_solution()
    {
        double between = (Output("lcoe", "--set", "lifetime=20") + Output("lcoe", "--set", "lifetime=21")) / 2;
        var json = Unsolved(
            $"lcoe={between}",
            "fracture_height=10:40",
            "--set",
            "fracture_height=30",
            "--tie",
            "lifetime=fracture_height");

        Close.To(20, Assert.Single(json.Items("jumps")).Number("value"), 1e-9);
        Assert.Contains("jumps across", json.Text("reason"));
    }

    [Fact]
    public void Count_is_the_first_that_meets_the_target()
    {
        double perDoublet = Output("net_power") / 4;

        Assert.Equal(
            8,
            Solved($"net_power={7.2 * perDoublet}", "production_wells", "--tie", "injection_wells=production_wells")
                .Number("value"));
    }

    [Fact]
    public void Pole_at_the_edge_of_an_infeasible_stretch_is_no_crossing()
    {
        var json = Unsolved("lcoe=1", "flow");

        Assert.Empty(json.Items("jumps"));
        Assert.Contains(json.Items("gaps"), gap => gap.Number("to") == 500 && gap.Text("reason").Contains("pumps"));
        Assert.InRange(json.Number("nearest/outputs/lcoe"), 1, Output("lcoe"));
    }

    [Fact]
    public void Missing_irr_is_not_an_irr_of_zero()
    {
        var json = Unsolved("irr=0", "electricity_sale_price=0:0.001");

        Assert.Contains("has no irr", Assert.Single(json.Items("gaps")).Text("reason"));
    }

    [Theory]
    [InlineData("lcoe<=10", "flow", "is not a target")]
    [InlineData("lcoh=10", "flow", "has no lcoh")]
    [InlineData("lcoe=10", "flow=90:30", "low limit below")]
    [InlineData("lcoe=10", "flow=30", "a low and a high limit")]
    [InlineData("lcoe=10", "plant_type", "is a choice")]
    [InlineData("lcoe=10", "doublets", "sets both well counts")]
    public void Faulty_question_is_refused(string target, string vary, string phrase) => Run(target, vary).IsRefusedWith(phrase);

    [Fact]
    public void Study_gives_a_program_the_answer_and_the_command_a_plot()
    {
        using var folder = new ScratchFolder();
        string study = folder.Write(
            "even.toml",
            $"base = '{Command.Drawdown}'\n[breakeven]\ntarget = 'lcoe = {Output("lcoe", "--set", "depth=3")}'\nvary = 'depth = "
                + $"2 km : 3500 m'\n");

        Close.To(3, Study.Load(study).Breakeven().Value.Value, 1e-10);
        Assert.Contains("Reservoir Depth is 3", Command.Run("breakeven", study, "--out", folder.PathOf("run")).Out);
        Assert.True(File.Exists(folder.PathOf("run/breakeven.png")));
        Assert.Throws<InputException>(() => Study.Load(Command.Drawdown).Breakeven());
    }

    private static double Output(string key, params string[] flags) =>
        Command.JsonOf(["simulate", Command.Drawdown, .. flags]).Number($"outputs/{key}");

    private static Command Run(string target, string vary, params string[] flags) =>
        Command.Run(["breakeven", Command.Drawdown, "--target", target, "--vary", vary, "--json", .. flags]);

    private static JsonElement Solved(string target, string vary, params string[] flags) => Ending(0, Run(target, vary, flags));

    private static JsonElement Unsolved(string target, string vary, params string[] flags) => Ending(3, Run(target, vary, flags));

    private static JsonElement Ending(int exit, Command run)
    {
        Assert.True(run.Exit == exit, $"exit {run.Exit}: {run.Error}");
        Assert.Equal(exit == 3, run.Json.At("value").ValueKind == JsonValueKind.Null);
        return run.Json;
    }
}
