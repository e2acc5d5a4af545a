namespace Geotherm.Cli.Tests;

/// <summary>Cases that have a cost, but that nobody could build.</summary>
public class PhysicalLimitTests
{
    private const string Flash = "plant=double_flash gradient=85 flow=120", Fracturing = "above a usual fracture gradient";
    private const string DeliveringFlash = $"{Flash} production_diameter=12 productivity_index=20";

    private static readonly string SmallResource = Repository.Data("cases/getem-larger-than-resource.toml");

    [Theory]
    [InlineData("")]
    [InlineData("--allow-extrapolation")]
    [InlineData("--set power_sales=90")]
    public void Best_plant_fills_its_resource_and_no_more(string flags)
    {
        string[] more = flags.Split(' ', StringSplitOptions.RemoveEmptyEntries);

        var best = Command.JsonOf(["optimize", SmallResource, .. more]).At("best/outputs");
        var swept = Command.JsonOf(["sweep", SmallResource, "--vary", "power_sales=20:100:9", "--output", "plant_size", .. more]);

        Assert.InRange(best.Number("plant_size"), 59.9, 60);
        Assert.Equal(50, swept.Number("best/inputs/power_sales"));
    }

    [Fact]
    public void Plant_that_no_variable_can_shrink_is_no_optimum()
    {
        var run = Command.Run("optimize", SmallResource, "--set", "power_sales=90", "--vary", "flow=40:200", "--json");

        Assert.Equal(3, run.Exit);
        Assert.Contains("the plant must fit the resource", run.Json.Text("reason"));
    }

    [Fact]
    public void Sweep_wholly_beyond_its_resource_has_no_best_point()
    {
        var run = Command.Run("sweep", SmallResource, "--vary", "power_sales=70:100:3", "--json");

        Assert.Equal(3, run.Exit);
        Assert.Contains("the plant must fit the resource", run.Json.Text("reason"));
    }

    [Theory]
    [InlineData("sweep", "production_diameter=2:12:2", "at 1 of 2 points, the flash plant's wells cannot")]
    [InlineData("sweep --allow-extrapolation", "production_diameter=2:12:2", "at 1 of 2 points, including the best, the flash")]
    [InlineData("tornado", "production_diameter=2:14", "at production_diameter low, the flash plant's wells cannot")]
    public void Point_whose_wells_cannot_deliver_is_warned_of(string command, string vary, string phrase) => Assert.Contains(
        Command.JsonOf([.. command.Split(' '), Command.Egs, "--vary", vary, .. Sets(DeliveringFlash)]).Texts("warnings"),
        warning => warning.Contains(phrase));

    [Fact]
    public void Input_that_only_a_check_reads_is_not_called_idle() => Assert.DoesNotContain(
        Simulate(DeliveringFlash).Texts("warnings"), warning => warning.Contains("Productivity Index has no effect"));

    [Theory]
    [InlineData("4")]
    [InlineData("single_owner")]
    public void Geophires_v1_has_three_economic_models(string model) => Command
        .Run("simulate", "--model", "geophires-v1", "--set", $"economic_model={model}", "--json").IsRefusedWith("3 (bicycle).");

    [Theory]
    [InlineData($"{Flash} production_diameter=2", "cannot deliver", true)]
    [InlineData($"{Flash} production_diameter=12 productivity_index=0.8", "cannot deliver", true)]
    [InlineData($"{Flash} production_diameter=12 productivity_index=20", "cannot deliver", false)]
    [InlineData("flow=120 production_diameter=7", "cannot deliver", false)]
    [InlineData($"{Flash} impedance=0.01", "flash plant is fed through a Reservoir Impedance", true)]
    [InlineData("impedance=0.01", "is fed through", false)]
    [InlineData("injectivity_index=0.25", Fracturing, true)]
    [InlineData("impedance=0.1", Fracturing, true)]
    [InlineData("injectivity_index=0.5", Fracturing, false)]
    [InlineData("injectivity_index=0.25 fracture_gradient=20", "fracture", false)]
    [InlineData("injectivity_index=0.5 fracture_gradient=12", "above 12 kPa/m: fracture_gradient", true)]
    public void Wells_that_cannot_do_their_job_draw_a_warning(string inputs, string phrase, bool isExpected) =>
        Assert.Equal(isExpected, Simulate(inputs).Texts("warnings").Any(warning => warning.Contains(phrase)));

    [Fact]
    public void Injection_gradient_is_the_reservoirs_pressure_and_the_build_up_over_the_depth()
    {
        // 55 kg/s and 2% of loss, at 0.5 kg/s/bar, build up 11,220 kPa.
        var json = Simulate("injectivity_index=0.5 reservoir_pressure=30000");

        Close.To((30_000 + 11_220) / 3000.0, json.Number("outputs/injection_gradient"), 1e-12);
    }

    [Fact]
    public void Geophires_v1_warns_of_fracturing_too()
    {
        // 60 kg/s through 0.6 GPa s/m3 take about 40 MPa, which adds 8 kPa/m to a water column of 5 km.
        string Warnings(double impedance) =>
            Command.Run("simulate", "--model", "geophires-v1", "--set", "end_use=heat", "--set", $"impedance={impedance}",
                "--json").Error;

        Assert.Contains(Fracturing, Warnings(0.6));
        Assert.DoesNotContain(Fracturing, Warnings(0.15));
    }

    [Fact]
    public void Tornado_flags_a_step_that_goes_further_past_a_guard_than_the_base()
    {
        // The plant is below the 10 MW from which its cost is fitted, and stays below at both steps.
        var rows = Command.JsonOf("tornado", Command.Egs, "--set", "flow=28", "--vary", "flow=24:32").Items("rows");

        Assert.Contains("below 10 MW", rows[0].Text("outside_guard"));
        Assert.Null(rows[1].Text("outside_guard"));
    }

    private static System.Text.Json.JsonElement Simulate(string inputs) =>
        Command.JsonOf(["simulate", Command.Egs, .. Sets(inputs)]);

    private static IEnumerable<string> Sets(string inputs) => inputs.Split(' ').SelectMany(input => (string[])["--set", input]);
}
