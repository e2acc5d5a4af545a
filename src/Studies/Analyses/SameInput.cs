using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>Takes all the names of one input for the same key: those of the model, and its label among these inputs.</summary>
internal sealed class SameInput(GeothermalModel model, IEnumerable<StudyInput> inputs) : IEqualityComparer<string>
{
    public bool Equals(string? one, string? other) => KeyOf(one) == KeyOf(other);

    public int GetHashCode(string name) => KeyOf(name)!.GetHashCode(StringComparison.Ordinal);

    private string? KeyOf(string? name) => name is null
        ? null
        : (inputs.FirstOrDefault(input => input.Label == name)?.Parameter ?? model.FindParameter(Typography.Tidy(name)))?.Key
            ?? name;
}
