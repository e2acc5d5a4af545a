using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies;

/// <summary>A named set of changes to a case.</summary>
/// <param name="Name">What reports call it.</param>
/// <param name="Changes">Each input at most once.</param>
public sealed record Scenario(string Name, params IReadOnlyList<InputChange> Changes)
{
    internal bool Sets(Parameter parameter) => Changes.Any(change => change.Input.Parameter == parameter);

    internal void Check(Case start, Diagnostics found)
    {
        start.CheckVaried(Changes.Select(change => change.Input), found);
        foreach (var (input, value) in Changes)
        {
            if (input.Refusal(value) is { } refusal)
            {
                found.Error(BadValue, input.At, $"in {Name}, {refusal}");
            }
        }
    }
}

/// <summary>A new value for one input.</summary>
/// <param name="Input">The input.</param>
/// <param name="Value">In the input's own unit; for a choice, its code.</param>
public sealed record InputChange(StudyInput Input, double Value)
{
    /// <summary>The distribution of which the value is the median, for an analysis that draws samples.</summary>
    internal UncertainInput? Spread { get; init; }
}
