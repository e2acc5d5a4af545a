namespace Geotherm.Model;

/// <summary>Exact conversions. Where a program rounds one, its own figure stands beside the formula that uses it.</summary>
internal static class UnitFactors
{
    public const double KelvinAtZeroC = 273.15, MetresPerInch = 0.0254, MetresPerFoot = 0.3048, GravityMPerS2 = 9.80665;

    public const int HoursPerDay = 24, DaysPerYear = 365;
    public const double HoursPerYear = HoursPerDay * DaysPerYear, SecondsPerDay = 86_400;

    public const double KwhPerMwYear = 1000 * HoursPerYear, KwhPerGwh = 1e6, KwhPerMmbtu = 293.071_07;
    public const double JoulesPerKwh = 3.6e6, JoulesPerPj = 1e15;

    public const double CentsPerMillionUsd = 1e8;
}
