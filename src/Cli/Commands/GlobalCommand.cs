using System.CommandLine;
using Geotherm.Model;
using Geotherm.Studies;
using Geotherm.Studies.Global;
using Geotherm.Studies.Uncertainty;

namespace Geotherm.Cli.Commands;

/// <summary>The flags that sobol and morris share.</summary>
internal abstract class GlobalCommand : AnalysisCommand
{
    private readonly Argument<string?> _settings;
    private readonly Option<string[]> _vary, _correlate, _group;
    private readonly Option<string> _samples;
    private IReadOnlyList<Located> _settingsWarnings = [];

    protected GlobalCommand(string name, string summary, string samplesHelp)
        : base(name, summary, "studies/egs.txt --vary \"gradient=normal(55, 4)\" --vary \"flow=uniform(40, 70)\"")
    {
        _settings = Positional<string?>(
            "SETTINGS", "A Monte Carlo settings file of GEOPHIRES-X, for its inputs and outputs", ArgumentArity.ZeroOrOne);
        _vary = Repeatable("--vary", "NAME=DISTRIBUTION", "An uncertain input, as for montecarlo");

        // Taken only so that a line copied from montecarlo gets an explanation.
        _correlate = Repeatable("--correlate", "NAME,NAME=R", "A rank correlation");
        _correlate.Hidden = true;
        _group = Repeatable("--group", "NAME=INPUT,INPUT", "Uncertain inputs to rank as one");
        _samples = Text("--samples", "N", samplesHelp);
    }

    protected override void Apply(Flags flags)
    {
        base.Apply(flags);
        if (flags.Parsed.GetValue(_settings) is { } path)
        {
            ApplySettingsFile(path, flags);
        }

        flags.ReplacePairs(_vary, UncertainInputs.SectionName);
        flags.Pairs(_correlate, InputCorrelations.SectionName);
        flags.ReplacePairs(_group, GlobalAnalysis.GroupsSection(Name));
        flags.Copy(_samples, Name, "samples");
    }

    protected override IReadOnlyList<Analysis> AnalysesOf(Study study)
    {
        foreach (var (text, at) in _settingsWarnings)
        {
            study.Diagnostics.Warn(at, text);
        }

        return base.AnalysesOf(study);
    }

    /// <summary>Takes the file's inputs and outputs, unless flags give them. Its iterations are for Monte Carlo.</summary>
    private void ApplySettingsFile(string path, Flags flags)
    {
        var file = new GeophiresSettingsFile(path, GeothermalModel.Find("geophires")!, () => flags.Builder.Build().Simulate());
        _settingsWarnings = file.Warnings;
        bool keepsInputs = flags.Parsed.GetValue(_vary) is not { Length: > 0 };
        bool keepsOutputs = flags.Parsed.GetValue<string[]>("--output") is not { Length: > 0 };
        flags.Builder.Drop(UncertainInputs.SectionName);
        foreach (var setting in file.Settings)
        {
            if (setting.Section switch { UncertainInputs.SectionName => keepsInputs, "" => keepsOutputs, _ => false })
            {
                flags.Builder.With(setting);
            }
        }
    }
}

internal sealed class SobolCommand : GlobalCommand
{
    private readonly Option<bool> _secondOrder;

    public SobolCommand()
        : base(Sobol.SectionName, "Share out the variance of the cost among the uncertain inputs.",
            $"Base samples, each of which takes 2 runs and 1 more for each input or group (default {Sobol.DefaultSamples})") =>
        _secondOrder = Switch("--second-order", "Give an index for each pair too, at nearly twice the runs");

    protected override void Apply(Flags flags)
    {
        base.Apply(flags);
        flags.Copy(_secondOrder, Name, "second_order");
    }
}

internal sealed class MorrisCommand() : GlobalCommand(
    Morris.SectionName, "Screen the uncertain inputs: which move the cost, which way, and how evenly.",
    $"Starting points, each of which takes 1 run and 1 more for each input or group (default {Morris.DefaultSamples})");
