namespace Geotherm.Cli.Tests;

/// <summary>A remedy names a flag only if the command takes it.</summary>
public class RemedyTests
{
    [Theory]
    [InlineData("montecarlo", "uncertain", "", null, "--vary NAME=DISTRIBUTION")]
    [InlineData("optimize", "uncertain", "", null, "--uncertain NAME=DISTRIBUTION")]
    [InlineData("run", "uncertain", "", null, "[uncertain]")]
    [InlineData("supply", "design", "", null, "--vary NAME=LOW:HIGH")]
    [InlineData("sweep", "design", "", null, "[design]")]
    [InlineData("sobol", "correlations", "", null, "[correlations]")]
    [InlineData("sobol", "sobol", "samples", "1024", "--samples 1024")]
    [InlineData("montecarlo", "optimize", "samples", null, "samples under [optimize]")]
    [InlineData("run", "sobol", "samples", "1024", "samples = 1024 under [sobol]")]
    [InlineData("tornado", "optimize", "method", "auto", "method = \"auto\" under [optimize]")]
    [InlineData("sweep", "optimize", "allow_extrapolation", null, "--allow-extrapolation")]
    [InlineData("tornado", "optimize", "allow_extrapolation", null, "allow_extrapolation = true under [optimize]")]
    [InlineData("run", "", "seed", null, "--seed")]
    [InlineData("serve", "", "seed", null, "seed at the top of a study")]
    [InlineData("batch", "", "resume", null, "--resume")]
    [InlineData("simulate", "", "resume", null, "\"geotherm run --resume\"")]
    [InlineData("run", "", "sbatch", "--mem=4G", "--sbatch=--mem=4G")]
    public void Setting_is_a_flag_of_the_command_or_else_a_line_of_a_study(
        string name, string section, string key, string? value, string expected)
    {
        var command = CommandLine.Commands[name]();

        Assert.Equal(expected, command.TermsOf(command.Flags)(section, key, value));
    }

    [Fact]
    public void Same_fault_has_the_remedy_of_each_command()
    {
        using var folder = new ScratchFolder();
        string study = folder.Write("study.toml", "model = \"geophires\"\n[breakeven]\n");

        Command.Run("breakeven", study, "--json").IsRefusedWith("Give --target lcoe=10 and --vary gradient=30:90.");
        Command.Run("run", study, "--json").IsRefusedWith("Give target = \"lcoe=10\" under [breakeven] and vary = ");
    }
}
