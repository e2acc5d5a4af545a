using System.Globalization;

namespace Geotherm.Studies.Formats;

/// <summary>
/// Reads compound units. As engineers write them, everything after a slash divides: <c>W/m/K</c>, <c>W/m-K</c> and
/// <c>W/(m K)</c> are one unit.
/// </summary>
internal sealed class UnitParser
{
    private const int MaxLength = 60;

    private readonly string _text;
    private int _at;
    private string? _unknown;

    private UnitParser(string text) => _text = text;

    private char Next => _at < _text.Length ? _text[_at] : '\0';

    /// <summary>The unit, or null. An empty text is the unit of a plain number.</summary>
    public static Unit? Parse(string text) => Parse(text, out _);

    /// <summary>The unit, or null with the symbol that is not known, or the whole text if its form is at fault.</summary>
    public static Unit? Parse(string text, out string unknown)
    {
        unknown = text;
        if (text.Length is 0 or > MaxLength)
        {
            return text.Length == 0 ? Unit.One : null;
        }

        var parser = new UnitParser(Respell(text));
        var unit = parser.Product();
        unknown = parser._unknown ?? text;
        return parser._at == parser._text.Length && unit is not null && double.IsNormal(unit.Scale) ? unit : null;
    }

    private static string Respell(string text)
    {
        const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;
        return (" " + text)
            .Replace("**", "^").Replace('¹', '1').Replace('²', '2').Replace('³', '3').Replace('⁻', '-')
            .Replace('[', '(').Replace(']', ')').Replace(" per ", "/", AnyCase).Replace(" c/kWh", " cent/kWh", AnyCase)
            .Replace(" oC", " degC").Replace(" oF", " degF")
            .Replace("°", "deg").Replace("º", "deg").Replace("degrees", "deg", AnyCase).Replace("degree", "deg", AnyCase)
            .Replace("deg.", "deg", AnyCase).Replace("deg ", "deg", AnyCase).Replace("delta_", "", AnyCase)
            .Replace("degCelsius", "degC", AnyCase).Replace("degFahrenheit", "degF", AnyCase)
            .Replace(" M $", " M$").Replace(" M USD", " M$").Replace(" k USD", " k$", AnyCase)
            .Replace("/mK", "/m/K", AnyCase).Replace("/kgK", "/kg/K", AnyCase).Replace("(mK)", "(m K)")
            .Trim();
    }

    private Unit? Product()
    {
        Unit? product = null;
        int sign = 1;
        bool needsFactor = true;
        while (_at < _text.Length && Next != ')')
        {
            if (Next is '/' or ' ' or '.' or '*' or '-' or '·' or '⋅' or '×')
            {
                sign = Next == '/' ? -1 : sign;
                needsFactor |= Next == '/';
                _at++;
            }
            else if (Factor(mayBeNumber: sign < 0) is Unit factor)
            {
                // Only a temperature that stands alone keeps the zero of its scale.
                product = product is null && sign > 0 ? factor : (product ?? Unit.One).Times(factor, sign);
                needsFactor = false;
            }
            else
            {
                return null;
            }
        }

        return needsFactor ? null : product;
    }

    private Unit? Factor(bool mayBeNumber)
    {
        if (char.IsAsciiDigit(Next))
        {
            // The 100 of "degF/100ft" and the 1 of "1/yr". Any other number is a slip, such as "3 5 km".
            double number = double.Parse(Take(char.IsAsciiDigit), CultureInfo.InvariantCulture);
            return (mayBeNumber && Next is not ('.' or '\0')) || (number == 1 && Next == '/') ? new Unit(number) : null;
        }

        var unit = Next == '(' ? Group() : Symbol();
        return unit is null ? null : Raised(unit);
    }

    private Unit? Group()
    {
        _at++;
        var unit = Product();
        return Skip(')') ? unit : null;
    }

    private Unit? Symbol()
    {
        string symbol = Take(c => char.IsLetter(c) || "%$¢€£¥₹₩℃℉'\"".Contains(c));
        if (symbol is "sq" or "square" or "cu" or "cubic" && Skip(' '))
        {
            return Symbol() is Unit side ? Unit.One.Times(side, symbol[0] == 's' ? 2 : 3) : null;
        }

        var unit = UnitSymbols.Find(symbol);
        _unknown = unit is null && symbol.Length > 0 ? symbol : null;
        return unit;
    }

    private Unit? Raised(Unit unit)
    {
        bool hasCaret = Skip('^');
        bool isNegative = _at + 1 < _text.Length && char.IsAsciiDigit(_text[_at + 1]) && Skip('-');
        string digits = Take(char.IsAsciiDigit);
        return digits switch
        {
            "" when !hasCaret => unit,
            [>= '1' and <= '4'] => Unit.One.Times(unit, (digits[0] - '0') * (isNegative ? -1 : 1)),
            _ => null,
        };
    }

    private bool Skip(char expected)
    {
        bool found = Next == expected;
        _at += found ? 1 : 0;
        return found;
    }

    private string Take(Func<char, bool> belongs)
    {
        int start = _at;
        while (belongs(Next))
        {
            _at++;
        }

        return _text[start.._at];
    }
}
