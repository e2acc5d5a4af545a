using System.CommandLine;
using Geotherm.Studies.Analyses;

namespace Geotherm.Cli.Commands;

internal sealed class BreakevenCommand : AnalysisCommand
{
    private readonly Option<string> _target, _vary;

    public BreakevenCommand()
        : base(BreakevenAnalysis.SectionName, "Find the value of one input at which an output meets a target.",
            "studies/egs.txt --target lcoe=10 --vary gradient=30:90")
    {
        _target = Text("--target", "OUT=VALUE", "The output and the value that it should have, with a unit if you like");
        _vary = Text("--vary", "NAME=LOW:HIGH", "The input to solve for; a bare NAME searches between its own limits");
    }

    protected override void Apply(Flags flags)
    {
        base.Apply(flags);
        flags.Copy(_target, Name, "target");
        flags.Copy(_vary, Name, "vary");
    }
}
