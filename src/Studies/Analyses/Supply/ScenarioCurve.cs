using Geotherm.Studies.Analyses;

namespace Geotherm.Studies;

/// <summary>The supply curve of one scenario.</summary>
public sealed class ScenarioCurve
{
    internal ScenarioCurve(ScenarioSupply scenario) =>
        (Name, Sites) = (scenario.Name, [.. scenario.Sites.Select(site => new SupplySite(site))]);

    /// <summary>The scenario's name.</summary>
    public string Name { get; }

    /// <summary>The sites on the curve from the cheapest up, and then those that are not on it.</summary>
    public IReadOnlyList<SupplySite> Sites { get; }
}

/// <summary>How one site fares in one scenario.</summary>
public sealed class SupplySite
{
    private readonly SiteResult _result;

    internal SupplySite(SiteResult result) => _result = result;

    /// <summary>The name that the table gives it.</summary>
    public string Name => _result.Site.Name;

    /// <summary>Its place on the curve, from 1; null if it is not on it.</summary>
    public int? Rank => _result.Rank > 0 ? _result.Rank : null;

    /// <summary>Why it is not on the curve.</summary>
    public string? Reason => _result.Reason;

    /// <summary>What it is ranked by: its cost, or the median of its samples. NaN without a result.</summary>
    public double Cost => _result.Cost;

    /// <summary>What it adds to the curve, in <see cref="SupplyResult.CapacityUnit"/>. NaN without a result.</summary>
    public double Capacity => _result.Capacity;

    /// <summary>Its capacity and that of all sites before it. NaN if it is not on the curve.</summary>
    public double CumulativeCapacity => _result.CumulativeCapacity;

    /// <summary>The value of each of <see cref="SupplyResult.Inputs"/>; empty if the model was not run.</summary>
    public IReadOnlyList<double> Inputs => _result.Inputs;

    /// <summary>The value of each of <see cref="SupplyResult.Outputs"/>, before any sampling; empty without a result.</summary>
    public IReadOnlyList<double> Outputs => _result.Outputs;
}
