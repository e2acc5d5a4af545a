namespace Geotherm.Studies.Formats;

/// <summary>Converts from the unit that a user wrote to the unit of a catalogue.</summary>
internal static class Conversion
{
    /// <summary>The value in the wanted unit, or null if the written unit is unknown or measures something else.</summary>
    public static double? Apply(double value, string written, string wanted, bool isDifference = false)
    {
        if (written == wanted)
        {
            return value;
        }

        if (UnitParser.Parse(written) is not Unit from || UnitParser.Parse(wanted) is not Unit to)
        {
            return null;
        }

        // People say "8%" and "8% a year" for the same rate.
        if (wanted is "1/yr" or "%/yr" && from.Dimension == default)
        {
            from = from.Times(UnitSymbols.Find("yr")!, -1);
        }
        else if (wanted is "%" or "fraction" && from.Dimension == new Dimension(Time: -1) && written.Contains('%'))
        {
            from = from.Times(UnitSymbols.Find("yr")!);
        }

        return from.Dimension == to.Dimension ? from.Convert(value, to, isDifference) : null;
    }

    /// <summary>Why <see cref="Apply"/> gave nothing, and what to do.</summary>
    public static string Obstacle(string written, string wanted)
    {
        string remedy = wanted switch
        {
            "" => "Write a plain number.",
            "fraction" => "Write a fraction or a percentage.",
            _ => $"Use {wanted} or another unit of the same kind.",
        };
        if (UnitParser.Parse(written, out string unknown) is not Unit unit)
        {
            return UnitSymbols.IsOtherCurrency(unknown)
                ? $"{unknown} is another currency, and no exchange rate is assumed. Give the amount in US dollars."
                : $"\"{(unknown.Length > 30 ? unknown[..30] + "..." : unknown)}\" is not a known unit. {remedy}";
        }

        return unit.Dimension == new Dimension(Length: 3, Time: -1) && wanted == "kg/s"
            ? $"{written} is a flow by volume. Multiply it by the density, and give it in kg/s, t/h or lb/h."
            : $"{written} is a unit of another kind of quantity. {remedy}";
    }

    /// <summary>The units that people have in mind when a bare number is far off, the likeliest first.</summary>
    public static string[] MistakenFor(string unit) => unit switch
    {
        "fraction" or "1/yr" or "" => ["%"],
        "km" => ["m", "ft"],
        "m" => ["km", "ft"],
        "in" => ["m", "mm"],
        "m2" => ["km2"],
        "m3" => ["km3"],
        "degC" => ["degF", "K"],
        "kg/s" => ["t/h", "lb/h"],
        "kg/m3" => ["g/cm3"],
        "J/kg/K" => ["kJ/kg/K"],
        "kPa" => ["MPa", "bar", "Pa"],
        "M$" => ["$", "k$"],
        "M$/yr" => ["$/yr", "k$/yr"],
        "$/kWh" => ["cents/kWh", "$/MWh"],
        _ => [],
    };
}
