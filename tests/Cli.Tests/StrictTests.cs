namespace Geotherm.Cli.Tests;

public class StrictTests
{
    [Theory]
    [InlineData("01-misspelt-name", "Fracture Separtion")]
    [InlineData("02-retired-name", "Annual License Etc")]
    [InlineData("06-gradient-per-metre", "Gradient 1")]
    [InlineData("07-depth-capped", "Maximum Temperature")]
    [InlineData("08-input-without-effect", "Fixed Charge Rate")]
    [InlineData("09-repeated-line", "Gradient 1")]
    public void Warning_about_the_input_is_an_error(string name, string phrase)
    {
        Command.Run("simulate", Command.Case(name), "--strict", "--json").IsRefusedWith(phrase, "error: ", "(strict)");
        Command.Run("montecarlo", Command.Case(name), "--samples", "1000000", "--strict", "--json").IsRefusedWith(phrase);
    }

    [Fact]
    public void Warning_about_a_fitted_range_stays_a_warning()
    {
        var json = Command.JsonOf("simulate", "--model", "geophires", "--set", "depth=3.5", "--set", "gradient=52.5", "--strict");

        Assert.NotEmpty(json.Texts("warnings"));
    }

    [Fact]
    public void Strict_study_refuses_an_uncertain_input_that_cannot_act()
    {
        using var folder = new ScratchFolder();
        string study = folder.Write("s.toml", "strict = true\n[uncertain]\n\"Fixed Charge Rate\" = \"uniform(0.05, 0.1)\"\n");

        Command.Run("montecarlo", study, "--json").IsRefusedWith("s.toml:3: error: Fixed Charge Rate has no effect");
    }

    [Fact]
    public void Strict_batch_fails_only_the_doubtful_row()
    {
        var run = Command.Piping(
            "{\"depth\": 3,}\n{\"Fixed Charge Rate\": 0.1}\n",
            "batch",
            "--model",
            "geophires",
            "-",
            "--strict");

        Assert.Equal(["ok", "error"], run.JsonLines.Select(line => line.Text("status")));
        Assert.Equal(2, run.Exit);
    }

    [Fact]
    public void Strict_supply_run_stops_at_a_site_that_cannot_be_read()
    {
        using var folder = new ScratchFolder();
        string sites = folder.Write("sites.csv", "name,depth\na,3\nb,deep\n");

        Command.Run("supply", "--model", "geophires", "--sites", sites, "--strict", "--json").IsRefusedWith("sites.csv:3: error");
    }
}
