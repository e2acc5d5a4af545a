using System.Globalization;
using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>Compiles a formula by recursive descent. Each rule returns false once it has reported a fault.</summary>
internal sealed class FormulaParser
{
    private const int MaxNesting = 32;
    private const int MaxLength = 2000;

    private static readonly Dictionary<string, Operation> Functions = new(StringComparer.OrdinalIgnoreCase)
    {
        ["min"] = Operation.Min,
        ["max"] = Operation.Max,
        ["round"] = Operation.Round,
        ["ceil"] = Operation.Ceil,
        ["floor"] = Operation.Floor,
        ["sqrt"] = Operation.Sqrt,
    };

    private readonly List<Step> _steps = [];
    private readonly List<Parameter> _sources = [];
    private readonly GeothermalModel _model;
    private readonly string _text;
    private readonly Location _at;
    private readonly Diagnostics _diagnostics;
    private int _position, _nesting;

    private FormulaParser(GeothermalModel model, string text, Location at, Diagnostics diagnostics) =>
        (_model, _text, _at, _diagnostics) = (model, Typography.Plain(text).Replace('\n', ' ').Trim(), at, diagnostics);

    private char Current => _position < _text.Length ? _text[_position] : '\0';

    /// <summary>The formula; null after an error.</summary>
    public static Formula? Parse(GeothermalModel model, string text, Location at, Diagnostics diagnostics)
    {
        var parser = new FormulaParser(model, text, at, diagnostics);
        return parser.Whole() ? new Formula([.. parser._steps], [.. parser._sources.Distinct()]) : null;
    }

    private bool Whole() =>
        _text.Length > MaxLength
            ? Fail($"is longer than the limit of {MaxLength} characters")
            : Sum()
                && (
                    _position == _text.Length
                    || Expected("one of + - * / ^", "Write every *, and numbers without units or commas"));

    private bool Sum()
    {
        bool isSound = Product();
        while (isSound && Take("+-") is char sign)
        {
            isSound = Product() && Emit(new(sign == '+' ? Operation.Add : Operation.Subtract));
        }

        return isSound;
    }

    private bool Product()
    {
        bool isSound = Signed();
        while (isSound && Take("*×/") is char sign)
        {
            isSound = Signed() && Emit(new(sign == '/' ? Operation.Divide : Operation.Multiply));
        }

        return isSound;
    }

    // As in mathematics, -2^2 is -4 and 2^3^2 is 2^9. Every recursion passes here, so the nesting is counted here.
    private bool Signed()
    {
        if (++_nesting > MaxNesting)
        {
            return Fail($"is nested deeper than the limit of {MaxNesting}");
        }

        bool isSound = Take("+-") is char sign
            ? Signed() && (sign == '+' || Emit(new(Operation.Negate)))
            : Operand() && (Take("^") is null || (Signed() && Emit(new(Operation.Power))));
        _nesting--;
        return isSound;
    }

    private bool Operand()
    {
        if (Take("(") is not null)
        {
            return Sum() && Close();
        }

        if (Take("\"'") is char quote)
        {
            string quoted = TakeWhile(c => c != quote);
            return Take($"{quote}") is null ? Expected("a closing quote") : Input(quoted);
        }

        if (char.IsAsciiDigit(Current) || Current == '.')
        {
            return Number();
        }

        string name = TakeWhile(c => char.IsLetterOrDigit(c) || c == '_');
        return name.Length == 0 ? Expected("a number, an input or \"(\"")
            : Take("(") is not null ? Call(name)
            : name.ToLowerInvariant() is "nan" or "inf" or "infinity" ? NotFinite(name)
            : char.IsLetter(Current) && _model.FindParameter(name) is null
                ? Fail("has a name with spaces. Put it in quotes, or use its key")
            : Input(name);
    }

    private bool Number()
    {
        string digits = TakeWhile(c => char.IsAsciiDigit(c) || c is '.' or '_' or 'e' or 'E'
            || (c is '+' or '-' && _text[_position - 1] is 'e' or 'E'));
        return double.TryParse(digits.Replace("_", ""), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && double.IsFinite(value)
            ? Emit(new(Operation.Constant, value))
            : NotFinite(digits);
    }

    private bool NotFinite(string word) => Fail($"has {Typography.Quote(word)}, which is not a finite number");

    private bool Input(string name)
    {
        if (Names.FindParameter(_model, name, _at, _diagnostics) is not { } source)
        {
            return false;
        }

        _sources.Add(source);
        return source.IsNumeric
            ? Emit(new(Operation.Input, source.DefaultOrNaN, source.Slot))
            : Fail($"reads {source.Name}, which is not a number");
    }

    private bool Call(string name)
    {
        if (!Functions.TryGetValue(name, out var function))
        {
            return Fail($"calls {Typography.Quote(name)}, but the functions are {string.Join(", ", Functions.Keys)}");
        }

        bool takesSeveral = function is Operation.Min or Operation.Max, isSound = Sum();
        int count = 1;
        for (; isSound && Take(",") is not null; count++)
        {
            isSound = Sum() && Emit(new(function));
        }

        return isSound && Close() && (takesSeveral
            ? count > 1 || Fail($"must give {name} two values or more")
            : count == 1 ? Emit(new(function)) : Fail($"must give {name} one value"));
    }

    private bool Close() => Take(")") is not null || Expected("\")\"");

    /// <summary>Skips spaces, and takes the next character if it is one of these.</summary>
    private char? Take(string characters)
    {
        while (Current == ' ')
        {
            _position++;
        }

        return characters.Contains(Current) ? _text[_position++] : null;
    }

    private string TakeWhile(Func<char, bool> belongs)
    {
        int start = _position;
        while (_position < _text.Length && belongs(Current))
        {
            _position++;
        }

        return _text[start.._position];
    }

    private bool Emit(Step step)
    {
        _steps.Add(step);
        return true;
    }

    private bool Expected(string what, string? remedy = null) =>
        Fail($"needs {what} {(_position == _text.Length ? "at its end" : $"at {Typography.Quote(_text[_position..])}")}"
            + (remedy is null ? "" : $". {remedy}"));

    private bool Fail(string fault)
    {
        _diagnostics.Error(BadFormula, _at, $"the formula {Typography.Quote(_text)} {fault}.");
        return false;
    }
}
