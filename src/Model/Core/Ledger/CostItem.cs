namespace Geotherm.Model;

/// <summary>A line of a model's cost ledger: a capital cost in M$, or a cost in M$ that is the same in every year.</summary>
public sealed class CostItem
{
    internal CostItem(string key, string name, CostKind kind, Contributor contributor, Output? shownAs) =>
        (Key, Name, Kind, Contributor, ShownAs) = (key, name, kind, contributor, shownAs);

    /// <summary>The short key, such as <c>well_cost</c>.</summary>
    public string Key { get; }

    /// <summary>The readable name.</summary>
    public string Name { get; }

    /// <summary>The output that holds its amount, under the same key.</summary>
    public Output Output => ShownAs ?? throw new InvalidOperationException($"{Key} has no output of its own.");

    internal CostKind Kind { get; }

    internal Contributor Contributor { get; }

    /// <summary>Its output; null for an item of a built-in model that shows only in the totals and the split.</summary>
    internal Output? ShownAs { get; }

    /// <summary>Its place in the catalogue, which alone sets it.</summary>
    internal int Slot { get; set; }

    /// <summary>The key.</summary>
    public override string ToString() => Key;
}
