using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>Takes all the names of one input for the same key.</summary>
internal sealed class SameInput(GeothermalModel model) : IEqualityComparer<string>
{
    public bool Equals(string? one, string? other) => KeyOf(one) == KeyOf(other);

    public int GetHashCode(string name) => KeyOf(name)!.GetHashCode(StringComparison.Ordinal);

    private string? KeyOf(string? name) => name is null ? null : model.FindParameter(Typography.Tidy(name))?.Key ?? name;
}
