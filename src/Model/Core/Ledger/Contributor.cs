using System.Runtime.CompilerServices;

namespace Geotherm.Model;

/// <summary>What costs count under when a levelized cost is split, such as <c>wells</c> in <c>lcoe_wells</c>.</summary>
public sealed class Contributor
{
    internal Contributor(string key, string name, Output[] wholes) => (Key, Name, Wholes) = (key, name, wholes);

    /// <summary>The short key.</summary>
    public string Key { get; }

    /// <summary>The readable name.</summary>
    public string Name { get; }

    /// <summary>The levelized costs that it can be a part of; empty for all those of its catalogue.</summary>
    internal Output[] Wholes { get; }

    /// <summary>Its part of each, which the catalogue declares as it closes.</summary>
    internal Output[] Parts { get; set; } = [];

    /// <summary>The key.</summary>
    public override string ToString() => Key;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Output PartOf(Output whole)
    {
        foreach (var part in Parts)
        {
            if (part.PartOf == whole)
            {
                return part;
            }
        }

        throw NoPartOf(whole);
    }

    private InvalidOperationException NoPartOf(Output whole) => new($"{Key} is not declared as a contributor to {whole.Key}.");
}
