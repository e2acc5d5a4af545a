using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies;

/// <summary>A parameter that an analysis varies, under the name that the user gave it.</summary>
/// <param name="Parameter">The parameter.</param>
/// <param name="Label">The user's name for it, or its key where the analysis chose it.</param>
public sealed record StudyInput(Parameter Parameter, string Label)
{
    /// <summary>Where the user named it.</summary>
    internal Location? At { get; init; }

    /// <summary>A parameter under its key.</summary>
    public static implicit operator StudyInput(Parameter parameter) => new(parameter, parameter.Key);

    /// <summary>Reports each input that is no single value, is named twice in any way, or has another's label.</summary>
    /// <exception cref="ArgumentException">An input belongs to another model.</exception>
    internal static void Check(GeothermalModel model, IEnumerable<StudyInput> inputs, Diagnostics found)
    {
        HashSet<string> labels = [];
        foreach (var same in inputs.GroupBy(input => input.Parameter))
        {
            if (model.Parameters.ElementAtOrDefault(same.Key.Slot) != same.Key)
            {
                throw new ArgumentException($"{same.Key} belongs to another model than {model.Name}.", nameof(inputs));
            }

            if (same.Last().IsSingleValue(found) && same.Count() > 1)
            {
                found.Error(RepeatedSetting, same.Last().At, $"{same.Key.Name} is varied twice. Name it once.");
            }

            string label = same.Last().Label;
            if (!labels.Add(label) || (model.FindParameter(label) ?? same.Key) != same.Key)
            {
                found.Error(RepeatedSetting, same.Last().At, $"the label {label} of {same.Key} names another input.");
            }
        }
    }

    /// <summary>False after an error.</summary>
    internal bool IsSingleValue(Diagnostics found)
    {
        bool isTable = Parameter.Kind is ParameterKind.List or ParameterKind.File;
        if (isTable)
        {
            found.Error(BadValue, At, $"{Parameter.Name} is not a single value, so it cannot be varied.");
        }

        return !isTable;
    }

    /// <summary>The codes of a choice or a switch.</summary>
    internal double[] AllOptions() =>
        Parameter.Kind == ParameterKind.Switch ? [0, 1] : [.. Parameter.Choices.Select(choice => (double)choice.Code)];

    /// <summary>Why a program may not give this value, as a sentence; null if it may.</summary>
    internal string? Refusal(double value)
    {
        if (Parameter.Allows(value) || Parameter.IsNone(value))
        {
            return null;
        }

        string allowed = Parameter.IsNumeric
            ? $"{(Parameter.Kind == ParameterKind.Count ? "a whole number " : "")}between {Figures.Exact(Parameter.Min)} and "
                + Figures.WithUnit(Figures.Exact(Parameter.Max), Parameter.Unit)
            : $"one of {string.Join(", ", AllOptions().Select(Figures.Exact))}";
        return $"{Parameter.Name} is {Figures.Exact(value)}, but must be {allowed}.";
    }

    /// <exception cref="InputException">The input is no number, or does not allow this range.</exception>
    internal void RequireRange(double low, double high) => Require(
        !Parameter.IsNumeric ? $"{Parameter.Name} is not a number, so it has no range."
        : Refusal(low) ?? Refusal(high) ?? (low > high ? $"{Parameter.Name} has its low limit above its high limit." : null));

    /// <summary>The options, each once; all of them if none is named.</summary>
    /// <exception cref="InputException">The input is no choice or switch, or lacks one of the options.</exception>
    internal double[] RequireOptions(IReadOnlyList<double> options)
    {
        Require(Parameter.Kind is ParameterKind.Choice or ParameterKind.Switch
            ? options.Select(Refusal).FirstOrDefault(refusal => refusal is not null)
            : $"{Parameter.Name} is not a choice, so it has no options.");
        return options.Count > 0 ? [.. options.Distinct()] : AllOptions();
    }

    internal void Require(string? fault)
    {
        if (fault is not null)
        {
            throw new InputException(BadValue, At, fault);
        }
    }
}
