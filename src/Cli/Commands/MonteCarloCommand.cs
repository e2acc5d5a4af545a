using System.CommandLine;
using Geotherm.Model;
using Geotherm.Studies;
using Geotherm.Studies.Learning;
using Geotherm.Studies.Uncertainty;

namespace Geotherm.Cli.Commands;

internal sealed class MonteCarloCommand : AnalysisCommand
{
    private readonly Argument<string?> _settings;
    private readonly Option<string[]> _vary, _correlate, _target;
    private readonly Option<string> _samples, _sampling, _precision, _infeasibleNpv;
    private readonly Option<bool> _geophiresResult, _information;
    private IReadOnlyList<Located> _settingsWarnings = [];

    public MonteCarloCommand()
        : base(MonteCarlo.SectionName, "Draw the uncertain inputs at random, and show how sure the cost is.",
            "studies/egs.txt --vary \"gradient=normal(50, 5)\" --samples 100000")
    {
        _settings = Positional<string?>("SETTINGS", "A Monte Carlo settings file of GEOPHIRES-X", ArgumentArity.ZeroOrOne);
        _vary = Repeatable(
            "--vary", "NAME=DISTRIBUTION",
            "An uncertain input: uniform, normal, lognormal, triangular, pert, beta, binomial or discrete");
        _correlate = Repeatable("--correlate", "NAME,NAME=R", "The rank correlation of two uncertain inputs");
        _target = Repeatable("--target", "OUT<=VALUE", "Report the chance of meeting this, as in \"lcoe<=8\"");
        _samples = Text("--samples", "N", "How many samples to draw (default 10000); with --precision, the most");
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
        if (flags.Parsed.GetValue(_settings) is { } path)
        {
            ApplySettingsFile(path, flags);
        }

        flags.ReplacePairs(_vary, UncertainInputs.SectionName);
        flags.Pairs(_correlate, InputCorrelations.SectionName);
        flags.Copy(_target, Name, "targets");
        flags.Copy(_samples, Name, "samples");
        flags.Copy(_sampling, Name, "sampling");
        flags.Copy(_precision, Name, "precision");
        flags.Copy(_geophiresResult, Name, "geophires_result");
        flags.Copy(_information, Name, InformationQuestion.Key);
        flags.Copy(_infeasibleNpv, Name, InformationQuestion.InfeasibleKey);
    }

    protected override IReadOnlyList<Analysis> AnalysesOf(Study study)
    {
        foreach (var (text, at) in _settingsWarnings)
        {
            study.Diagnostics.Warn(at, text);
        }

        return base.AnalysesOf(study);
    }

    /// <summary>The settings file overrides the study, and the flags override both.</summary>
    private void ApplySettingsFile(string path, Flags flags)
    {
        var file = new GeophiresSettingsFile(path, GeothermalModel.Find("geophires")!, () => flags.Builder.Build().Simulate());
        _settingsWarnings = file.Warnings;
        bool keepsInputs = flags.Parsed.GetValue(_vary) is not { Length: > 0 };
        bool keepsOutputs = flags.Parsed.GetValue<string[]>("--output") is not { Length: > 0 };
        flags.Builder.Drop(UncertainInputs.SectionName);
        flags.Put(path, Name, "geophires_result", "true");
        foreach (var setting in file.Settings)
        {
            if (setting.Section switch { UncertainInputs.SectionName => keepsInputs, "" => keepsOutputs, _ => true })
            {
                flags.Builder.With(setting);
            }
        }
    }
}
