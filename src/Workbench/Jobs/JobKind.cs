using Geotherm.Studies;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Formats;
using Geotherm.Workbench.Drafts;

namespace Geotherm.Workbench.Jobs;

/// <summary>An analysis that may take long, and the sections of a draft that it reads.</summary>
internal sealed record JobKind(string Name, string[] Sections)
{
    public static IReadOnlyList<JobKind> All { get; } =
    [
        new(Draft.Optimize, [.. Draft.AllSections.Except([Draft.MonteCarlo])]),
        new(Draft.MonteCarlo, [.. Draft.AllSections.Except([Draft.Design, Draft.Optimize])]),
    ];

    /// <summary>The analysis, once it is known to ask for no more than the limits allow.</summary>
    /// <exception cref="InputException">It asks for more.</exception>
    public Analysis Within(Limits limits, Study study)
    {
        var analysis = study.AnalysisOf(AnalysisKind.Named(Name));
        study.Sections[Draft.MonteCarlo].Whole("samples", 1, limits.Samples);
        study.Sections[Draft.Optimize].Whole("samples", 2, limits.SamplesPerDesign);
        study.Sections[Draft.Optimize].Whole("budget", 1, limits.Budget);
        study.Context.Found.ThrowIfErrors();
        return analysis;
    }
}
