using System.CommandLine;
using Geotherm.Model;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Formats;

namespace Geotherm.Cli.Commands;

/// <summary>A command over the uncertain inputs, which come from the study, a GEOPHIRES-X settings file or the flags.</summary>
internal abstract class SamplingCommand : AnalysisCommand
{
    private readonly Argument<string?> _settings;
    private readonly Option<string[]> _vary;
    private readonly Option<string> _samples;

    protected SamplingCommand(string name, string summary, string example, string samplesHelp)
        : base(name, summary, example)
    {
        _settings = Positional<string?>("SETTINGS", "A Monte Carlo settings file of GEOPHIRES-X", ArgumentArity.ZeroOrOne);
        _vary = Repeatable(
            "--vary", "NAME=DISTRIBUTION",
            "An uncertain input: uniform, normal, lognormal, triangular, pert, beta, binomial or discrete");
        Correlate = Repeatable("--correlate", "NAME,NAME=R", "The rank correlation of two uncertain inputs");
        _samples = Text("--samples", "N", samplesHelp);
    }

    protected Option<string[]> Correlate { get; }

    protected override void Apply(Flags flags)
    {
        base.Apply(flags);
        if (flags.Parsed.GetValue(_settings) is { } path)
        {
            ApplySettingsFile(path, flags);
        }

        flags.ReplacePairs(_vary, UncertainText.SectionName);
        flags.Pairs(Correlate, UncertainText.CorrelationsSection);
        flags.Copy(_samples, Name, "samples");
    }

    /// <summary>
    /// The file overrides the study, and the flags override both. Its iterations and result file are for Monte Carlo.
    /// </summary>
    private void ApplySettingsFile(string path, Flags flags)
    {
        var file = new GeophiresSettingsFile(path, GeothermalModel.Find("geophires")!, () => flags.Builder.Build().Simulate());
        foreach (var warning in file.Warnings)
        {
            flags.Builder.Report(warning);
        }

        bool keepsInputs = flags.Parsed.GetValue(_vary) is not { Length: > 0 };
        bool keepsOutputs = flags.Parsed.GetValue<string[]>("--output") is not { Length: > 0 };
        bool isMonteCarlo = Name == MonteCarlo.SectionName;
        flags.Builder.Drop(UncertainText.SectionName);
        if (isMonteCarlo)
        {
            flags.Put(path, Name, "geophires_result", "true");
        }

        foreach (var setting in file.Settings)
        {
            if (setting.Section switch { UncertainText.SectionName => keepsInputs, "" => keepsOutputs, _ => isMonteCarlo })
            {
                flags.Builder.With(setting);
            }
        }
    }
}
