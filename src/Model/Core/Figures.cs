using System.Globalization;

namespace Geotherm.Model;

/// <summary>Numbers as messages show them, in any culture.</summary>
public static class Figures
{
    /// <summary>About four significant digits, with no exponent for everyday sizes.</summary>
    public static string Round(double value) =>
        value.ToString(Math.Abs(value) is >= 9_999 and < 1e12 ? "0" : value == 0 ? "0;0" : "G4", CultureInfo.InvariantCulture);

    /// <summary>Every digit that a user could have typed, without the noise of a unit conversion.</summary>
    public static string Exact(double value) => value.ToString("G12", CultureInfo.InvariantCulture);

    /// <summary>A number and its unit. A fraction, like a count, shows none.</summary>
    public static string WithUnit(string number, string unit) => unit is "" or "fraction" ? number : $"{number} {unit}";

    /// <summary>About four significant digits, and the unit.</summary>
    public static string Round(double value, string unit) => WithUnit(Round(value), unit);
}
