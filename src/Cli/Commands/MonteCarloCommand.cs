using System.CommandLine;
using Geotherm.Studies.Uncertainty;

namespace Geotherm.Cli.Commands;

internal sealed class MonteCarloCommand : AnalysisCommand
{
    private readonly Option<string[]> _vary;
    private readonly Option<string> _samples;

    public MonteCarloCommand()
        : base(MonteCarlo.SectionName, "Draw the uncertain inputs at random, and show how sure the cost is.",
            "studies/egs.txt --vary \"gradient=normal(50, 5)\" --samples 100000")
    {
        _vary = Repeatable(
            "--vary", "NAME=DISTRIBUTION",
            "An uncertain input: uniform, normal, lognormal, triangular, pert, beta, binomial or discrete");
        _samples = Text("--samples", "N", "How many samples to draw (default 10000)");
    }

    protected override void Apply(Flags flags)
    {
        base.Apply(flags);
        flags.ReplacePairs(_vary, UncertainInputs.SectionName);
        flags.Copy(_samples, Name, "samples");
    }
}
