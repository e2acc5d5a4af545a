using System.Globalization;

namespace Geotherm.Studies.Formats;

/// <summary>The powers of the base quantities in a unit.</summary>
internal readonly record struct Dimension(
    int Length = 0,
    int Mass = 0,
    int Time = 0,
    int Temperature = 0,
    int Money = 0,
    int Angle = 0)
{
    public Dimension Times(Dimension other, int power) => new(
        Length + power * other.Length,
        Mass + power * other.Mass,
        Time + power * other.Time,
        Temperature + power * other.Temperature,
        Money + power * other.Money,
        Angle + power * other.Angle);
}

/// <summary>A unit of measure.</summary>
/// <param name="Scale">Its size in metres, kilograms, seconds, kelvins, degrees of angle and US dollars.</param>
/// <param name="Dimension">What it measures.</param>
/// <param name="IcePoint">The reading of a temperature scale at 0 degC. Compound units have none.</param>
internal sealed record Unit(double Scale, Dimension Dimension = default, double IcePoint = 0)
{
    public static readonly Unit One = new(1);

    public Unit Times(Unit other, int power = 1) =>
        new(Scale * Math.Pow(other.Scale, power), Dimension.Times(other.Dimension, power));

    public Unit Scaled(double factor) => new(Scale * factor, Dimension);

    /// <summary>A value in a unit of the same dimension. Between two spellings of one unit it keeps every bit.</summary>
    public double Convert(double value, Unit target, bool isDifference)
    {
        double ratio = Scale / target.Scale;
        var (from, to) = isDifference ? (0, 0) : (IcePoint, target.IcePoint);
        if (Math.Abs(ratio - 1) < 1e-14 && from == to)
        {
            return value;
        }

        // Dropping the rounding noise makes "53.6 degF" the same case as "12", to the bit.
        double converted = (value - from) * ratio + to;
        return double.Parse(converted.ToString("G14", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }
}
