using System.CommandLine;
using Geotherm.Studies.Analyses;

namespace Geotherm.Cli.Commands;

/// <summary>The flags that sobol and morris share.</summary>
internal abstract class GlobalCommand : SamplingCommand
{
    private readonly Option<string[]> _group;

    protected GlobalCommand(string name, string summary, string samplesHelp)
        : base(name, summary, "studies/egs.txt --vary \"gradient=normal(55, 4)\" --vary \"flow=uniform(40, 70)\"", samplesHelp)
    {
        // Taken only so that a line copied from montecarlo gets an explanation.
        Correlate.Hidden = true;
        _group = Repeatable("--group", "NAME=INPUT,INPUT", "Uncertain inputs to rank as one");
    }

    protected override void Apply(Flags flags)
    {
        base.Apply(flags);
        flags.ReplacePairs(_group, $"{Name}.groups");
    }
}

internal sealed class SobolCommand : GlobalCommand
{
    private readonly Option<bool> _secondOrder;

    public SobolCommand()
        : base(Sobol.SectionName, "Share out the variance of the cost among the uncertain inputs.",
            $"Base samples, each of which takes 2 runs and 1 more for each input or group "
                + $"(default {Effort.Full.SobolSamples})") =>
        _secondOrder = Switch("--second-order", "Give an index for each pair too, at nearly twice the runs");

    protected override void Apply(Flags flags)
    {
        base.Apply(flags);
        flags.Copy(_secondOrder, Name, "second_order");
    }
}

internal sealed class MorrisCommand() : GlobalCommand(
    Morris.SectionName, "Screen the uncertain inputs: which move the cost, which way, and how evenly.",
    $"Starting points, each of which takes 1 run and 1 more for each input or group (default {Effort.Full.MorrisSamples})");
