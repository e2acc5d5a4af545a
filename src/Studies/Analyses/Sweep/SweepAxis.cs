using System.Globalization;
using Geotherm.Model;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>One input of a sweep: even steps over a range, or a list of options.</summary>
internal sealed class SweepAxis(StudyInput input, double low, double high, int count, double[]? options = null)
{
    public const int DefaultCount = 21, SlowCount = 7;

    public StudyInput Input => input;

    /// <summary>A count has no more steps than there are whole numbers in its range.</summary>
    public int Count { get; } =
        low == high ? 1
        : input.Parameter.Kind == ParameterKind.Count ? (int)Math.Min(count, high - low + 1)
        : count;

    /// <summary>Made on first use, once the size of the grid has been checked.</summary>
    public double[] Values => field ??= options ?? [.. Enumerable.Range(0, Count).Select(ValueAt)];

    /// <summary>Reads <c>NAME=LOW:HIGH:COUNT</c>, <c>NAME=OPTION:OPTION:...</c> or a shorter form. Null after an error.</summary>
    public static SweepAxis? Read(InputSet inputs, Located written, int usualCount, Diagnostics diagnostics)
    {
        var (name, texts) = TornadoInput.Split(written.Text);
        if (StudyInput.Find(inputs.Model, name, written.At, diagnostics) is not { Parameter: var parameter } input)
        {
            return null;
        }

        var read = texts
            .Take(parameter.IsNumeric ? 2 : texts.Length)
            .Select(text => ValueText.Read(parameter, text, written.At, diagnostics))
            .ToList();
        if (read.Contains(null))
        {
            return null;
        }

        double[] values = [.. read.OfType<double>()];
        if (!parameter.IsNumeric)
        {
            return Among(input, values.Length > 0 ? [.. values.Distinct()] : TornadoInput.OptionsOf(parameter));
        }

        if (texts.Length == 0 && inputs.Model.UsualRange(parameter, inputs) is { } usual)
        {
            return new SweepAxis(input, usual.Low, usual.High, usualCount);
        }

        double count = texts.Length == 3 ? ValueText.BareNumber(texts[2]) ?? double.NaN : usualCount;
        string? fault =
            texts.Length is not (2 or 3) ? $"must have the form {name}=LOW:HIGH:COUNT"
            : values[0] > values[1] ? "has its low value above its high value. Swap them"
            : !double.IsInteger(count) || count < (values[0] == values[1] ? 1 : 2)
                ? "must end in the number of points, a whole number from 2"
            : null;
        if (fault is not null)
        {
            diagnostics.Error(written.At, $"\"{written.Text}\" {fault}.");
            return null;
        }

        return new SweepAxis(input, values[0], values[1], (int)Math.Min(count, int.MaxValue));
    }

    public static SweepAxis Among(StudyInput input, double[] options) =>
        new(input, options.Min(), options.Max(), options.Length, options);

    // Rounding to 15 digits gives the 0.3 that the user means, and not 0.30000000000000004.
    private double ValueAt(int place)
    {
        double value = place == 0 ? low : low + ((high - low) * place / (Count - 1));
        double tidy = double.Parse(value.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return input.Parameter.Kind == ParameterKind.Count ? Math.Round(value) : Math.Clamp(tidy, low, high);
    }
}
