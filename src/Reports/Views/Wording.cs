using System.Globalization;
using Geotherm.Model;
using Geotherm.Reports.Content;

namespace Geotherm.Reports.Views;

/// <summary>The model's quantities as reports show them.</summary>
internal static class Wording
{
    public static string Of(Status status) => status switch
    {
        Status.Ok => "ok",
        Status.Infeasible => "infeasible",
        _ => "error",
    };

    public static string Quantity(double value, string unit) => Figures.WithUnit(Readable.Number(value), Readable.Unit(unit));

    public static string Percent(double share) =>
        (100 * share).ToString(Math.Abs(share) is < 0.001 and > 0 ? "G2" : "0.#", CultureInfo.InvariantCulture) + "%";

    public static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>A name for the middle of a sentence: "average net power", but "LCOE".</summary>
    public static string InSentence(string name) =>
        name.Length > 1 && char.IsLower(name[1]) ? char.ToLowerInvariant(name[0]) + name[1..] : name;

    /// <summary>"a", "a and b", "a, b and c".</summary>
    public static string List(IEnumerable<string> items) => items.ToList() is { Count: > 1 } all
        ? $"{string.Join(", ", all[..^1])} and {all[^1]}"
        : string.Concat(items);

    public static Column ColumnOf(Model.Output output) => new(output.Key, output.Unit);

    public static string AxisOf(string name, string unit) => new Column(name, Readable.Unit(unit)).HeaderWithUnit;

    public static string AxisOf(Model.Output output) => AxisOf(output.Name, output.Unit);

    public static string AxisOf(Parameter parameter) => AxisOf(parameter.Name, parameter.Unit);

    /// <summary>An input's value, with an option as its word.</summary>
    public static Cell CellOf(Parameter parameter, double? value) => (parameter.Kind, value) switch
    {
        (_, null or double.NaN) => default(Cell),
        (ParameterKind.Choice, double code) => parameter.ChoiceOf(code)?.Key,
        (ParameterKind.Switch, _) => value == 0 ? "false" : "true",
        _ => value,
    };
}
