using Geotherm.Model;
using Geotherm.Sensitivity;

namespace Geotherm.Studies.Analyses;

/// <summary>The Monte Carlo run of one site after another, for one thread.</summary>
internal sealed class SiteSampler(SupplyPlan plan, ObjectiveFunction function)
{
    public const string SomeFail = "some samples have no result, and count as dearer than all others";
    public const string SomeOutside = "some draws are outside an input's limits, and are left out";

    private readonly double[] _costs = new double[plan.Request.Samples], _capacities = new double[plan.Request.Samples];
    private readonly Dictionary<Cause, int> _causes = [];

    /// <summary>
    /// A Latin hypercube of probabilities, by sample. Every site and scenario meets the same one, so that a difference between
    /// two is not noise, and no result depends on the order of the rows.
    /// </summary>
    public static double[][] Probabilities(Basis basis, int dimensions, int samples)
    {
        var uniforms = Enumerable.Repeat(Distribution.Uniform(0, 1), dimensions);
        var sampler = new Sampler(uniforms, basis.Case.Context.Seed, Sampling.LatinHypercube, samples)
        {
            Copula = basis.Uncertain.Correlations.Copula,
        };
        double[][] rows = new double[samples][];
        for (int i = 0; i < samples; i++)
        {
            sampler.Fill(i, rows[i] = new double[dimensions]);
        }

        return rows;
    }

    /// <summary>Samples about the function's inputs, and puts medians in place of the site's cost and capacity.</summary>
    /// <param name="result">The site.</param>
    /// <param name="spreads">By slot, the distribution of each input that has one.</param>
    /// <param name="cautions">Takes what to warn of.</param>
    public void Sample(SiteResult result, UncertainInput?[] spreads, List<object> cautions)
    {
        int kept = 0, feasible = 0;
        _causes.Clear();
        foreach (double[] probabilities in plan.Probabilities)
        {
            if (!Draw(spreads, probabilities))
            {
                continue;
            }

            function.Evaluate([]);
            double cost = function[plan.Cost], capacity = plan.Capacity is { } output ? function[output] : result.Capacity;
            bool works = !double.IsNaN(cost + capacity);
            _costs[kept++] = works ? cost : double.PositiveInfinity;
            if (works)
            {
                _capacities[feasible++] = capacity;
            }
            else if (function.Cause is { IsFailure: true } cause)
            {
                _causes[cause] = _causes.GetValueOrDefault(cause) + 1;
            }
        }

        Summarize(result, _costs.AsSpan(0, kept), _capacities.AsSpan(0, feasible));
        if (feasible < kept)
        {
            cautions.Add(SomeFail);
        }

        if (kept < _costs.Length)
        {
            cautions.Add(SomeOutside);
        }
    }

    private static double Percentile(ReadOnlySpan<double> sorted, double percent)
    {
        double position = percent / 100 * (sorted.Length - 1);
        var (low, high) = (sorted[(int)position], sorted[(int)Math.Ceiling(position)]);
        return double.IsFinite(high) ? low + ((high - low) * (position - (int)position)) : high;
    }

    private void Summarize(SiteResult result, Span<double> costs, Span<double> capacities)
    {
        costs.Sort();
        capacities.Sort();
        result.FeasibleShare = (double)capacities.Length / costs.Length;
        if (costs.Length > 0 && Percentile(costs, 50) is var median && double.IsFinite(median))
        {
            var (low, high) = plan.Request.Percentiles;
            (result.Cost, result.Capacity) = (median, Percentile(capacities, 50));
            result.Band = (Percentile(costs, low), Percentile(costs, high));
            return;
        }

        string? commonest = _causes.Select(cause => (cause.Value, Text: cause.Key.Summary)).DefaultIfEmpty().Max().Text;
        (result.Status, result.Cost, result.Capacity) = (SiteStatus.Infeasible, double.NaN, double.NaN);
        result.Reason = "at least half of its samples have no result"
            + (commonest is null ? "" : $", mostly because {commonest}");
    }

    /// <summary>Whether every draw is within its limits.</summary>
    private bool Draw(UncertainInput?[] spreads, double[] probabilities)
    {
        for (int i = 0; i < probabilities.Length; i++)
        {
            Parameter parameter = plan.Drawn[i];
            if (spreads[parameter.Slot] is { } spread
                && !parameter.Allows(function.Inputs.Values[parameter.Slot] = spread.Quantile(probabilities[i])))
            {
                return false;
            }
        }

        return true;
    }
}
