using Geotherm.Model;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Simulators;

/// <summary>The inputs and outputs that a study declares for its simulator.</summary>
internal sealed class OwnEntries
{
    public const string InputsSection = "simulator.inputs", OutputsSection = "simulator.outputs";

    private const double Unlimited = 1e30;
    private const int MaxInputs = 1000;

    private readonly List<(Parameter Parameter, Location? At)> _inputs = [];
    private readonly Diagnostics _diagnostics;

    public OwnEntries(Sections sections)
    {
        _diagnostics = sections[""].Diagnostics;
        Outputs =
            [.. sections[OutputsSection].TakeAll().GroupBy(Name, StringComparer.OrdinalIgnoreCase).Select(same => same.Last())];
        foreach (var plain in sections[InputsSection].TakeAll().GroupBy(Name).Select(same => same.Last()))
        {
            if (plain.Values is [var text] && WrittenNumber.Parse(text) is { IfDecimalComma: null } written)
            {
                Declare(plain.Key, written.Unit, written.Value, -Unlimited, Unlimited, isWhole: false, meaning: null, plain.At);
            }
            else
            {
                _diagnostics.Error(BadSyntax, plain.At,
                    $"{plain.Key} must be a number with its unit, as in \"800 m\", or a table, "
                    + "as in { default = 800, unit = \"m\", min = 100, max = 2000 }.");
            }
        }

        var tables = sections.Settings.Select(setting => setting.Section).Distinct(StringComparer.OrdinalIgnoreCase)
            .Where(name => name.StartsWith($"{InputsSection}.", StringComparison.OrdinalIgnoreCase));
        foreach (string name in tables.Take(MaxInputs))
        {
            Declare(name[(InputsSection.Length + 1)..], sections[name]);
        }
    }

    public IReadOnlyList<Setting> Outputs { get; }

    public bool Any => Outputs.Count + _inputs.Count > 0;

    /// <param name="catalogue">Takes the entries.</param>
    /// <param name="lender">The model whose parameters it already holds.</param>
    public Catalogue AddTo(Catalogue catalogue, GeothermalModel? lender)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var (parameter, at) in _inputs)
        {
            if (lender?.FindParameter(parameter.Key) is { YieldsItsKey: false })
            {
                _diagnostics.Error(RepeatedSetting, at, $"{parameter.Key} is already an input of the {lender.Name} model. "
                    + "Give it under [inputs], or choose another name.");
            }
            else if (!taken.Add(parameter.Key))
            {
                _diagnostics.Error(RepeatedSetting, at, $"{parameter.Key} is declared twice.");
            }
            else
            {
                catalogue.Add(SimulatorSettings.SectionName, parameter);
            }
        }

        foreach (var output in Outputs)
        {
            CheckName(output.Key, output.At);
            if (output.Values is not [var unit] || WrittenNumber.Parse(unit) is { Unit: "" })
            {
                _diagnostics.Error(
                    BadSyntax, output.At, $"{output.Key} takes its unit, as in {output.Key} = \"M$\", or \"\" if it has none.");
                unit = "";
            }

            _ = output.Key is "lcoe" or "lcoh" or "lcoc"
                ? catalogue.LevelizedCost(output.Key, output.Key.ToUpperInvariant(), unit)
                : catalogue.Output(output.Key, output.Key, unit);
        }

        return catalogue;
    }

    private static string Name(Setting setting) => setting.Key;

    private void Declare(string key, Section table)
    {
        string unit = table.Text("unit")?.Text ?? "";
        bool isWhole = table.IsOn("whole");
        double limit = isWhole ? int.MaxValue : Unlimited;
        double min = table.Number("min", unit) ?? -limit, max = table.Number("max", unit) ?? limit;
        if (table.Find("default") is null)
        {
            _diagnostics.Error(
                MissingSetting, table.At, $"{key} needs a default, as in {key} = {{ default = 800, unit = \"m\" }}.");
        }

        Declare(key, unit, table.Number("default", unit), min, max, isWhole, table.Text("meaning")?.Text, table.At);
    }

    private void Declare(
        string key, string unit, double? value, double min, double max, bool isWhole, string? meaning, Location? at)
    {
        CheckName(key, at);
        meaning ??= "An input of the simulator";
        var parameter = new Parameter(key, key, isWhole ? ParameterKind.Count : ParameterKind.Number, meaning)
        {
            Unit = unit,
            Default = value,
            Min = min,
            Max = max,
        };
        if (value is double given && !parameter.Allows(given))
        {
            _diagnostics.Error(BadValue, at, $"the default of {key} is {Figures.Exact(given)}, but must be "
                + $"{(isWhole ? "a whole number " : "")}from {Figures.Exact(min)} to {Figures.Exact(max)}.");
        }

        _inputs.Add((parameter, at));
    }

    // Such a name can stand in a formula, a constraint and a file name.
    private void CheckName(string key, Location? at)
    {
        if (key is "" || !char.IsAsciiLetter(key[0]) || !key.All(c => char.IsAsciiLetterOrDigit(c) || c == '_'))
        {
            _diagnostics.Error(
                BadSyntax, at, $"{Typography.Quote(key)} cannot be a name. Use letters, digits and _, with a letter first.");
        }
    }
}
