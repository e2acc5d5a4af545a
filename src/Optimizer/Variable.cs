using System.Diagnostics.CodeAnalysis;

namespace Geotherm.Optimizer;

/// <summary>The values that a variable may take.</summary>
[SuppressMessage("Naming", "CA1720", Justification = "Integer is the term of the field.")]
public enum VariableKind
{
    /// <summary>Any number between the limits.</summary>
    Continuous,

    /// <summary>Whole numbers, of which neighbours are alike.</summary>
    Integer,

    /// <summary>Indexes of choices that have no order.</summary>
    Categorical,
}

/// <summary>One side of the box to search. Both limits are included, and equal limits hold the variable fixed.</summary>
public sealed record Variable
{
    private Variable(VariableKind kind, double low, double high, double? guess)
    {
        if (!double.IsFinite(high - low))
        {
            throw new ArgumentException($"A variable needs finite limits, but has {low} and {high}.");
        }

        if (low > high)
        {
            throw new ArgumentException($"The low limit, {low}, is above the high limit, {high}.", nameof(low));
        }

        if (guess is double.NaN)
        {
            throw new ArgumentException("The guess is NaN. Leave it out to start from the middle.", nameof(guess));
        }

        (Kind, Low, High) = (kind, low, high);
        Guess = guess is { } value ? Math.Clamp(value, low, high) : null;
    }

    /// <summary>The values that the variable may take.</summary>
    public VariableKind Kind { get; }

    /// <summary>The lowest value.</summary>
    public double Low { get; }

    /// <summary>The highest value.</summary>
    public double High { get; }

    /// <summary>Where to start; the middle if null. A guess outside the limits has been moved to the nearer one.</summary>
    public double? Guess { get; }

    internal bool IsDiscrete => Kind != VariableKind.Continuous;

    internal bool IsFree => High > Low;

    internal double FirstValue => Guess ?? At(0.5);

    /// <summary>The length that maps to [0, 1]. Each whole number gets an equal share, the limits too.</summary>
    internal double Width => IsDiscrete ? High - Low + 1 : High - Low;

    /// <summary>Any number from <paramref name="low"/> to <paramref name="high"/>.</summary>
    public static Variable Continuous(double low, double high, double? guess = null) =>
        new(VariableKind.Continuous, low, high, guess);

    /// <summary>A whole number from <paramref name="low"/> to <paramref name="high"/>.</summary>
    [SuppressMessage("Naming", "CA1720", Justification = "Integer is the term of the field.")]
    public static Variable Integer(int low, int high, int? guess = null) => new(VariableKind.Integer, low, high, guess);

    /// <summary>One of <paramref name="count"/> choices, numbered from 0.</summary>
    public static Variable Categorical(int count, int? guess = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 1);
        if (guess < 0 || guess >= count)
        {
            throw new ArgumentOutOfRangeException(nameof(guess), guess, $"The choices are numbered 0 to {count - 1}.");
        }

        return new(VariableKind.Categorical, 0, count - 1, guess);
    }

    /// <summary>The allowed value at a fraction of the range; exactly a limit at 0 and 1, and beyond them.</summary>
    internal double At(double fraction)
    {
        double value = Low + (IsDiscrete ? Math.Floor(fraction * Width) : fraction * Width);
        return fraction >= 1 || value > High ? High : value > Low ? value : Low;
    }

    internal double FractionOf(double value) => (value - Low + (IsDiscrete ? 0.5 : 0)) / Width;
}
