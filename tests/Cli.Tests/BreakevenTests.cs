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
    public void Target_and_range_take_units()
    {
        var json = Solved("lcoe=150 USD/MWh", "discount_rate=1%:50%");

        Close.To(15, json.Number("outputs/lcoe"), 1e-12);
        Close.To(15, Output("lcoe", "--set", $"discount_rate={json.Number("value")}"), 1e-12);
        Assert.Equal(json.Number("value"), Assert.Single(json.Items("values")).GetDouble());
    }

    [Fact]
    public void Capped_price_has_no_answer_until_the_cap_is_tied()
    {
        var capped = Unsolved("npv=0", "electricity_sale_price");
        var tied = Solved("npv=0", "electricity_sale_price", "--tie", "electricity_sale_price_cap=electricity_sale_price");

        Assert.Contains(capped.Texts("warnings"), warning => warning.Contains("Raise the ending price"));
        Close.To(0.055, capped.Number("nearest/value"), 1e-6);
        Close.To(0.055 - (0.095 * Output("npv") / (Output("npv", GoodPrice) - Output("npv"))), tied.Number("value"), 1e-12);
    }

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
