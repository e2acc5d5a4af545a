using System.Globalization;
using Geotherm.Studies;
using Geotherm.Workbench.Answers;
using Geotherm.Workbench.Drafts;

namespace Geotherm.Workbench.Jobs;

/// <summary>An analysis that may take long, and the sections of a draft that it reads.</summary>
internal sealed record JobKind(string Name, string[] Sections, Func<Study, RunOptions, AnalysisResult> Run)
{
    public static IReadOnlyList<JobKind> All { get; } =
    [
        new(Draft.Optimize, [.. Draft.AllSections.Except([Draft.MonteCarlo])], (study, options) => study.Optimize(options)),
        new(Draft.MonteCarlo, [.. Draft.AllSections.Except([Draft.Design, Draft.Optimize])],
            (study, options) => study.MonteCarlo(options)),
    ];

    /// <exception cref="RefusalException">The study asks for more than the limits allow.</exception>
    public static void Check(Study study, Limits limits)
    {
        var search = study.RequestOf<OptimizationRequest>();
        (string Section, string Key, long? Asked, int Least, int Most)[] sizes =
        [
            (Draft.MonteCarlo, "samples", study.RequestOf<MonteCarloRequest>().Samples, 1, limits.Samples),
            (Draft.Optimize, "samples", search.Samples, 2, limits.SamplesPerDesign),
            (Draft.Optimize, "budget", search.Budget, 1, limits.Budget),
        ];
        Message[] errors =
        [
            .. from size in sizes
               where size.Asked > size.Most
               let written = StudyText.Of(study).Last(setting =>
                   setting.Section == size.Section && setting.Key.Equals(size.Key, StringComparison.OrdinalIgnoreCase))
               select Message.Of(BadValue, written.At, string.Create(CultureInfo.InvariantCulture,
                   $"{size.Key} is {written.Values[0]}, but must be a whole number from {size.Least} to {size.Most:N0}.")),
        ];
        if (errors.Length > 0)
        {
            throw new RefusalException(new(errors, Message.AllOf(study.Diagnostics)));
        }
    }
}
