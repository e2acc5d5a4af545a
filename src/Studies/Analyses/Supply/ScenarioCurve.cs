using Geotherm.Studies.Analyses;

namespace Geotherm.Studies;

/// <summary>The supply curve of one scenario.</summary>
public sealed class ScenarioCurve
{
    private readonly SupplyCurve _curve;

    internal ScenarioCurve(ScenarioSupply scenario, CurveMaker maker) =>
        (Name, Sites, _curve) = (scenario.Name, [.. scenario.Sites.Select(site => new SupplySite(site, maker))], scenario.Curve);

    /// <summary>The scenario's name.</summary>
    public string Name { get; }

    /// <summary>The sites on the curve from the cheapest up, and then those that are not on it.</summary>
    public IReadOnlyList<SupplySite> Sites { get; }

    /// <summary>The capacity of all sites on the curve, in <see cref="SupplyResult.CapacityUnit"/>.</summary>
    public double TotalCapacity => _curve.Total;

    /// <summary>The sum of <see cref="SupplySite.ServedDemand"/> over the sites on the curve.</summary>
    public double ServedDemand => Sites.Where(site => site.Rank is not null).Sum(site => site.ServedDemand);

    /// <summary>The capacity that costs no more than a price.</summary>
    public double CapacityAt(double price) => _curve.CapacityAt(price);
}

/// <summary>How one site fares in one scenario.</summary>
public sealed class SupplySite
{
    private readonly SiteResult _result;
    private readonly CurveMaker _maker;

    internal SupplySite(SiteResult result, CurveMaker maker) => (_result, _maker) = (result, maker);

    /// <summary>The name that the table gives it.</summary>
    public string Name => _result.Site.Name;

    /// <summary>Its line in the table's file.</summary>
    public int Line => _result.Site.Line;

    /// <summary>Whether it is on the curve, or else why not.</summary>
    public SiteStatus Status => _result.Status;

    /// <summary>Its place on the curve, from 1; null if it is not on it.</summary>
    public int? Rank => _result.Rank > 0 ? _result.Rank : null;

    /// <summary>Why it is not on the curve.</summary>
    public string? Reason => _result.Reason;

    /// <summary>What it is ranked by: its cost, or the median of its samples. NaN without a result.</summary>
    public double Cost => _result.Cost;

    /// <summary>
    /// Its cost at the <see cref="SupplyResult.Percentiles"/>. NaN without samples, and infinite among those without a result.
    /// </summary>
    public (double Low, double High) Band => _result.Band;

    /// <summary>The share of its samples that have a result; NaN without samples.</summary>
    public double FeasibleShare => _result.FeasibleShare;

    /// <summary>Its town's peak demand in MW, as far as its thermal potential covers it; NaN without either.</summary>
    public double ServedDemand => Math.Min(_maker.DemandOf(_result), Capacity);

    /// <summary>Whether that demand exceeds its thermal potential.</summary>
    public bool ExceedsPotential => _maker.DemandOf(_result) > Capacity;

    /// <summary>What it adds to the curve, in <see cref="SupplyResult.CapacityUnit"/>. NaN without a result.</summary>
    public double Capacity => _result.Capacity;

    /// <summary>Its capacity and that of all sites before it. NaN if it is not on the curve.</summary>
    public double CumulativeCapacity => _result.CumulativeCapacity;

    /// <summary>The value of each of <see cref="SupplyResult.Inputs"/>; empty if the model was not run.</summary>
    public IReadOnlyList<double> Inputs => _result.Inputs;

    /// <summary>The value of each of <see cref="SupplyResult.Outputs"/>, before any sampling; empty without a result.</summary>
    public IReadOnlyList<double> Outputs => _result.Outputs;
}
