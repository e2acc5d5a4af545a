using System.Globalization;
using Geotherm.Model;
using Geotherm.Sensitivity;
using Geotherm.Studies.Problems;
using static Geotherm.Studies.Problems.Typography;

namespace Geotherm.Studies.Formats;

/// <summary>Reads text such as <c>triangular(45, 55, 70 degC/km)</c> as a distribution in a parameter's own unit.</summary>
internal sealed class DistributionText
{
    /// <summary>The names of each distribution's arguments, in order.</summary>
    private static readonly Dictionary<string, string[]> Forms = new()
    {
        ["uniform"] = ["min", "max"],
        ["normal"] = ["mean", "sd"],
        ["lognormal"] = ["mu", "sigma"],
        ["triangular"] = ["min", "mode", "max"],
        ["pert"] = ["min", "mode", "max"],
        ["beta"] = ["alpha", "beta", "min", "max"],
        ["binomial"] = ["n", "p"],
        ["discrete"] = [],
    };

    private readonly Parameter _parameter;
    private readonly string _name;
    private readonly Location _at;
    private readonly Diagnostics _diagnostics;
    private readonly Dictionary<string, string> _unread = [];
    private readonly List<string> _outcomes = [];
    private string _sharedUnit = "";
    private bool _isRefused;

    private DistributionText(Parameter parameter, string name, Location at, Diagnostics diagnostics)
    {
        _parameter = parameter;
        _name = name;
        _at = at;
        _diagnostics = diagnostics;
    }

    /// <summary>Whether the draws will be rounded to whole numbers.</summary>
    private bool IsRounded { get; init; }

    private string Usage => _name switch
    {
        "normal" => "Write normal(mean, sd), or two percentiles as in normal(p10=40, p90=60)",
        "lognormal" => "Write lognormal(mean=4, sd=3), lognormal(p10=2, p90=9), or lognormal(mu, sigma) for the logarithm",
        "discrete" => "Write values and their weights, as in discrete(2: 0.3, 3: 0.7)",
        _ => $"Write {_name}({string.Join(", ", Forms[_name])})",
    };

    /// <summary>The distribution; null after an error. That of a count is yet to be rounded, or truncated.</summary>
    public static Distribution? Read(
        Parameter parameter, string text, Location at, Diagnostics diagnostics, bool truncates = false)
    {
        DistributionText? reader = null;
        try
        {
            var call = DistributionCall.Parse(Tidy(text));
            reader = new DistributionText(parameter, call.Name, at, diagnostics)
            {
                IsRounded = parameter.Kind == ParameterKind.Count && !truncates,
            };
            reader.Bind(call.Arguments);
            var distribution = reader.Truncated(reader.Whole());
            return reader._isRefused ? null : distribution;
        }
        catch (Exception fault) when (fault is FormatException or ArgumentException)
        {
            // A value that could not be read has its own message already.
            if (reader is not { _isRefused: true })
            {
                diagnostics.Error(BadValue, at, $"{parameter.Name} is {Quote(text)}, but {fault.Message}.");
            }

            return null;
        }
    }

    private void Bind(IReadOnlyList<CallArgument> arguments)
    {
        if (!Forms.TryGetValue(_name, out string[]? form))
        {
            throw new FormatException($"{Quote(_name)} is not a distribution.{Names.Suggest(_name, Forms.Keys)} "
                + $"Choose from {string.Join(", ", Forms.Keys)}");
        }

        if (!_parameter.IsNumeric && _name != "discrete" && (_name, _parameter.Kind) != ("binomial", ParameterKind.Switch))
        {
            var options = _parameter.Choices.Select(choice => choice.Key).Concat(["true", "false"]).ToList();
            throw new FormatException($"it takes options, not quantities. Write discrete({options[0]}: 0.3, {options[1]}: 0.7)");
        }

        int position = 0;
        foreach (var (given, text) in arguments)
        {
            if (given is null && _name == "discrete")
            {
                _outcomes.Add(text);
                continue;
            }

            string name = given ?? form.ElementAtOrDefault(position++) ?? throw new FormatException(
                $"it has too many numbers. {Usage}. Write 2500 for 2,500 and 0.5 for 0,5, and truncate with min= or max=");
            if (!_unread.TryAdd(name is "std" or "stdev" ? "sd" : name, text))
            {
                throw new FormatException($"{name} is given twice. {Usage}");
            }
        }

        var quantities = _unread.Where(pair => pair.Key is not ("mu" or "sigma" or "alpha" or "beta" or "n" or "p"))
            .Select(pair => pair.Value).Concat(_outcomes.Select(outcome => outcome.Split(':')[0].Trim()));
        string[] units = [.. quantities.Select(text => WrittenNumber.Parse(text)?.Unit).OfType<string>().Distinct()];
        _sharedUnit = units.FirstOrDefault(unit => unit != "") ?? "";
        if (units.Length > 2 && units.Contains(""))
        {
            throw new FormatException("its units differ and a value has none. Give each value its unit");
        }
    }

    private Distribution Whole() => _name switch
    {
        "uniform" => Uniform(Value("min"), Value("max")),
        "normal" => Percentiles() is [var first, var second]
            ? Distribution.NormalThrough(first, second)
            : Distribution.Normal(Value("mean"), Spread("sd")),
        "lognormal" => Percentiles() is [var first, var second] ? Distribution.LogNormalThrough(first, second)
            : _unread.ContainsKey("mean") ? Distribution.LogNormalWithMean(Value("mean"), Spread("sd"))
            : Distribution.LogNormal(Plain("mu"), Plain("sigma")),
        "triangular" => Distribution.Triangular(Value("min"), Value("mode"), Value("max")),
        "pert" => Distribution.Pert(Value("min"), Value("mode"), Value("max")),
        "beta" => Distribution.Beta(Plain("alpha"), Plain("beta"), Value("min"), Value("max")),
        "binomial" => Plain("n") is var trials && double.IsInteger(trials)
            ? Distribution.Binomial(int.CreateSaturating(trials), Plain("p"))
            : throw new FormatException($"the number of trials must be whole. {Usage}"),
        _ => Discrete(),
    };

    private Distribution Truncated(Distribution whole)
    {
        var (min, max) = Rounding(
            _unread.ContainsKey("min") ? Value("min") : double.NegativeInfinity,
            _unread.ContainsKey("max") ? Value("max") : double.PositiveInfinity);
        return _unread.Keys.FirstOrDefault() is string spare
            ? throw new FormatException($"{Quote(spare)} has no place in it. {Usage}")
            : whole.Truncate(min, max);
    }

    private Distribution Uniform(double min, double max)
    {
        var (from, to) = Rounding(min, max);
        return Distribution.Uniform(from, to);
    }

    /// <summary>For a count, all that rounds to a whole number within the limits, so the ends get a full share.</summary>
    private (double Min, double Max) Rounding(double min, double max) =>
        !IsRounded || !(min < max) ? (min, max)
        : Math.Ceiling(min) > max ? throw new FormatException("it is a whole number, and none lies between those limits")
        : (Math.Ceiling(min) - 0.5 + 1e-9, Math.Floor(max) + 0.5 - 1e-9);

    private Distribution Discrete()
    {
        string[][] parts = [.. _outcomes.Select(outcome => outcome.Split(':', 2, StringSplitOptions.TrimEntries))];
        if (parts.Length == 0 || parts.Any(part => part.Length != parts[0].Length))
        {
            string fault = parts.Length == 0 ? "it lists no values" : "only some values have a weight";
            throw new FormatException($"{fault}. {Usage}");
        }

        (double Value, double Weight)[] outcomes =
            [.. parts.Select(part => (Quantity(part[0], checkLimits: true), part.Length == 1 ? 1 : Number(part[1], "A weight")))];
        double total = outcomes.Sum(outcome => outcome.Weight);
        if (outcomes.All(outcome => outcome.Weight is >= 0 and < 1) && total > 0 && Math.Abs(total - 1) > 0.011)
        {
            _diagnostics.Warn(
                DoubtfulValue, _at, $"The weights of {_parameter.Name} add up to {Figures.Round(total)}, and were scaled to 1.");
        }

        return Distribution.Discrete(outcomes);
    }

    private List<(double Probability, double Value)> Percentiles()
    {
        var percentiles = new List<(double, double)>();
        foreach (string name in _unread.Keys.ToArray())
        {
            if (name is ['p', .. var digits] && double.TryParse(digits, CultureInfo.InvariantCulture, out double percent))
            {
                percentiles.Add((percent / 100, Value(name)));
            }
        }

        return percentiles.Count is 0 or 2 ? percentiles : throw new FormatException($"it needs just two percentiles. {Usage}");
    }

    private double Value(string name) => Quantity(Take(name), checkLimits: false);

    private double Plain(string name) => Number(Take(name), $"The {name} of {_parameter.Name}");

    private double Spread(string name)
    {
        string text = WithUnit(Take(name));
        string unit = _parameter.OtherUnit is { } other && WrittenNumber.Parse(text)?.Unit == other ? other : _parameter.Unit;
        string what = $"The {name} of {_parameter.Name}";
        return Noted(ValueText.ReadQuantity(text, unit, isDifference: true, what, _at, _diagnostics));
    }

    private double Quantity(string text, bool checkLimits) =>
        Noted(ValueText.Read(_parameter, WithUnit(text), _at, _diagnostics, checkLimits));

    private double Number(string text, string what) =>
        Noted(ValueText.ReadQuantity(text, "fraction", isDifference: false, what, _at, _diagnostics));

    private string WithUnit(string text) => WrittenNumber.Parse(text) is { Unit: "" } ? $"{text} {_sharedUnit}".TrimEnd() : text;

    private string Take(string name) =>
        _unread.Remove(name, out string? text) ? text : throw new FormatException($"its {name} is missing. {Usage}");

    private double Noted(double? value)
    {
        _isRefused |= value is null;
        return value ?? double.NaN;
    }
}
