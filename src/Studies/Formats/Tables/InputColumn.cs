using Geotherm.Model;

namespace Geotherm.Studies.Formats;

/// <summary>What the heading of a column of cases or sites says about the model's inputs.</summary>
/// <param name="Name">The heading without its unit.</param>
/// <param name="Unit">Empty if it has none.</param>
/// <param name="Parameter">The input that it names, if any.</param>
/// <param name="IsExact">Whether it does so by the input's own name, with any unit in brackets.</param>
internal sealed record InputColumn(string Name, string Unit, Parameter? Parameter = null, bool IsExact = false)
{
    /// <summary>
    /// What people call some inputs. Since these may mean other things too, they count only with a unit that fits.
    /// </summary>
    private static readonly (string Key, string[] Names)[] OtherNames =
    [
        ("depth", ["total depth", "well depth", "vertical depth", "true vertical depth", "drilling depth", "tvd"]),
        ("gradient", ["geothermal gradient", "temperature gradient", "thermal gradient"]),
        ("flow", ["flow rate", "mass flow", "mass flow rate", "flow per well", "flow rate per well", "well flow rate"]),
    ];

    /// <summary>The name to look the input up by, and to label it with: its key, where the heading names it loosely.</summary>
    public string InputName => IsExact ? Name : Parameter?.Key ?? Name;

    public static InputColumn Of(GeothermalModel model, string heading)
    {
        // A parameter's own name may end in brackets.
        var readings = ColumnHeading.ReadingsOf(heading).ToList();
        var plain = readings.Where(reading => reading.IsBracketed && reading.Name != "").Prepend(readings[^1]).ToList();
        if (plain.Find(reading => model.FindParameter(reading.Name) is not null) is { } exact)
        {
            return new(exact.Name, exact.Unit, model.FindParameter(exact.Name), IsExact: true);
        }

        foreach (var reading in readings)
        {
            if ((Spelt(model, reading) ?? (reading.Unit == "" ? null : AlsoCalled(model, reading))) is { } parameter
                && (reading.Unit == "" || Fits(parameter, reading.Unit)))
            {
                return new(reading.Name, reading.Unit, parameter);
            }
        }

        return new(plain[^1].Name, plain[^1].Unit);
    }

    /// <summary>The inputs that a heading may be meant for although it names none, the likeliest first.</summary>
    public static IEnumerable<Parameter> Resembled(GeothermalModel model, string heading)
    {
        var readings = ColumnHeading.ReadingsOf(heading).Where(reading => reading.Name != "").ToList();
        var near = readings.Select(reading => AlsoCalled(model, reading)
            ?? (Names.Misspelt(reading.Name, Names.OfParameters(model)) is { } meant ? model.FindParameter(meant) : null))
            .Where((parameter, i) => parameter is not null
                && (readings[i].IsBracketed || readings[i].Unit == "" || Fits(parameter, readings[i].Unit)));
        var qualified =
            from reading in readings
            where reading.Unit != "" && reading.Words.Length > 0
            from parameter in model.Parameters
            where (!ColumnHeading.WordsOf(parameter.Key).Except(reading.Words).Any()
                    || (reading.Words.Length > 1 && !reading.Words.Except(ColumnHeading.WordsOf(parameter.Name)).Any()))
                && Fits(parameter, reading.Unit)
            select parameter;

        // As in "depth_km (ft)", where the two units contradict each other.
        var inner = readings.Where(reading => reading.IsBracketed).Select(reading => Of(model, reading.Name).Parameter);
        return near.Concat(inner).OfType<Parameter>().Union(qualified);
    }

    /// <summary>Why a column's unit does not suit an input, as a sentence; null if it does.</summary>
    public static string? UnitFault(Parameter parameter, string heading, string unit) =>
        unit == "" || !parameter.IsNumeric || Fits(parameter, unit)
            ? null : ColumnQuantity.UnitFault(heading, unit, parameter.Unit);

    private static bool Fits(Parameter parameter, string unit) => parameter.IsNumeric && UnitParser.Parse(unit) is not null
        && ValueText.CanRead(parameter, $"1 {unit}", checkLimits: false);

    private static Parameter? Spelt(GeothermalModel model, ColumnHeading reading) =>
        model.FindParameter(ColumnHeading.KeyOf(reading.Name)) ?? model.FindParameter(string.Join(' ', reading.Words));

    private static Parameter? AlsoCalled(GeothermalModel model, ColumnHeading reading) =>
        Array.Find(OtherNames, other => Array.Exists(other.Names, reading.IsNamed)).Key is { } key
            ? model.FindParameter(key) : null;
}
