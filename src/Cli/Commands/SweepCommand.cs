using System.CommandLine;
using Geotherm.Studies.Analyses;

namespace Geotherm.Cli.Commands;

internal sealed class SweepCommand : AnalysisCommand
{
    private readonly Option<string[]> _vary, _subjectTo;
    private readonly Option<string> _minimize, _maximize;
    private readonly Option<bool> _reoptimize, _allowExtrapolation;

    public SweepCommand()
        : base(
            Sweep.SectionName,
            "Map the cost over a grid of inputs.",
            "studies/egs.txt --vary depth=2:5:31 --vary flow=20:140:25")
    {
        _vary = Repeatable(
            "--vary",
            "NAME=LOW:HIGH:COUNT",
            "An input to sweep, or NAME=OPTION:OPTION:...; by default two design variables");
        _minimize = Text("--minimize", "OUT", "The output that is least at the best point; by default the levelized cost");
        _maximize = Text("--maximize", "OUT", "The output that is greatest at the best point");
        _subjectTo = Repeatable("--subject-to", "OUT>=VALUE", "A constraint that the best point keeps, with >= or <=");
        _reoptimize = Switch("--reoptimize", "Find the best design again at every point");
        _allowExtrapolation = Switch(
            "--allow-extrapolation",
            "Let the best point lie outside the ranges in which the model can be trusted");
    }

    protected override void Apply(Flags flags)
    {
        const string Optimize = Optimization.SectionName;
        base.Apply(flags);
        flags.Copy(_vary, Name, "vary");
        flags.Copy(_reoptimize, Name, "reoptimize");
        if ((flags.Parsed.GetValue(_minimize) ?? flags.Parsed.GetValue(_maximize)) is not null)
        {
            flags.Builder.Drop(Optimize, "minimize");
            flags.Builder.Drop(Optimize, "maximize");
        }

        flags.Copy(_minimize, Optimize, "minimize");
        flags.Copy(_maximize, Optimize, "maximize");
        flags.Copy(_subjectTo, Optimize, "subject_to");
        flags.Copy(_allowExtrapolation, Optimize, "allow_extrapolation");
    }
}
