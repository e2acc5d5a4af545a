using System.Globalization;

namespace Geotherm.Reports.Drawing;

/// <summary>A labelled place on an axis, as a fraction of its length.</summary>
internal readonly record struct AxisTick(double Fraction, string Label);

/// <summary>Chooses round values for an axis: as many as there is room to label.</summary>
internal static class AxisTicks
{
    private static readonly int[] RoundDigits = [1, 2, 5];

    public static AxisTick[] Horizontal(Scale scale, float length) =>
        Densest(scale, length, label => Math.Max(44, Lettering.Tick.Width(label) + 18));

    public static AxisTick[] Vertical(Scale scale, float length) => Densest(scale, length, _ => 30);

    private static AxisTick[] Densest(Scale scale, float length, Func<string, float> room)
    {
        return (scale.Log && scale.Max >= 10 * scale.Min ? Logarithmic(scale) : Linear(scale)).First(Fits);

        bool Fits(AxisTick[] ticks) => ticks.Length <= 11 && ticks.Zip(ticks.Skip(1)).All(pair =>
            (pair.Second.Fraction - pair.First.Fraction) * length >= (room(pair.First.Label) + room(pair.Second.Label)) / 2);
    }

    // Ever sparser ticks, at multiples of 1, 2 or 5 times a power of ten.
    private static IEnumerable<AxisTick[]> Linear(Scale scale)
    {
        double largest = Math.Max(Math.Abs(scale.Min), Math.Abs(scale.Max));
        for (int exponent = (int)Math.Floor(Math.Log10(scale.Max - scale.Min)) - 1; ; exponent++)
        {
            foreach (int digit in RoundDigits)
            {
                double step = digit * Math.Pow(10, exponent);
                var ticks = new List<AxisTick>();
                for (long i = (long)Math.Ceiling((scale.Min / step) - 1e-9); i <= (scale.Max / step) + 1e-9; i++)
                {
                    ticks.Add(new AxisTick(scale.Fraction(i * step), Label(i * digit, exponent, largest)));
                }

                yield return [.. ticks];
            }
        }
    }

    // First 1, 2 and 5 in each decade, then every decade, then ever fewer decades.
    private static IEnumerable<AxisTick[]> Logarithmic(Scale scale)
    {
        int first = (int)Math.Floor(Math.Log10(scale.Min)), last = (int)Math.Ceiling(Math.Log10(scale.Max));
        bool plain = first >= -5 && last <= 7;
        for (int stride = 0; ; stride++)
        {
            yield return
            [
                .. from exponent in Enumerable.Range(first, last - first + 1)
                   where stride == 0 || exponent % stride == 0
                   from digit in stride == 0 ? RoundDigits : [1]
                   let value = digit * Math.Pow(10, exponent)
                   let fraction = scale.Fraction(value)
                   where fraction is >= -1e-9 and <= 1 + 1e-9
                   select new AxisTick(fraction, plain ? Plain(digit, exponent, value >= 1e4) : Scientific(digit, exponent)),
            ];
        }
    }

    private static string Label(long digits, int exponent, double largest) =>
        (largest is >= 1e-3 and < 1e7 ? Plain(digits, exponent, grouped: largest >= 1e4) : Scientific(digits, exponent))
        .Replace('-', '−');

    private static string Plain(long digits, int exponent, bool grouped) =>
        (digits * Math.Pow(10, exponent))
            .ToString($"{(grouped ? 'N' : 'F')}{Math.Max(0, -exponent)}", CultureInfo.InvariantCulture);

    private static string Scientific(long digits, int exponent)
    {
        if (digits == 0)
        {
            return "0";
        }

        string[] parts = digits.ToString("0.##############e0", CultureInfo.InvariantCulture).Split('e');
        int power = exponent + int.Parse(parts[1], CultureInfo.InvariantCulture);
        string raised = string.Concat(
            power.ToString(CultureInfo.InvariantCulture).Select(c => c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[c - '0']));
        return parts[0] == "1" ? $"10{raised}" : $"{parts[0]}×10{raised}";
    }
}
