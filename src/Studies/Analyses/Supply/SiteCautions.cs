using System.Globalization;
using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>
/// Warnings of sites, summed up by kind. A kind is a <see cref="Finding"/>, a <see cref="Guard"/>, a clause, or a
/// <see cref="Parameter"/> that the model did not read.
/// </summary>
internal static class SiteCautions
{
    /// <summary>Marks the clause about a blank cell. A journal keeps a clause as text alone.</summary>
    public const string IsBlank = "is blank, so";

    public static string Count(int sites) =>
        string.Create(CultureInfo.InvariantCulture, $"{sites:N0} site{(sites == 1 ? "" : "s")}");

    public static string Describe(object kind) => kind switch
    {
        Finding finding => finding.Summary,
        Guard guard => $"{guard.Quantity} is {guard.Beyond}: {guard.Why}",
        Parameter idle => $"{idle.Name} has no effect",
        _ => (string)kind,
    };

    public static void Warn(ScenarioSupply scenario, bool nameScenario, Location? at, Diagnostics found)
    {
        string where = nameScenario ? $"in {scenario.Name}, " : "";
        var kinds = scenario.Sites.SelectMany(site => site.Cautions, (site, kind) => (site, kind)).AggregateBy(
            each => each.kind, (Count: 0, First: ""),
            (sum, each) => (sum.Count + 1, sum.Count == 0 ? each.site.Site.Name : sum.First));
        foreach (var (kind, (count, first)) in kinds.OrderByDescending(kind => kind.Value.Count))
        {
            found.Warn(CodeOf(kind), at, $"{where}at {Count(count)} ({(count > 1 ? "such as " : "")}{first}), {Describe(kind)}.");
        }
    }

    private static DiagnosticCode CodeOf(object kind) => kind switch
    {
        Finding finding => Diagnostic.CodeOf(finding),
        Guard => GuardExceeded,
        Parameter => IdleInput,
        SiteSampler.SomeFail => NoResult,
        SiteSampler.SomeOutside => DrawsOutsideLimits,
        string clause when clause.Contains(IsBlank, StringComparison.Ordinal) => AssumedMeaning,
        _ => ModelCaution,
    };
}
