using System.Text.Json;

namespace Geotherm.Cli.Tests;

/// <summary>Lines out of place, and the habits of newer files. The figures are those of GEOPHIRES-X, run on each case.</summary>
public sealed class StrayLineTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("tables/egs-second-column", "lcoe", 12.05)]
    [InlineData("tables/egs-category-column", "lcoe", 12.05)]
    [InlineData("newer/drawing-switch", "lcoe", 9.95903)]
    [InlineData("newer/unused-file-missing", "lcoc", 8.33134)]
    [InlineData("newer/multilateral-no-injector", "lcoe", 17.87842)]
    [InlineData("newer/multilateral-no-injector", "well_cost", 17.8187)]
    public void Case_gives_its_figure(string name, string output, double expected) =>
        Close.To(expected, Command.JsonOf("simulate", Command.Case(name)).Number($"outputs/{output}"), 1e-3);

    [Theory]
    [InlineData("| Discount Rate | 0.12 | made up |")]
    [InlineData("| Finance | **Discount Rate** | 12% |")]
    [InlineData("Discount Rate | 0.12")]
    [InlineData(";;discount_rate;0,12")]
    [InlineData("Finance\tDiscount Rate\t0.12")]
    [InlineData("**Discount Rate**, 0.12")]
    [InlineData("- Discount Rate, 0.12")]
    [InlineData("7, Discount Rate, 0.12")]
    public void Name_that_does_not_start_its_line_is_read_with_a_warning(string line)
    {
        var json = With(line);

        Close.To(12.05, json.Number("outputs/lcoe"), 1e-3);
        Assert.Contains("does not start its line", Assert.Single(json.Texts("warnings")));
    }

    [Theory]
    [InlineData("Lease Payment Plan, 2 * 4, 0.5", "Lease Payment Plan")]
    [InlineData("Lease Type, fixed", "Lease Type")]
    [InlineData("lease rate, 2 to 4 percent", "lease rate")]
    [InlineData("Cost of the Land, 5", "Cost of the Land")]
    [InlineData("lease_rate = 0.02", "lease_rate")]
    [InlineData("Discount Rate: 0.12 in real terms", "Discount Rate")]
    [InlineData("Well Geometry Configuration: l_shaped", "Well Geometry Configuration")]
    [InlineData("Resource, Gradients, 50", "Gradients")]
    [InlineData("0.12, Discount Rate", "Discount Rate")]
    [InlineData("Pipeline Length, 0, Discount Rate, 0.12", "Discount Rate")]
    [InlineData("Plant, double flsh", "double flsh")]
    [InlineData(", 0.12", "has no name")]
    [InlineData("#REF!, 0.12", "#REF!")]
    [InlineData("| Resource | Maximum Temperature (degC) | 150 |", "Maximum Temperature")]
    [InlineData("Wells, Maximum Temperature (degC), 150", "Maximum Temperature")]
    [InlineData("Wells, Circulation Pump Efficiency = 0.5", "Circulation Pump Efficiency")]
    [InlineData("Wells, Circulation Pump Efficiency: 0.5", "Circulation Pump Efficiency")]
    [InlineData("Wells, Circulation Pump Eficiency, 0.5", "Circulation Pump Efficiency")]
    [InlineData("Lease: 2", "Lease")]
    [InlineData("lease_rate 0.02", "lease_rate")]
    [InlineData("plant: double_flsh", "double_flsh")]
    public void Line_that_looks_like_a_setting_is_never_prose(string line, string named) =>
        Assert.Contains(With(line).Texts("warnings"), warning => warning.Contains("case.txt:") && warning.Contains(named));

    [Theory]
    [InlineData("gradient: 50", "Gradient 1")]
    [InlineData("gradient: 50, as measured", "Gradient 1")]
    [InlineData("Gradient 50 degC/km", "Gradient 1")]
    [InlineData("Power Plant Type double_flash", "Power Plant Type")]
    [InlineData("plnat: double_flash", "plant")]
    [InlineData("Depht: 3", "depth")]
    [InlineData("Depht 3 # km", "depth")]
    [InlineData("Resevoir Depth 3 km", "Reservoir Depth")]
    [InlineData("Reservoir Depth (km) 3", "Reservoir Depth")]
    [InlineData("Reservoir Depth -> 3", "Reservoir Depth")]
    public void Setting_without_its_comma_is_told_above_the_inputs_and_among_them(string line, string meant)
    {
        string file = _folder.Write("twice.txt", $"{line}\n{File.ReadAllText(Command.Egs)}\n{line}");

        var warnings = Command.JsonOf("simulate", file).Texts("warnings");

        Assert.Equal(2, warnings.Count(warning => warning.Contains("ignored") && warning.Contains($"\"{meant}")));
    }

    [Theory]
    [InlineData("The costs follow Beckers et al., 2013")]
    [InlineData("Checked on May 3, 2018")]
    [InlineData("Plant, wells and pipes are priced below")]
    [InlineData("Surface and money, as agreed with the owner")]
    [InlineData("| name | value |\n|---|---|")]
    [InlineData("Prepared by, The Owner")]
    [InlineData("Version: 2")]
    [InlineData("Case 3")]
    [InlineData("Utah FORGE 16")]
    [InlineData("Note: 3 wells are old")]
    [InlineData("Plant: as agreed with the owner")]
    [InlineData("#NB, the rate is assumed")]
    [InlineData("#OLD! Discount Rate, 0.12")]
    [InlineData("Discount Rate, 0.12 #NB assumed")]
    [InlineData("Discount Rate, 0.12 #N/A in the source")]
    [InlineData(",# Discount Rate, 0.12")]
    public void Prose_is_left_alone(string line) => Assert.Empty(With(line).Texts("warnings"));

    [Theory]
    [InlineData("Discount Rate, #DIV/0!", "#DIV/0!")]
    [InlineData("Ramey Production Wellbore Model, #N/A", "#N/A")]
    [InlineData("Gradients, 50, #VALUE!, 30", "#VALUE!")]
    public void Error_value_of_a_spreadsheet_is_no_remark(string line, string value) =>
        Command.Run("simulate", _folder.Write("case.txt", $"Reservoir Depth, 3\n{line}"), "--json")
            .IsRefusedWith("case.txt:2", value);

    [Fact]
    public void Error_value_in_a_settings_file_does_not_stand_for_the_base_value() => Command
        .Run("montecarlo", Command.Egs, _folder.Write("mc.txt", "INPUT, Gradient 1, normal, #REF!, 2"), "--json")
        .IsRefusedWith("#REF!");

    [Fact]
    public void Unknown_name_with_a_product_stops_a_strict_run() =>
        Command.Run("simulate", Command.Case("newer/unknown-name-with-product"), "--strict", "--json")
            .IsRefusedWith("Lease Payment Plan");

    [Fact]
    public void Missing_file_is_an_error_only_where_it_is_needed()
    {
        string file = Command.Case("newer/unused-file-missing");

        Assert.Contains("\"absent.csv\", which cannot be read", Command.Run("simulate", file, "--json").Error);
        Command.Run("simulate", file, "--set", "plant=district_heating", "--json").IsRefusedWith("absent.csv", "not there");
        Command.Run("simulate", "--model", "getem", "--set", "price_index_file=absent.csv", "--json").IsRefusedWith("not there");
    }

    [Fact]
    public void Only_a_closed_loop_does_without_an_injector() =>
        Command.Run("simulate", Command.Egs, "--set", "injection_wells=0", "--json").IsRefusedWith("only a closed loop");

    [Theory]
    [InlineData("newer/laterals-message", "", "Well Geometry Configuration is 3 (vertical)",
        "Number of Multilateral Sections is 6")]
    [InlineData("newer/drawing-switch", "fracture_shape=4 fracture_width=300", "Fracture Width has no effect",
        "Fracture Shape is 4")]
    [InlineData("newer/drawing-switch", "fixed_plant_cost=20 plant_cost_per_kw=2000", "has no effect", "End-Use Option is 1")]
    public void Unused_input_is_not_blamed_on_a_condition_that_is_met(string name, string inputs, string said, string unsaid)
    {
        var sets = inputs.Split(' ', StringSplitOptions.RemoveEmptyEntries).SelectMany(input => (string[])["--set", input]);

        string warnings = Command.Run(["simulate", Command.Case(name), "--json", .. sets]).Error;

        Assert.Contains(said, warnings);
        Assert.DoesNotContain(unsaid, warnings);
    }

    [Theory]
    [InlineData("")]
    [InlineData("# to do\n\n")]
    [InlineData("title = 'Site'\n[inputs]\n")]
    public void Empty_study_is_refused(string text) =>
        Command.Run("run", _folder.Write("study.toml", text), "--json").IsRefusedWith("the study is empty");

    [Theory]
    [InlineData("simulate --set", "--set needs a value, as in --set NAME=VALUE.")]
    [InlineData("optimize a b", "\"b\" is one argument too many")]
    [InlineData("optimize a --seed 1 --seed 2", "--seed is given more than once")]
    [InlineData("optimise", "\"optimise\" is not a command. Did you mean \"optimize\"?")]
    [InlineData("merge", "DIR is missing")]
    public void Fault_of_the_command_line_is_in_our_own_words(string line, string message) =>
        Command.Run(line.Split(' ')).IsRefusedWith(message);

    [Theory]
    [InlineData("depth = 3 km", "TOML: \"depth = 3 km\". Put words")]
    [InlineData("outputs = ['lcoe',\nseed = 2", "Close the bracket")]
    public void Fault_of_a_study_is_in_our_own_words(string text, string message) =>
        Command.Run("run", _folder.Write("study.toml", text), "--json").IsRefusedWith(message);

    [Fact]
    public void Damaged_record_is_in_our_own_words()
    {
        _folder.Write("run/record/run.json", "{\n\"format\": oops");

        Command.Run("run", _folder.PathOf("run"), "--json").IsRefusedWith("cannot be read: it is not valid JSON at line 2.");
    }

    /// <summary>The EGS case with a line in place of its discount rate.</summary>
    private JsonElement With(string line) => Command.JsonOf("simulate", _folder.Write("case.txt", string.Join('\n',
        File.ReadLines(Command.Egs).Select(own => own.StartsWith("Discount Rate", StringComparison.Ordinal) ? line : own))));
}
