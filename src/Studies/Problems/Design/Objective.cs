using Geotherm.Model;

namespace Geotherm.Studies;

/// <summary>A measure to make least or greatest.</summary>
public sealed record Objective
{
    internal Objective(Measure measure) => Measure = measure;

    /// <summary>What is measured.</summary>
    public Measure Measure { get; }

    /// <summary>Whether more is better.</summary>
    public bool IsMaximized => !Measure.HighIsBad;

    internal Output Output => Measure.Output;

    internal string Label => Measure.Label;

    /// <summary>The objective of making a measure least.</summary>
    public static Objective Minimize(Measure measure) => new(measure with { HighIsBad = true });

    /// <summary>The objective of making a measure greatest.</summary>
    public static Objective Maximize(Measure measure) => new(measure with { HighIsBad = false });

    /// <summary>Turns a value into what the search minimizes, and back.</summary>
    internal double Signed(double value) => IsMaximized ? -value : value;
}
