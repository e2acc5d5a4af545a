using System.Globalization;
using Geotherm.Model;

namespace Geotherm.Studies;

/// <summary>One input of a sweep: even steps over a range, or a list of options.</summary>
public sealed class SweepAxis
{
    private readonly double _low, _high;
    private readonly double[]? _options;

    /// <summary>A count has no more steps than there are whole numbers in its range.</summary>
    internal SweepAxis(StudyInput input, double low, double high, int count, double[]? options = null)
    {
        (Input, _low, _high, _options) = (input, low, high, options);
        Count = low == high ? 1 : input.Parameter.Kind == ParameterKind.Count ? (int)Math.Min(count, high - low + 1) : count;
    }

    /// <summary>The input.</summary>
    public StudyInput Input { get; }

    internal int Count { get; }

    /// <summary>Made on first use, once the size of the grid has been checked.</summary>
    internal double[] Values => field ??= _options ?? [.. Enumerable.Range(0, Count).Select(ValueAt)];

    /// <summary>So many even steps from a low to a high value, in the input's own unit.</summary>
    /// <exception cref="InputException">The input does not allow the range, or there are too few points for it.</exception>
    public static SweepAxis Between(StudyInput input, double low, double high, int points)
    {
        input.RequireRange(low, high);
        input.Require(points >= (low == high ? 1 : 2) ? null : $"a sweep of {input.Label} needs at least 2 points.");
        return new(input, low, high, points);
    }

    /// <summary>These codes of a choice or a switch. With none, all of them.</summary>
    /// <exception cref="InputException">The input lacks one of them.</exception>
    public static SweepAxis Among(StudyInput input, params IReadOnlyList<double> options)
    {
        double[] codes = input.RequireOptions(options);
        return new(input, codes.Min(), codes.Max(), codes.Length, codes);
    }

    // Rounding to 15 digits gives the 0.3 that the user means, and not 0.30000000000000004.
    private double ValueAt(int place)
    {
        double value = place == 0 ? _low : _low + ((_high - _low) * place / (Count - 1));
        double tidy = double.Parse(value.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return Input.Parameter.Kind == ParameterKind.Count ? Math.Round(value) : Math.Clamp(tidy, _low, _high);
    }
}
