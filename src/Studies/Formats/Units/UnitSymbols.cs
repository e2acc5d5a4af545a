using static Geotherm.Model.UnitFactors;

namespace Geotherm.Studies.Formats;

/// <summary>The simple units, by symbol or name. Field units have their exact defined sizes.</summary>
internal static class UnitSymbols
{
    /// <summary>The year of 8760 hours that the models use.</summary>
    public const double YearS = DaysPerYear * SecondsPerDay;

    private const double GallonM3 = 231 * MetresPerInch * MetresPerInch * MetresPerInch;
    private const double PoundKg = 0.45359237;
    private const double PoundForceN = PoundKg * GravityMPerS2;
    private const double BtuJ = 1055.05585262;

    /// <summary>The unit, or null. Letter case matters only where it tells milli from mega.</summary>
    public static Unit? Find(string symbol)
    {
        string lower = symbol.ToLowerInvariant();
        return symbol switch
        {
            "mW" => Power(1e-3),
            "mPa" => Pressure(1e-3),
            "mK" => new(1e-3, new(Temperature: 1)),
            "Mg" => Mass(1e3),
            _ => Physical(lower) ?? Dollars(lower)
                ?? (lower is [_, _, _, .., 's'] or "lbs" or "hrs" or "yrs" ? Find(lower[..^1]) : null),
        };
    }

    public static bool IsOtherCurrency(string symbol) =>
        symbol.AsSpan().IndexOfAny("€£¥₹₩") >= 0
        || "eur euro euros gbp jpy yen cny rmb chf cad aud nzd isk sek nok dkk inr idr kes mxn php c$ ca$ a$ au$ nz$"
            .Split(' ')
            .Any(code => symbol.EndsWith(code, StringComparison.OrdinalIgnoreCase)
                && MoneyScale(symbol[..^code.Length].ToLowerInvariant()) is not null);

    private static Unit? Physical(string symbol) => symbol switch
    {
        "%" or "percent" or "pct" => new(0.01),
        "ppm" or "ppmw" => new(1e-6),
        "fraction" => Unit.One,
        "thousand" or "million" or "billion" => new(MoneyScale(symbol)!.Value),

        "m" or "meter" or "metre" => Length(1),
        "km" or "kilometer" or "kilometre" => Length(1e3),
        "cm" or "centimeter" or "centimetre" => Length(1e-2),
        "mm" or "millimeter" or "millimetre" => Length(1e-3),
        "in" or "inch" or "inches" or "\"" => Length(MetresPerInch),
        "ft" or "foot" or "feet" or "'" => Length(MetresPerFoot),
        "kft" => Length(1e3 * MetresPerFoot),
        "yd" or "yard" => Length(3 * MetresPerFoot),
        "mi" or "mile" => Length(5280 * MetresPerFoot),
        "ha" or "hectare" => Length(1e4, 2),
        "acre" or "ac" => Length(43_560 * MetresPerFoot * MetresPerFoot, 2),
        "darcy" => Length(9.869233e-13, 2),
        "md" or "millidarcy" => Length(9.869233e-16, 2),
        "l" or "liter" or "litre" => Length(1e-3, 3),
        "cc" or "ml" => Length(1e-6, 3),
        "gal" or "gallon" => Length(GallonM3, 3),
        "bbl" or "barrel" => Length(42 * GallonM3, 3),
        "gpm" => Length(GallonM3, 3).Times(Time(60), -1),

        "kg" or "kilogram" => Mass(1),
        "g" or "gram" => Mass(1e-3),
        "t" or "tonne" => Mass(1e3),
        "kt" or "kilotonne" => Mass(1e6),
        "lb" or "lbm" or "pound" => Mass(PoundKg),
        "klb" => Mass(1e3 * PoundKg),
        "tph" => Mass(1e3).Times(Time(3600), -1),

        "s" or "sec" or "second" => Time(1),
        "min" or "minute" => Time(60),
        "h" or "hr" or "hour" => Time(3600),
        "d" or "day" => Time(SecondsPerDay),
        "week" => Time(7 * SecondsPerDay),
        "month" => Time(YearS / 12),
        "yr" or "y" or "a" or "year" or "annum" => Time(YearS),

        "degc" or "c" or "celsius" or "℃" => Temperature(1, 0),
        "degf" or "f" or "fahrenheit" or "℉" => Temperature(5.0 / 9, 32),
        "degk" or "k" or "kelvin" => Temperature(1, KelvinAtZeroC),
        "degr" or "rankine" => Temperature(5.0 / 9, 491.67),

        "deg" => new(1, new(Angle: 1)),
        "rad" or "radian" => new(180 / Math.PI, new(Angle: 1)),

        "pa" or "pascal" => Pressure(1),
        "kpa" or "kilopascal" => Pressure(1e3),
        "mpa" or "megapascal" => Pressure(1e6),
        "gpa" or "gigapascal" => Pressure(1e9),
        "bar" or "bara" => Pressure(1e5),
        "mbar" => Pressure(100),
        "atm" => Pressure(101_325),
        "psi" or "psia" => Pressure(PoundForceN / (MetresPerInch * MetresPerInch)),

        "j" or "joule" => Energy(1),
        "kj" => Energy(1e3),
        "mj" => Energy(1e6),
        "gj" => Energy(1e9),
        "tj" => Energy(1e12),
        "pj" => Energy(1e15),
        "cal" => Energy(4.1868),
        "kcal" => Energy(4186.8),
        "wh" => Energy(3600),
        "kwh" or "kwhe" or "kwhth" => Energy(JoulesPerKwh),
        "mwh" or "mwhe" or "mwhth" => Energy(3.6e9),
        "gwh" => Energy(3.6e12),
        "twh" => Energy(3.6e15),
        "btu" => Energy(BtuJ),
        "therm" => Energy(1e5 * BtuJ),
        "mmbtu" => Energy(1e6 * BtuJ),

        "w" or "watt" => Power(1),
        "kw" or "kwe" or "kwt" or "kwth" or "kilowatt" => Power(1e3),
        "mw" or "mwe" or "mwt" or "mwth" or "megawatt" => Power(1e6),
        "gw" or "gwe" or "gigawatt" => Power(1e9),
        "hp" => Power(550 * MetresPerFoot * PoundForceN),

        "cent" or "ct" or "¢" => new(0.01, new(Money: 1)),
        _ => null,
    };

    /// <summary>Dollars with a scale on either side: <c>k$</c>, <c>MUSD</c>, <c>$M</c>.</summary>
    private static Unit? Dollars(string symbol)
    {
        foreach (string dollar in (string[])["us$", "usd", "$", "dollar"])
        {
            int at = symbol.IndexOf(dollar, StringComparison.Ordinal);
            if (at >= 0)
            {
                return MoneyScale(symbol.Remove(at, dollar.Length)) is double scale ? new(scale, new(Money: 1)) : null;
            }
        }

        return null;
    }

    private static double? MoneyScale(string word) => word switch
    {
        "" => 1,
        "k" or "thousand" => 1e3,
        "m" or "mm" or "mn" or "million" => 1e6,
        "b" or "bn" or "billion" => 1e9,
        _ => null,
    };

    private static Unit Length(double metres, int power = 1) => new(metres, new(Length: power));

    private static Unit Mass(double kilograms) => new(kilograms, new(Mass: 1));

    private static Unit Time(double seconds) => new(seconds, new(Time: 1));

    private static Unit Temperature(double kelvins, double icePoint) => new(kelvins, new(Temperature: 1), icePoint);

    private static Unit Pressure(double pascals) => new(pascals, new(Length: -1, Mass: 1, Time: -2));

    private static Unit Energy(double joules) => new(joules, new(Length: 2, Mass: 1, Time: -2));

    private static Unit Power(double watts) => new(watts, new(Length: 2, Mass: 1, Time: -3));
}
