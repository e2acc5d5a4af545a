namespace Geotherm.Model;

/// <summary>How much an evaluation works out. Each level includes those before it.</summary>
internal enum Detail
{
    Cost,
    CashFlow,
    AllOutputs,

    /// <summary>The time series too. Up to here an evaluation allocates nothing.</summary>
    Series,

    /// <summary>The cash flow table and the case report's own series too.</summary>
    Profiles,
}

/// <summary>A figure that a model computes.</summary>
public sealed class Output
{
    internal Output(string key, string name, string unit)
    {
        Key = key;
        Name = name;
        Unit = unit;
    }

    /// <summary>The short key, such as <c>lcoe</c>.</summary>
    public string Key { get; }

    /// <summary>The readable name.</summary>
    public string Name { get; }

    /// <summary>The unit; empty for a count or a ratio.</summary>
    public string Unit { get; }

    /// <summary>The levelized cost of which this is one contributor, if it is one.</summary>
    public Output? PartOf { get; internal init; }

    /// <summary>Whether it is a levelized cost, which is never reported below zero.</summary>
    public bool IsLevelizedCost { get; internal init; }

    /// <summary>Whether it is left out of the table of a simulation, unless it is asked for.</summary>
    public bool IsMinor { get; internal init; }

    /// <summary>One design of a case may have it and another not, as with a payback period.</summary>
    internal bool MayBeMissing { get; init; }

    /// <summary>The kind of cost items that it sums, in a model that leaves that to its ledger.</summary>
    internal CostKind TotalOf { get; init; }

    /// <summary>For an output that moves in steps, what a step up and a step down are called.</summary>
    internal (string Up, string Down)? Steps { get; init; }

    /// <summary>The least detail at which it is computed.</summary>
    internal Detail Detail { get; init; }

    /// <summary>Its labels in GEOPHIRES-X's case report, by which Monte Carlo settings files ask for it.</summary>
    public IReadOnlyList<string> Aliases { get; internal init; } = [];

    /// <summary>Its place in the catalogue, which alone sets it.</summary>
    internal int Slot { get; set; }

    /// <summary>The key.</summary>
    public override string ToString() => Key;
}

/// <summary>A quantity that a model works out over time. A result holds its values as a <see cref="Profile"/>.</summary>
public sealed class SeriesOutput
{
    internal SeriesOutput(string key, string name, string unit) => (Key, Name, Unit) = (key, name, unit);

    /// <summary>The short key, such as <c>production_temperature</c>.</summary>
    public string Key { get; }

    /// <summary>The readable name.</summary>
    public string Name { get; }

    /// <summary>The unit of the values.</summary>
    public string Unit { get; }

    internal Finding NotFinite =>
        field ??= new(FindingKind.Caution, $"the series {Key} is left out, as it holds a number that is not finite", "", -1);
}

/// <summary>One quantity over the life of a project.</summary>
/// <param name="Key">The short key.</param>
/// <param name="Name">The readable name.</param>
/// <param name="Unit">The unit of the values.</param>
/// <param name="Years">The time of each value, in years from start-up.</param>
/// <param name="Values">The values.</param>
public sealed record Profile(string Key, string Name, string Unit, IReadOnlyList<double> Years, IReadOnlyList<double> Values);
