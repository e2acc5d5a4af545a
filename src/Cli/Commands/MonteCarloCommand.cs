using System.CommandLine;
using Geotherm.Studies.Analyses;

namespace Geotherm.Cli.Commands;

internal sealed class MonteCarloCommand : SamplingCommand
{
    private readonly Option<string[]> _target;
    private readonly Option<string> _sampling, _precision, _infeasibleNpv;
    private readonly Option<bool> _geophiresResult, _information;

    public MonteCarloCommand()
        : base(MonteCarlo.SectionName, "Draw the uncertain inputs at random, and show how sure the cost is.",
            "studies/egs.txt --vary \"gradient=normal(50, 5)\" --samples 100000",
            "How many samples to draw (default 10000); with --precision, the most")
    {
        _target = Repeatable("--target", "OUT<=VALUE", "Report the chance of meeting this, as in \"lcoe<=8\"");
        _sampling = Text("--sampling", "METHOD", "random (default), lhs or sobol");
        _precision = Text("--precision", "SHARE", "Stop once the standard errors are this small, as in 0.5%");
        _geophiresResult = Switch("--geophires-result", "Also write GEOPHIRES-X's result files");
        _information = Switch("--value-of-information", "Value learning each input before the decision whether to build");
        _infeasibleNpv =
            Text("--infeasible-npv", "M$", "In that value, the NPV of a plant that cannot work (default: its capital lost)");
    }

    protected override void Apply(Flags flags)
    {
        base.Apply(flags);
        flags.Copy(_target, Name, "targets");
        flags.Copy(_sampling, Name, "sampling");
        flags.Copy(_precision, Name, "precision");
        flags.Copy(_geophiresResult, Name, "geophires_result");
        flags.Copy(_information, Name, InformationQuestion.Key);
        flags.Copy(_infeasibleNpv, Name, InformationQuestion.InfeasibleKey);
    }
}
