namespace Geotherm.Model;

/// <summary>How much an evaluation works out. Each level includes those before it.</summary>
internal enum Detail
{
    Cost,
    CashFlow,
    AllOutputs,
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

    /// <summary>A levelized cost, which is never reported below zero.</summary>
    internal bool IsLevelizedCost { get; init; }

    /// <summary>Left out of the table of a simulation, unless it is asked for.</summary>
    internal bool IsMinor { get; init; }

    /// <summary>One design of a case may have it and another not, as with a payback period.</summary>
    internal bool MayBeMissing { get; init; }

    /// <summary>The least detail at which it is computed.</summary>
    internal Detail Detail { get; init; }

    /// <summary>Its labels in GEOPHIRES-X's case report, by which Monte Carlo settings files ask for it.</summary>
    internal IReadOnlyList<string> Aliases { get; init; } = [];

    internal int Slot { get; init; }

    /// <summary>The key.</summary>
    public override string ToString() => Key;
}

/// <summary>One quantity over the life of a project.</summary>
/// <param name="Key">The short key.</param>
/// <param name="Name">The readable name.</param>
/// <param name="Unit">The unit of the values.</param>
/// <param name="Years">The time of each value, in years from start-up.</param>
/// <param name="Values">The values.</param>
public sealed record Profile(string Key, string Name, string Unit, IReadOnlyList<double> Years, IReadOnlyList<double> Values);
