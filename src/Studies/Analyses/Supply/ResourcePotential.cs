namespace Geotherm.Studies;

/// <summary>The thermal potential of one category of resource over all sites, in MW.</summary>
public sealed class ResourcePotential
{
    internal ResourcePotential(string scenario, string category, (double Low, double Mean, double High) range) =>
        (Scenario, Category, (Low, Mean, High)) = (scenario, category, range);

    /// <summary>The first scenario of the study in which it holds.</summary>
    public string Scenario { get; }

    /// <summary><c>identified</c>, <c>near_egs</c> or <c>undiscovered</c>.</summary>
    public string Category { get; }

    /// <summary>The sum of the sites' low estimates; NaN for a category that has only one estimate.</summary>
    public double Low { get; }

    /// <summary>The sum of their means.</summary>
    public double Mean { get; }

    /// <summary>The sum of their high estimates; NaN where <see cref="Low"/> is.</summary>
    public double High { get; }
}
