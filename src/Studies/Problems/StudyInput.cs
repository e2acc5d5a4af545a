using Geotherm.Model;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies;

/// <summary>A parameter that an analysis varies, under the name that the user gave it.</summary>
/// <param name="Parameter">The parameter.</param>
/// <param name="Label">The user's name for it, or its key where the analysis chose it.</param>
public sealed record StudyInput(Parameter Parameter, string Label)
{
    /// <summary>Where the user named it.</summary>
    internal Location? At { get; init; }

    /// <summary>Looks up a name that is to be varied. Null after an error.</summary>
    internal static StudyInput? Find(GeothermalModel model, string name, Location at, Diagnostics diagnostics)
    {
        var parameter = Names.FindParameter(model, name.Trim(), at, diagnostics);
        if (parameter?.Kind is ParameterKind.List or ParameterKind.File)
        {
            diagnostics.Error(at, $"{parameter.Name} is not a single value, so it cannot be varied.");
            return null;
        }

        return parameter is null ? null : new StudyInput(parameter, name.Trim()) { At = at };
    }

    /// <summary>Reports each input that is named twice, under whichever names.</summary>
    internal static void RejectRepeats(IEnumerable<StudyInput> inputs, Diagnostics diagnostics)
    {
        foreach (var repeats in inputs.GroupBy(input => input.Parameter).Where(group => group.Count() > 1))
        {
            diagnostics.Error(repeats.Last().At, $"{repeats.Key.Name} is varied twice. Name it once.");
        }
    }
}
