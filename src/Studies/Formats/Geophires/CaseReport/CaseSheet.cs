using System.Globalization;
using System.Text;
using Geotherm.Model;
using Geotherm.Model.Geophires;

namespace Geotherm.Studies.Formats;

/// <summary>A case, and the report on it as it grows. A line whose value the case lacks is left out.</summary>
internal sealed class CaseSheet(CaseResult result)
{
    private const int ValueEnd = 64;
    private const string Indent = "      ";

    private static readonly string[] Extremes = ["max_", "min_", "initial_"];

    private readonly StringBuilder _text = new();
    private readonly HashSet<Model.Output> _placed = [];

    public CaseResult Result => result;

    public bool MakesPower => Has(GeophiresOutputs.NetPower);

    public bool MakesHeat => Has(GeophiresOutputs.HeatOutput);

    public bool HasSingleOwner => Code(GeophiresParameters.EconomicModel) == EconomicModels.SingleOwner;

    public HeatUse HeatUse => Project.HeatUseOf(Code(GeophiresParameters.PlantType));

    /// <summary>Never with an exponent, which the client cannot read.</summary>
    public static string Fixed(double value, int decimals) =>
        double.IsFinite(value) ? (value + 0.0).ToString($"F{decimals}", CultureInfo.InvariantCulture) : "nan";

    /// <summary>The decimals that show so many significant digits.</summary>
    public static int DecimalsFor(double value, int digits) =>
        value == 0 ? 0 : (int)Math.Clamp(digits - 1 - Math.Floor(Math.Log10(Math.Abs(value))), 0, 15);

    public bool Has(Model.Output output) => result.AsSimulated(output) is not null;

    /// <summary>The value that the model used, or else the one that it would have used.</summary>
    public double? Value(Parameter parameter) => result.UsedValue(parameter) ?? result.ValueOf(parameter);

    public int Code(Parameter parameter) => (int)Value(parameter).GetValueOrDefault();

    public Profile? Series(string key) =>
        result.Profiles.Concat(result.Outcome.MinorProfiles).FirstOrDefault(each => each.Key == key);

    public void Line(string text) => _text.Append(text).Append('\n');

    public void Section(string name) => Line($"\n\n{new string(' ', 27)}***{name}***\n");

    public void TableTitle(string name)
    {
        string margin = new(' ', 28), stars = new('*', name.Length + 6);
        Line($"\n\n{margin}{stars}\n{margin}*  {name}  *\n{margin}{stars}");
    }

    public void Remark(string text) => Line(Indent + text);

    public void Text(string label, string text) => Field(label, text, "");

    public void Number(string label, double? value, string unit, int decimals = 2)
    {
        if (value is double number)
        {
            Field(label, Fixed(number, decimals), unit);
        }
    }

    /// <summary>An input, if the model used it.</summary>
    public void Used(string label, Parameter parameter, string unit, int decimals = 2) =>
        Number(label, result.UsedValue(parameter), unit, decimals);

    /// <summary>Outputs that the catalogue knows by these labels.</summary>
    public void Figures(params string[] labels) => Array.ForEach(labels, label => Figure(label));

    public void Figure(string label, int decimals = 2, string? unit = null) => Figure(label, Named(label), decimals, unit);

    public void FigureUnlessZero(string label)
    {
        if (result[Named(label)] != 0)
        {
            Figure(label);
        }
    }

    /// <summary>Keeps an item that GEOPHIRES-X does not print out of <see cref="OtherCosts"/>.</summary>
    public void Omit(CostItem item) => _placed.Add(item.Output);

    /// <summary>The ledger's items that GEOPHIRES-X has no line for, each under its own name, unless it is 0.</summary>
    public void OtherCosts(CostKind kind)
    {
        foreach (var item in result.Model.Catalogue.CostItems)
        {
            if (item.Kind == kind && item.ShownAs is { } output && result[output] is not (null or 0) && !_placed.Contains(output))
            {
                Figure(item.Name, output);
            }
        }
    }

    /// <summary>The greatest, average, least and first values of a quantity.</summary>
    public void Course(string quantity, int decimals = 2, bool hasInitial = true)
    {
        foreach (string word in (string[])["Maximum", "Average", "Minimum", .. hasInitial ? ["Initial"] : Array.Empty<string>()])
        {
            Figure($"{word} {quantity}", decimals);
        }
    }

    public void Figure(string label, Model.Output output, int decimals = 2, string? unit = null)
    {
        _placed.Add(output);
        if (ChosenUnit(output.Key) is { } chosen && result.AsSimulated(output) is double value)
        {
            double converted = Convert(value, output.Unit, chosen);
            Number(label, converted, Unspaced(chosen), Math.Max(decimals, DecimalsFor(converted, 3)));
        }
        else
        {
            Number(label, result.AsSimulated(output), unit ?? Spell(output.Unit), decimals);
        }
    }

    /// <summary>A column of a series, in the unit chosen for it, if any. Null if the case has no such series.</summary>
    public TextColumn? Column(string heading, string key, string unit, int decimals, int stride = 1)
    {
        if (Series(key) is not { } series)
        {
            return null;
        }

        var values = series.Values.Where((_, step) => step % stride == 0);
        if (ChosenUnit(key) is { } chosen)
        {
            (values, unit) = (values.Select(value => Convert(value, series.Unit, chosen)), Unspaced(chosen));
            decimals = Math.Max(decimals, DecimalsFor(values.Max(Math.Abs), 4));
        }

        return new TextColumn(heading, unit, values, decimals);
    }

    public override string ToString() => _text.ToString();

    private static double Convert(double value, string from, string to) => Conversion.Apply(value, from, to) ?? double.NaN;

    // The client takes a unit up to the first space.
    private static string Unspaced(string unit) =>
        unit.Replace(" per ", "/").Replace(" /", "/").Replace("/ ", "/").Replace(' ', '-');

    private static string Spell(string unit) => unit switch
    {
        "M$" => "MUSD",
        "M$/yr" => "MUSD/yr",
        "$/MMBtu" => "USD/MMBTU",
        "km" => "kilometer",
        "m" => "meter",
        "m2" => "m**2",
        "m3" => "m**3",
        "lb" => "pound",
        _ => unit,
    };

    private Model.Output Named(string label) =>
        result.Model.FindOutput(label) ?? throw new ArgumentException($"No output has the label {label}.", nameof(label));

    /// <summary>The extremes of a quantity follow the unit of its average.</summary>
    private string? ChosenUnit(string key) => result.Context.ReportUnits.GetValueOrDefault(
        Array.Find(Extremes, prefix => key.StartsWith(prefix, StringComparison.Ordinal)) is { } found
            ? key[found.Length..]
            : key);

    private void Field(string label, string value, string unit) =>
        Line($"{Indent}{label}: {value.PadLeft(Math.Max(0, ValueEnd - Indent.Length - label.Length - 2))} {unit}".TrimEnd());
}
