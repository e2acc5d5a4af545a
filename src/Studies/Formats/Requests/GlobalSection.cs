using Geotherm.Model;
using Geotherm.Studies.Analyses;

namespace Geotherm.Studies.Formats;

/// <summary>Reads <c>[sobol]</c> and <c>[morris]</c>, with their groups.</summary>
internal static class GlobalSection
{
    public static Usage DescribeSobol() => Describe(
        Sobol.SectionName, "Share out the variance of the cost among the uncertain inputs.",
        $"Base samples, each of which takes 2 runs and 1 more for each input or group (default {Effort.Full.SobolSamples})",
        Flag.Switch(Sobol.SectionName, "second_order", "Give an index for each pair too, at nearly twice the runs"));

    public static Usage DescribeMorris() => Describe(
        Morris.SectionName, "Screen the uncertain inputs: which move the cost, which way, and how evenly.",
        $"Starting points, each of which takes 1 run and 1 more for each input or group (default {Effort.Full.MorrisSamples})");

    public static SobolRequest ReadSobol(Section section, Basis basis) => new()
    {
        Samples = (int?)section.Whole(GlobalAnalysis.SampleLimits(basis)),
        AtOptimum = section.IsAtOptimum(),
        Groups = ReadGroups(basis.Case.Model, section.Within("groups")),
        SecondOrder = section.IsOn("second_order"),
    };

    public static MorrisRequest ReadMorris(Section section, Basis basis) => new()
    {
        Samples = (int?)section.Whole(GlobalAnalysis.SampleLimits(basis)),
        AtOptimum = section.IsAtOptimum(),
        Groups = ReadGroups(basis.Case.Model, section.Within("groups")),
    };

    private static Usage Describe(string name, string summary, string samplesHelp, params Flag[] own) => new(
        summary,
        "studies/egs.txt --vary \"gradient=normal(55, 4)\" --vary \"flow=uniform(40, 70)\"",
        [
            // Correlations are taken only so that a line copied from montecarlo gets an explanation.
            .. UncertainText.SamplingFlags(name, samplesHelp, showsCorrelate: false),
            Flag.Pairs("--group", $"{name}.groups", "NAME=INPUT,INPUT", "Uncertain inputs to rank as one")
                with { ReplacesSection = true },
            .. own,
        ])
    {
        TakesSettingsFile = true,
    };

    private static InputGroup[] ReadGroups(GeothermalModel model, Section section) =>
    [
        .. from setting in section.TakeAll()
           let names = setting.Values.SelectMany(value =>
               value.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
           let members = names.Select(name => Names.FindInput(model, name, setting.At, section.Diagnostics)).OfType<StudyInput>()
           select new InputGroup(setting.Key, [.. members]) { At = setting.At },
    ];
}
