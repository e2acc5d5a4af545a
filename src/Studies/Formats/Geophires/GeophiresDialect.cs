using Geotherm.Model;
using Geotherm.Model.Geophires;
using Geotherm.Studies.Problems;
using static Geotherm.Model.UnitFactors;

namespace Geotherm.Studies.Formats;

/// <summary>
/// What GEOPHIRES-X makes of a value beyond its plain meaning. These rules hold only in GEOPHIRES files, and there only
/// under GEOPHIRES-X's own names: a line that uses a short key means what it says.
/// </summary>
internal static class GeophiresDialect
{
    private static readonly string[] OldNames = [.. LateralEntries.Geometry.Aliases, .. LateralEntries.Length.Aliases];

    public static bool Governs(Parameter parameter, InputLine line) =>
        parameter != GeophiresParameters.Corrections && line.Name.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase);

    public static bool IsList(string name) => name.ToLowerInvariant() is "gradients" or "thicknesses";

    /// <summary>Turns <c>Gradients</c> and <c>Thicknesses</c> into numbered lines, placed first so that others win.</summary>
    public static List<InputLine> ExpandLists(List<InputLine> lines, Diagnostics diagnostics)
    {
        var expanded = new List<InputLine>();
        var lists = new[] { ("Gradients", GeophiresParameters.Gradients), ("Thicknesses", GeophiresParameters.Thicknesses) };
        foreach (var (name, segments) in lists)
        {
            bool IsOfList(InputLine line) => line.Name.Equals(name, StringComparison.OrdinalIgnoreCase);
            if (lines.FindAll(IsOfList) is not [.. var earlier, var list])
            {
                continue;
            }

            lines.RemoveAll(IsOfList);
            earlier.ForEach(line => diagnostics.Warn(
                RepeatedSetting, list.At,
                $"{name} is given on lines {line.At.Line} and {list.At.Line}. The last is used; remove the other."));
            string[] items = list.Items is [] ? [""] : list.Items;
            if (items.Length > segments.Length)
            {
                diagnostics.Warn(
                    IgnoredText, list.At, $"{name} has {items.Length} values, but only {segments.Length} segments are modelled.");
            }

            foreach (var (segment, item) in segments.Zip(items))
            {
                bool isMetres = segments == GeophiresParameters.Thicknesses && ValueText.BareNumber(item) >= 100;
                if (isMetres)
                {
                    diagnostics.Warn(
                        AssumedMeaning, list.At, $"{item} in {name} is read as metres, as GEOPHIRES-X reads values from 100 up.");
                }

                expanded.Add(isMetres ? new(segment.Key, [item + " m"], ',', list.At) : new(segment.Name, [item], ',', list.At));
            }
        }

        // An old name yields to the present one, wherever it stands.
        var old = lines.Where(line => OldNames.Contains(line.Name));
        return [.. expanded, .. old, .. lines.Where(line => !OldNames.Contains(line.Name))];
    }

    /// <summary>Reads a single value into the case.</summary>
    public static void Set(Parameter parameter, string text, Location at, CaseDraft into, Diagnostics diagnostics)
    {
        var written = WrittenNumber.Parse(text);
        if (written is { Value: -1, Unit: "" or "MUSD" or "MUSD/yr" } && parameter.Default is null
            && parameter.Key.StartsWith("fixed_", StringComparison.Ordinal))
        {
            into.Clear(parameter);
            return;
        }

        double? read = parameter.Kind switch
        {
            ParameterKind.Switch => ReadSwitch(parameter, text, at, diagnostics),
            ParameterKind.Count => ReadCount(parameter, text, at, diagnostics),
            _ => ValueText.BareNumber(text) is double bare && Guess(parameter, bare) is var (meant, unit, rule)
                ? ReadGuessed(parameter, $"{text} {unit}", meant, rule, at, diagnostics)
                : ValueText.Read(parameter, text, at, diagnostics),
        };
        if (read is not double value)
        {
            return;
        }

        if (IsTakenAsAbsent(parameter, value))
        {
            string where = parameter == DistrictEntries.Homes ? " in sizing the network" : "";
            diagnostics.Warn(IgnoredText, at,
                $"{parameter.Name} is ignored{where}, as GEOPHIRES-X ignores it at its default of {text}. "
                + $"To apply it, write \"{parameter.Key}, {text}\".");
            into.Clear(parameter);
            return;
        }

        if (written is not null && Misreading(parameter, text, written, value) is double other)
        {
            diagnostics.Warn(AssumedMeaning, at, $"{parameter.Name} is read as {Figures.Round(value, parameter.Unit)}. "
                + $"GEOPHIRES-X misreads \"{text}\" as {Figures.Round(other, parameter.Unit)}.");
        }

        into.Set(parameter, value, at);
    }

    /// <summary>Applies the rules that span lines. <paramref name="lines"/> holds the file's line for each slot.</summary>
    public static void Reconcile(CaseDraft into, InputLine?[] lines, Diagnostics diagnostics)
    {
        Parameter[] counts =
            [GeophiresParameters.ProductionWells, GeophiresParameters.InjectionWells, GeophiresParameters.FractureCount];
        foreach (var count in counts)
        {
            if (lines[count.Slot] is InputLine line && Governs(count, line) && Displacer(count, into.Inputs) is Parameter other)
            {
                diagnostics.Warn(
                    IgnoredText, line.At, $"{count.Name} is ignored, because {other.Name} sets it. Remove one of the two.");
                into.Clear(count);
            }
        }

        if (lines[GeophiresParameters.FixedInjectorCost.Slot] is InputLine cost && ValueText.BareNumber(cost.Value) == -1
            && into.Inputs.IsGiven(GeophiresParameters.WellCost.Fixed))
        {
            diagnostics.Warn(
                AssumedMeaning, cost.At,
                $"{GeophiresParameters.FixedInjectorCost.Name} is -1 and is read as not given. "
                    + "GEOPHIRES-X charges -1 M$ a well.");
        }
    }

    /// <summary>
    /// The lines for one input. Where GEOPHIRES-X would take the plain number for something else, they are its own form, if
    /// it has one, and then the exact value under the short key, which it ignores.
    /// </summary>
    public static string[] Spell(Parameter parameter, InputSet inputs)
    {
        string Line(double number) => $"{parameter.Name}, {GeophiresFile.Spell(parameter, number)}";
        if (inputs[parameter] is not double value)
        {
            // Left out, the default of 3 km acts as 3 m in GEOPHIRES-X.
            return parameter == GeophiresParameters.Depth ? [Line(parameter.DefaultOrNaN)] : [];
        }

        if (Guess(parameter, value) is null && !IsTakenAsAbsent(parameter, value)
            && Displacer(parameter, inputs) is null)
        {
            return [Line(value)];
        }

        string exact = $"{parameter.Key}, {Figures.WithUnit(GeophiresFile.Spell(parameter, value), parameter.Unit)}";
        double? theirs = IsGradient(parameter) ? value / 1000
            : IsThickness(parameter) ? Math.BitDecrement(value)
            : null;
        return theirs is double form
            ? [Line(form), $"{exact}, -- the line above, exactly"]
            : [$"{exact}, -- GEOPHIRES-X cannot be given this value"];
    }

    /// <summary>The value and unit that GEOPHIRES-X infers from the size of a number, and its rule.</summary>
    private static (double Value, string Unit, string Rule)? Guess(Parameter parameter, double number) =>
        IsGradient(parameter) && number is > 0 and <= 1
            ? (Conversion.Apply(number, "degC/m", "degC/km")!.Value, "degC/m", "up to 1")
        : IsDiameter(parameter) && number is > 0 and <= 2 ? (number / MetresPerInch, "m", "up to 2")
        : IsThickness(parameter) && number == 100 ? (0.1, "m", "of 100")
        : null;

    private static double? ReadGuessed(
        Parameter parameter, string text, double value, string rule, Location at, Diagnostics diagnostics)
    {
        diagnostics.Warn(AssumedMeaning, at, $"{parameter.Name} is read as {text}, or {Figures.Round(value, parameter.Unit)}, "
            + $"as GEOPHIRES-X reads a value {rule}. Write the unit to say which is meant.");
        return ValueText.Checked(parameter, value, text, at, diagnostics);
    }

    private static double? ReadSwitch(Parameter parameter, string text, Location at, Diagnostics diagnostics)
    {
        if (text == "")
        {
            diagnostics.Warn(AssumedMeaning, at, $"{parameter.Name} has no value and is read as false, as in GEOPHIRES-X.");
            return 0;
        }

        double? value = ValueText.Read(parameter, text, at, diagnostics);
        if (value == 0 && text is not ("0" or "false" or "False" or "f" or "F" or "no" or "No" or "n" or "N"))
        {
            diagnostics.Warn(
                AssumedMeaning, at, $"{parameter.Name} is read as false. GEOPHIRES-X takes \"{text}\" for true, so write False.");
        }

        return value;
    }

    private static double? ReadCount(Parameter parameter, string text, Location at, Diagnostics diagnostics)
    {
        if (ValueText.Read(parameter, text, at, diagnostics, checkLimits: false) is not double value)
        {
            return null;
        }

        double whole = Math.Truncate(value) + 0.0;
        if (!parameter.Allows(whole))
        {
            return ValueText.Read(parameter, text, at, diagnostics);
        }

        if (whole != value)
        {
            diagnostics.Warn(AssumedMeaning, at,
                $"{parameter.Name} is {text} and is cut to {whole}, as in GEOPHIRES-X. Write a whole number.");
        }

        return whole;
    }

    /// <summary>The different value with which GEOPHIRES-X would run. Where it stops instead, nobody is misled.</summary>
    private static double? Misreading(Parameter parameter, string text, WrittenNumber written, double value)
    {
        if (parameter == GeophiresParameters.FractureShape)
        {
            return text.Length > 1 && value != 4 ? 4 : null;
        }

        if (written.Unit == "")
        {
            return null;
        }

        if (parameter == Model.Geophires.Simulated.Tough2Entries.Separation)
        {
            // It converts to inches, and then writes those as metres.
            return value / MetresPerInch;
        }

        if (Guess(parameter, value) is var (guessed, _, _))
        {
            return guessed;
        }

        double? other = parameter.IsDifference ? Conversion.Apply(written.Value, written.Unit, parameter.Unit)
            : parameter.Unit == "M$" && written.Unit is "KUSD" or "USD" ? written.Value * (written.Unit == "USD" ? 1e6 : 1e3)
            : null;
        return other is double number && number != value && parameter.Allows(number) ? number : null;
    }

    /// <summary>To GEOPHIRES-X a whole number at its default is not given, and these act only when given.</summary>
    private static bool IsTakenAsAbsent(Parameter parameter, double value) =>
        (parameter == GeophiresParameters.Doublets && value == 2)
        || (parameter == GeophiresParameters.FracturesPerWell && value == 10)
        || (parameter == DistrictEntries.Homes && value == 100);

    /// <summary>For the same reason a count at its default yields, without conflict, to an input that derives it.</summary>
    private static Parameter? Displacer(Parameter count, InputSet inputs)
    {
        Parameter[] rivals = count == GeophiresParameters.ProductionWells ? [GeophiresParameters.Doublets]
            : count == GeophiresParameters.InjectionWells ? [GeophiresParameters.Doublets,
                GeophiresParameters.InjectorsPerProducer]
            : count == GeophiresParameters.FractureCount ? [GeophiresParameters.FracturesPerWell]
            : [];
        return inputs[count] == count.Default ? Array.Find(rivals, inputs.IsGiven) : null;
    }

    private static bool IsGradient(Parameter parameter) => Array.IndexOf(GeophiresParameters.Gradients, parameter) >= 0;

    private static bool IsThickness(Parameter parameter) => Array.IndexOf(GeophiresParameters.Thicknesses, parameter) >= 0;

    private static bool IsDiameter(Parameter parameter) =>
        parameter == GeophiresParameters.ProductionDiameter || parameter == GeophiresParameters.InjectionDiameter;
}
