using Geotherm.Model;
using Geotherm.Optimizer;
using Geotherm.Studies.Formats;

namespace Geotherm.Studies.Problems;

/// <summary>An input that an optimizer may choose: from a range, or among options.</summary>
internal sealed record DesignVariable(StudyInput Input, double Low, double High)
{
    public Parameter Parameter => Input.Parameter;

    /// <summary>The codes to choose among; empty for a range.</summary>
    public IReadOnlyList<double> Options { get; private init; } = [];

    /// <summary>Where to start, if not from the case's own value.</summary>
    public double? Guess { get; private init; }

    public bool IsRange => Options.Count == 0;

    /// <summary>
    /// Reads entries of the forms <c>[low, high]</c>, <c>[low, high, guess]</c> and <c>[option, option, ...]</c>. An empty list
    /// stands for the usual range, or for every option.
    /// </summary>
    public static IReadOnlyList<DesignVariable> ReadAll(InputSet inputs, Section design)
    {
        var variables = new List<DesignVariable>();
        foreach (var setting in design.TakeAll())
        {
            if (StudyInput.Find(inputs.Model, setting.Key, setting.At, design.Diagnostics) is { } input
                && Read(inputs, input, setting, design.Diagnostics) is { } variable)
            {
                // A study overrides its base, but one source that names an input twice is at fault.
                variables.RemoveAll(earlier =>
                    earlier.Parameter == input.Parameter && earlier.Input.At?.Source != setting.At.Source);
                variables.Add(variable);
            }
        }

        StudyInput.RejectRepeats(variables.Select(variable => variable.Input), design.Diagnostics);
        return variables;
    }

    /// <summary>
    /// The model's own design variables that the case reads, with their usual limits stretched to hold the case.
    /// </summary>
    public static IReadOnlyList<DesignVariable> DefaultsFor(CaseResult start) =>
    [
        .. from range in start.Inputs.Model.DesignRangesFor(start.Inputs)
        where start.Uses(range.Needs) && !start.Study.IsTied(range.Parameter)
        let value = start.ValueOf(range.Parameter)!.Value
        select new DesignVariable(
            new StudyInput(range.Parameter, range.Parameter.Key),
            Math.Min(range.Low, value),
            Math.Max(range.High, value)),
    ];

    public Variable ToSearchVariable(CaseResult start, double? guess = null)
    {
        guess ??= Guess ?? start.ValueOf(Parameter);
        if (!IsRange)
        {
            int index = Options.ToList().IndexOf(guess ?? double.NaN);
            return Variable.Categorical(Options.Count, index < 0 ? null : index);
        }

        return Parameter.Kind == ParameterKind.Count
            ? Variable.Integer((int)Low, (int)High, (int?)guess)
            : Variable.Continuous(Low, High, guess);
    }

    /// <summary>The input's value at a coordinate of the search.</summary>
    public double ValueAt(double coordinate) => IsRange ? coordinate : Options[(int)coordinate];

    private static DesignVariable? Read(InputSet inputs, StudyInput input, Setting setting, Diagnostics diagnostics)
    {
        var parameter = input.Parameter;
        var read = setting.Values.Select(text => ValueText.Read(parameter, text, setting.At, diagnostics)).ToList();
        if (read.Contains(null))
        {
            return null;
        }

        var values = read.ConvertAll(value => value!.Value);
        if (!parameter.IsNumeric)
        {
            double[] every =
                parameter.Kind == ParameterKind.Switch ? [0, 1] : [.. parameter.Choices.Select(choice => (double)choice.Code)];
            double[] options = values.Count > 0 ? [.. values.Distinct()] : every;
            return new DesignVariable(input, options.Min(), options.Max()) { Options = options };
        }

        if (values.Count == 0 && inputs.Model.UsualRange(parameter, inputs) is { } range)
        {
            return new DesignVariable(input, range.Low, range.High);
        }

        string? fault = values switch
        {
            { Count: not (2 or 3) } =>
                $"needs a low and a high limit, as in {input.Label}=LOW:HIGH or {parameter.Key} = [LOW, HIGH]",
            [var low, var high, ..] when low > high =>
                $"has its low limit, {setting.Values[0]}, above its high limit, {setting.Values[1]}. Swap them",
            [var low, var high, var guess] when guess < low || guess > high =>
                $"has its guess, {setting.Values[2]}, outside its limits. The order is low, high, guess",
            _ => null,
        };
        if (fault is not null)
        {
            diagnostics.Error(setting.At, $"{parameter.Name} {fault}.");
            return null;
        }

        return new DesignVariable(input, values[0], values[1]) { Guess = values.Count == 3 ? values[2] : null };
    }
}
