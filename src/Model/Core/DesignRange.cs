namespace Geotherm.Model;

/// <summary>A design variable and its usual limits.</summary>
public sealed class DesignRange
{
    internal DesignRange(Parameter parameter, double low, double high, string? unpriced = null) =>
        (Parameter, Low, High, Unpriced, Needs) = (parameter, low, high, unpriced, parameter);

    /// <summary>What is chosen.</summary>
    public Parameter Parameter { get; }

    /// <summary>The usual lower limit.</summary>
    public double Low { get; }

    /// <summary>The usual upper limit.</summary>
    public double High { get; }

    /// <summary>A clause on why the model favours the upper limit at no cost; null if it does not.</summary>
    public string? Unpriced { get; }

    /// <summary>It is a matter of design only in a case that reads this parameter.</summary>
    internal Parameter Needs { get; init; }

    /// <summary>A clause on why a priced search leaves it at the case's value; null if it varies it.</summary>
    internal string? Held { get; private init; }

    /// <summary>A count that it decides, each value of which has a best design of its own.</summary>
    internal Output? Decides { get; init; }

    internal DesignRange HeldBecause(string reason) => new(Parameter, Low, High) { Needs = Needs, Held = reason };
}
