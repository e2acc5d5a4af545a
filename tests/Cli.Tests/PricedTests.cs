namespace Geotherm.Cli.Tests;

public sealed class PricedTests : IDisposable
{
    private static readonly string Egs = Path.Combine(Repository.Root, "studies", "egs.txt");

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Set_changes_the_case_as_given_and_a_row_or_a_step_departs_from_it()
    {
        string rows = _folder.Write("rows.csv", "production_diameter\n8.5\n11\n");
        double CostOf(params string[] flags) => Command.JsonOf(["simulate", Egs, .. flags]).Number("outputs/lcoe");

        var batch = Command.Run("batch", Egs, rows, "--priced", "--json").JsonLines;
        var sweep = Command.JsonOf("sweep", Egs, "--priced", "--vary", "production_diameter=11:12:2");

        Assert.Equal(CostOf("--set", "production_diameter=11"), CostOf("--set", "production_diameter=11", "--priced"));
        Assert.Equal(CostOf(), batch[0].Number("outputs/lcoe"));
        Assert.True(batch[1].Number("outputs/lcoe") > CostOf("--set", "production_diameter=11"));
        Assert.Equal(batch[1].Number("outputs/lcoe"), sweep.Number("best/outputs/lcoe"));
    }

    [Theory]
    [InlineData("simulate")]
    [InlineData("tornado")]
    [InlineData("montecarlo", "--vary", "flow=uniform(50,60)", "--samples", "50")]
    [InlineData("sobol", "--vary", "flow=uniform(50,60)", "--vary", "depth=uniform(3,3.2)", "--samples", "64")]
    [InlineData("morris", "--vary", "flow=uniform(50,60)", "--samples", "8")]
    public void Every_analysis_says_whether_it_is_priced(params string[] command)
    {
        Assert.False(Command.JsonOf([command[0], Egs, .. command[1..]]).At("priced").GetBoolean());
        Assert.True(Command.JsonOf([command[0], Egs, "--priced", .. command[1..]]).At("priced").GetBoolean());
    }

    [Fact]
    public void Both_files_of_the_best_design_give_its_cost_and_the_study_keeps_its_ties()
    {
        var best = Command.JsonOf(
            "optimize", Egs, "--priced", "--tie", "injection_diameter=production_diameter+0.5", "--set", "impedance=0.02",
            "--set", "injection_wells=3", "--out", _folder.PathOf("run"));

        Assert.Contains("injection_diameter = \"production_diameter+0.5\"", File.ReadAllText(_folder.PathOf("run/best.toml")));
        foreach (string file in (string[])["run/best.toml", "run/best.txt"])
        {
            Close.To(
                best.Number("best/outputs/lcoe"), Command.JsonOf("simulate", _folder.PathOf(file)).Number("outputs/lcoe"), 1e-12);
        }

        Assert.Matches(@"\[as_given\][^\[]*\nmax_drawdown = ", File.ReadAllText(_folder.PathOf("run/best.toml")));
        Assert.Equal(55, best.Number("best/inputs/injection_temperature"));
        Assert.Contains("customer", best.Text("held/injection_temperature"));
        Close.To(
            best.Number("start/outputs/lcoe") - best.Number("best/outputs/lcoe"),
            best.At("saving_by_input").EnumerateObject().Sum(saving => saving.Value.GetDouble()), 1e-9);
        Assert.All(best.Items("limits"), limit => Assert.True(limit.Number("worth") >= 0 && limit.Text("limit").Length > 0));
    }

    [Fact]
    public void An_unpriced_answer_leads_with_the_priced_one()
    {
        var run = Command.Run("optimize", Egs, "--out", _folder.PathOf("run"));

        var json = System.Text.Json.JsonElement.Parse(File.ReadAllText(_folder.PathOf("run/result.json")));
        Assert.Equal(Command.JsonOf("optimize", Egs, "--priced").At("best").ToString(), json.At("priced_best").ToString());
        Assert.Matches(
            @"\nThe lowest LCOE .* With every change priced \(--priced\), it is .*% of the saving is real\.\n", run.Out);
        Assert.Matches(@"\n +start +priced best +unpriced best +unit\n", run.Out);
    }

    [SharedFact]
    public void A_start_that_is_cheaper_only_for_standing_on_a_cliff_is_called_so() => Assert.Contains(
        "but stands on the edge of a step",
        Command.Run(
            "optimize", Repository.Shared("reference/geophires-x-examples/Fervo_Project_Cape-5.txt"), "--priced",
            "--vary", "flow=80:120", "--out", _folder.PathOf("run")).Out);

    [SharedFact]
    public void A_figure_that_a_known_mistake_touches_has_the_corrected_one_beside_it()
    {
        var run = Command.Run(
            "optimize", Repository.Shared("reference/geophires-x-examples/example10_HP.txt"), "--out", _folder.PathOf("run"));

        Assert.Matches(@"\nnpv .* 69\d\.\d \(corrected: -28\d\.\d\) +M\$", run.Out);
    }

    [Theory]
    [InlineData("priced = true\n[as_given]\ndept = 3", 2, "Did you mean")]
    [InlineData("priced = true\n[as_given]\ndepth = 300", 2, "between 0.1 and 15")]
    [InlineData("priced = 'perhaps'", 2, "priced")]
    [InlineData("[as_given]\ndepth = 2", 0, "lacks priced = true")]
    public void A_slip_in_a_priced_study_is_named(string study, int exit, string phrase)
    {
        var run = Command.Run("simulate", _folder.Write("study.toml", study), "--json");

        Assert.Equal(exit, run.Exit);
        Assert.Contains(phrase, run.Error);
    }
}
