using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>Bare numbers that are within an input's limits, but far likelier to be in another unit.</summary>
internal static class UnitSlips
{
    public static void Warn(Parameter parameter, double value, Location at, Diagnostics diagnostics)
    {
        string number = Figures.Exact(value), unit = parameter.Unit;
        string Times(double factor) => $"For {Figures.Exact(value * factor)} {unit}, write {Figures.Exact(value * factor)}";
        string Units(params string[] others) =>
            $"For another unit, write {string.Join(" or ", others.Select(other => $"\"{number} {other}\""))}";

        // People switch a cap off by making it huge.
        bool isCap = parameter.Key.EndsWith("_cap", StringComparison.Ordinal);
        string? remedy = (unit, value) switch
        {
            ("%", > 0 and < 0.5) when parameter.Min <= 0 => Times(100),
            ("degC/km", > 0 and < 0.5) when parameter.Min <= 0 => Times(1000),
            ("$/kWh", > 1) when !isCap => Units("cents/kWh", "$/MWh"),
            ("$/lb", > 1) when !isCap => Units("$/tonne"),
            ("kPa", > 0 and < 50) when parameter.Default is null => Units("bar", "MPa"),
            _ => null,
        };
        if (remedy is not null)
        {
            diagnostics.Warn(
                DoubtfulValue, at, $"{parameter.Name} is read as {number} {unit}. {remedy}; if it is right, add the unit.");
        }
    }
}
