using Geotherm.Sensitivity;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies;

/// <summary>The costs on one supply curve against an input or a column, in the form of He and Anderson's equation 11.</summary>
public sealed class CostFit
{
    private CostFit(string scenario, string against, string unit, double[] x, double[] costs, PowerLawFit curve) =>
        (Scenario, Against, Unit, X, Costs, Curve) = (scenario, against, unit, x, costs, curve);

    /// <summary>The name of the supply curve.</summary>
    public string Scenario { get; }

    /// <summary>The key of the input, or the name of the column.</summary>
    public string Against { get; }

    /// <summary>Its unit.</summary>
    public string Unit { get; }

    /// <summary>The number of sites fitted.</summary>
    public int Sites => X.Length;

    /// <summary>The cost as a power law of that input or column.</summary>
    public PowerLawFit Curve { get; }

    internal double[] X { get; }

    internal double[] Costs { get; }

    /// <summary>Finds what the key <c>fit</c> names, and returns what fits the curves once they are known.</summary>
    /// <exception cref="InputException">It is neither a numeric input of the sites nor a column.</exception>
    internal static Func<IEnumerable<ScenarioSupply>, CostFit[]> Prepare(
        string against, Location? at, SupplyPlan plan, Diagnostics found)
    {
        var parameter = plan.Start.Model.FindParameter(against);
        int slot = Array.FindIndex(plan.Inputs, input => input.Parameter == parameter && parameter.IsNumeric);
        var column = slot < 0 ? plan.Table.Require(against, at, found) : null;
        found.ThrowIfErrors();
        var (name, unit) = column is null ? (parameter!.Key, parameter.Unit) : (column.Name, column.Unit);
        return scenarios =>
            [.. scenarios.Where(each => !each.IsDerived && each.Curve.Items.Count > 0).Select(Fit).OfType<CostFit>()];

        CostFit? Fit(ScenarioSupply scenario)
        {
            var points = scenario.Sites.Where(site => site.Rank > 0)
                .Select(site => (X: column is null ? site.Inputs[slot] : column.NumberAt(site.Site, unit), site.Cost))
                .Where(point => point.X > 0 && double.IsFinite(point.X)).ToList();
            double[] x = [.. points.Select(point => point.X)], costs = [.. points.Select(point => point.Cost)];
            var curve = PowerLawFit.Of(x, costs);
            int leftOut = scenario.Curve.Items.Count - points.Count;
            string? caution = curve is null
                ? $"needs sites with {PowerLawFit.MinDistinctPoints} different positive values of {name}"
                : Math.Abs(curve.Exponent) > 0.999 * PowerLawFit.MaxExponent
                    ? "ends at the limit of its exponent: this is no power law"
                : leftOut > 0 ? $"leaves out {SiteCautions.Count(leftOut)} without a positive {name}"
                : null;
            if (caution is not null)
            {
                found.Warn(UnreliableStatistic, at, $"the fit for {scenario.Name} {caution}.");
            }

            return curve is null ? null : new(scenario.Name, name, unit, x, costs, curve);
        }
    }
}
