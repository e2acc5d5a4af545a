namespace Geotherm.Cli.Tests;

public class StudyFileTests
{
    public static TheoryData<string> ShippedStudies =>
    [
        .. Directory.GetFiles(Path.Combine(Repository.Root, "studies"), "*.toml", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Path.Combine(Repository.Root, "studies"), path)),
    ];

    [Theory]
    [MemberData(nameof(ShippedStudies))]
    public void Every_shipped_study_runs(string name)
    {
        var run = Command.Run("run", Path.Combine(Repository.Root, "studies", name), "--json");

        Assert.True(run.Exit == 0, run.Error);
        Assert.All(run.JsonLines, line => Assert.Equal("ok", line.Text("status")));
    }

    [Fact]
    public void Main_study_goes_through_three_analyses_and_leaves_tables_and_plots()
    {
        using var folder = new ScratchFolder();

        var run = Command.Run("run", Path.Combine(Repository.Root, "studies", "egs-power.toml"), "--json", "--out", folder.Root);

        Assert.Equal(["optimize", "tornado", "montecarlo"], run.JsonLines.Select(line => line.Text("analysis")));
        Assert.Equal(run.JsonLines[0].Number("best/outputs/lcoe"), run.JsonLines[1].Number("base/outputs/lcoe"));
        foreach (string analysis in new[] { "optimize", "tornado", "montecarlo" })
        {
            Assert.Superset(
                new HashSet<string> { ".csv", ".png", ".json" },
                Directory.GetFiles(folder.PathOf(analysis)).Select(Path.GetExtension).ToHashSet());
        }
    }

    [Fact]
    public void Study_that_describes_no_analysis_is_simulated()
    {
        using var folder = new ScratchFolder();
        string study = folder.Write("study.toml", "[inputs]\ndepth = 3.5\n");

        Assert.Equal(Command.JsonOf("simulate", study).GetRawText(), Command.JsonOf("run", study).GetRawText());
    }

    [Fact]
    public void Flags_override_a_study_which_overrides_its_base()
    {
        using var folder = new ScratchFolder();
        folder.Write("site/case.txt", "Reservoir Depth, 2\nGradient 1, 30\nProduction Flow Rate per Well, 20\n");
        folder.Write("site/base.toml", "base = \"case.txt\"\n[inputs]\ndepth = \"3000 m\"\ngradient = 40\n");
        string study = folder.Write("study.toml", "base = \"site/base.toml\"\n[inputs]\ngradient = 55\nflow = 10\n");

        Close.To(10.72724, Command.JsonOf("simulate", study, "--set", "flow=60").Number("outputs/lcoe"), 1e-5);
    }

    [Fact]
    public void All_faults_of_a_study_are_reported_at_once_with_their_lines()
    {
        using var folder = new ScratchFolder();
        string study = folder.Write(
            "study.toml",
            "depth = 3\n[inputs]\nflow = 9000\n[design]\ndepth = [5, 2]\n[optimize]\nbudgt = 5\n[tornadoe]\n");

        Command
            .Run("run", study, "--json")
            .IsRefusedWith(
                "study.toml:1: error: \"depth\" is not a key",
                "study.toml:3: error",
                "study.toml:5: error",
                "Did you mean \"budget\"",
                "Did you mean \"tornado\"");
    }

    [Theory]
    [InlineData("base = \"study.toml\"", "includes itself")]
    [InlineData("base = \"gone.txt\"", "gone.txt")]
    [InlineData("format = 99", "Upgrade Geotherm")]
    public void Study_that_cannot_run_says_why(string text, string phrase)
    {
        using var folder = new ScratchFolder();

        Command.Run("run", folder.Write("study.toml", text), "--json").IsRefusedWith(phrase);
    }
}
