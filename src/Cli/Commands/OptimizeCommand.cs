using System.CommandLine;
using Geotherm.Studies.Analyses;

namespace Geotherm.Cli.Commands;

internal sealed class OptimizeCommand : AnalysisCommand
{
    private readonly Option<string[]> _minimize, _maximize, _vary, _subjectTo, _uncertain;
    private readonly Option<string> _method, _budget, _samples;
    private readonly Option<bool> _allowExtrapolation;

    public OptimizeCommand()
        : base(
            Optimization.SectionName,
            "Find the best design.",
            "studies/egs.txt --vary depth=2:5 --vary flow=30:120 --subject-to \"net_power>=15\"")
    {
        _minimize = Repeatable(
            "--minimize",
            "OUT",
            "The output to make least, or mean(OUT) or p90(OUT); by default the levelized cost");
        _maximize = Repeatable("--maximize", "OUT", "The output to make greatest");
        _vary = Repeatable("--vary", "NAME=LOW:HIGH", "A design variable, or NAME=OPTION:OPTION:...; by default the model's own");
        _subjectTo = Repeatable("--subject-to", "OUT>=VALUE", "A constraint on an output, with >= or <=");
        _method = Text("--method", "NAME", $"One of {string.Join(", ", DesignSolver.MethodNames)}");
        _budget = Text("--budget", "EVALUATIONS", "The most designs to try");
        _uncertain = Repeatable("--uncertain", "NAME=DISTRIBUTION", "An uncertain input, for mean(OUT) and percentiles");
        _samples = Text("--samples", "N", "The samples that each design meets, for mean(OUT) and percentiles (default 256)");
        _allowExtrapolation = Switch(
            "--allow-extrapolation",
            "Let the search leave the ranges in which the model can be trusted");
    }

    protected override void Apply(Flags flags)
    {
        base.Apply(flags);
        if (flags.Parsed.GetValue(_minimize)?.Length + flags.Parsed.GetValue(_maximize)?.Length > 0)
        {
            flags.Builder.Drop(Name, "minimize");
            flags.Builder.Drop(Name, "maximize");
        }

        flags.Copy(_minimize, Name, "minimize");
        flags.Copy(_maximize, Name, "maximize");
        flags.ReplacePairs(_vary, "design", limits => limits.Split([':', '|'], StringSplitOptions.TrimEntries));
        flags.Copy(_subjectTo, Name, "subject_to");
        flags.Copy(_method, Name, "method");
        flags.Copy(_budget, Name, "budget");
        flags.ReplacePairs(_uncertain, "uncertain");
        flags.Copy(_samples, Name, "samples");
        flags.Copy(_allowExtrapolation, Name, "allow_extrapolation");
    }
}
