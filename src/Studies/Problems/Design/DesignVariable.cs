using Geotherm.Model;
using Geotherm.Optimizer;

namespace Geotherm.Studies;

/// <summary>An input that an optimizer may choose: from a range, or among options.</summary>
public sealed record DesignVariable
{
    internal DesignVariable(StudyInput input, double low, double high) => (Input, Low, High) = (input, low, high);

    /// <summary>The input.</summary>
    public StudyInput Input { get; }

    /// <summary>The least value or code.</summary>
    public double Low { get; }

    /// <summary>The greatest value or code.</summary>
    public double High { get; }

    /// <summary>The codes to choose among; empty for a range.</summary>
    public IReadOnlyList<double> Options { get; private init; } = [];

    /// <summary>Where to start, if not from the case's own value.</summary>
    public double? Guess { get; internal init; }

    /// <summary>Whether the model chose it, and not the user.</summary>
    internal bool IsDefault { get; private init; }

    internal Parameter Parameter => Input.Parameter;

    internal bool IsRange => Options.Count == 0;

    /// <summary>A number to choose from a range, in the input's own unit.</summary>
    /// <exception cref="InputException">The input does not allow the range, or the guess is outside it.</exception>
    public static DesignVariable Between(StudyInput input, double low, double high, double? guess = null)
    {
        input.RequireRange(low, high);
        input.Require(
            guess is null || (guess >= low && guess <= high) ? null : $"{input.Label} has its guess outside its limits.");
        return new(input, low, high) { Guess = guess };
    }

    /// <summary>A choice or a switch, to choose among these codes. With none, among all.</summary>
    /// <exception cref="InputException">The input lacks one of them.</exception>
    public static DesignVariable Among(StudyInput input, params IReadOnlyList<double> options)
    {
        double[] codes = input.RequireOptions(options);
        return new(input, codes.Min(), codes.Max()) { Options = codes };
    }

    /// <summary>
    /// The model's own design variables that the case reads, with their usual limits stretched to hold the case. A priced
    /// case has wider limits, and leaves out those that are facts of the site.
    /// </summary>
    public static IReadOnlyList<DesignVariable> DefaultsFor(CaseResult start) =>
    [
        .. from range in RangesThatAct(start)
        where range.Held is null
        let value = start.ValueOf(range.Parameter)!.Value
        select new DesignVariable(range.Parameter, Math.Min(range.Low, value), Math.Max(range.High, value)) { IsDefault = true },
    ];

    /// <summary>Those that a priced case leaves out, each with the reason.</summary>
    internal static IEnumerable<(StudyInput Input, string Reason)> HeldFor(CaseResult start) =>
        RangesThatAct(start).Where(range => range.Held is not null).Select(range => ((StudyInput)range.Parameter, range.Held!));

    internal Variable ToSearchVariable(CaseResult start, double? guess = null)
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

    internal bool Allows(double value) => IsRange ? value >= Low && value <= High : Options.Contains(value);

    /// <summary>The part of its range within a share of a value, or of a twentieth of the range if that is more.</summary>
    internal DesignVariable Around(double value, double share)
    {
        double reach = share * Math.Max(Math.Abs(value), (High - Low) / 20);
        reach = Parameter.Kind == ParameterKind.Count ? Math.Ceiling(reach) : reach;
        return IsRange ? Reaching(Math.Max(Low, value - reach), Math.Min(High, value + reach)) : this;
    }

    /// <summary>The same variable, of the same origin, with another range.</summary>
    internal DesignVariable Reaching(double low, double high) => new(Input, low, high) { IsDefault = IsDefault };

    /// <summary>The input's value at a coordinate of the search.</summary>
    internal double ValueAt(double coordinate) => IsRange ? coordinate : Options[(int)coordinate];

    private static IEnumerable<DesignRange> RangesThatAct(CaseResult start) => start.Model.DesignRangesFor(start.Inputs)
        .Where(range => start.Uses(range.Needs) && !start.Case.IsTied(range.Parameter));
}
