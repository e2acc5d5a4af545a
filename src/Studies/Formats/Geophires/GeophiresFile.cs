using System.Globalization;
using System.Text;
using Geotherm.Model;
using Geotherm.Model.Geophires;
using Geotherm.Studies.Problems;
using static Geotherm.Studies.Problems.Typography;

namespace Geotherm.Studies.Formats;

/// <summary>Files of "Name, value" lines, for any model.</summary>
internal static class GeophiresFile
{
    /// <summary>The most lines that are neither blank nor comments.</summary>
    public const int MaxLines = 10_000;

    /// <summary>Lays the file's inputs over those of the case.</summary>
    public static void Read(string path, CaseDraft into, Diagnostics diagnostics, Location? namedAt = null)
    {
        if (TextFile.ReadLines(path, diagnostics, namedAt) is string[] texts)
        {
            Read(path, texts, into, diagnostics);
        }
    }

    public static void Read(string path, string[] texts, CaseDraft into, Diagnostics diagnostics)
    {
        if (Parse(path, texts, diagnostics) is not List<InputLine> lines)
        {
            return;
        }

        lines = ShiftedLines.Realign(lines, into.Model, diagnostics);
        bool isGeophires = into.Model is GeophiresModel;
        if (isGeophires)
        {
            lines = GeophiresDialect.ExpandLists(lines, diagnostics);
            AddOnLines.Number(lines, diagnostics);
            SingleLoopLines.DropIdle(lines, diagnostics);
        }

        // Of repeated names the last wins, and the earlier values are not even checked.
        var parameters = new Parameter?[lines.Count];
        int firstInputLine = int.MaxValue;
        var winners = new InputLine?[into.Model.Parameters.Count];
        for (int i = 0; i < lines.Count; i++)
        {
            if ((parameters[i] = ParameterOf(lines[i], into.Model)) is Parameter parameter)
            {
                winners[parameter.Slot] = lines[i];
                firstInputLine = Math.Min(firstInputLine, lines[i].At.Line);
            }
        }

        string folder = FileSource.Current.FolderOf(path);
        for (int i = 0; i < lines.Count; i++)
        {
            if (isGeophires && OutputUnits.IsNamedBy(lines[i].Name))
            {
                OutputUnits.Read(lines[i], into, diagnostics);
            }
            else if (parameters[i] is not Parameter parameter)
            {
                StrayLines.Report(lines[i], into.Model, lines[i].At.Line > firstInputLine, diagnostics);
            }
            else if (ReferenceEquals(winners[parameter.Slot], lines[i]))
            {
                Apply(parameter, lines[i], into, folder, diagnostics);
            }
            else
            {
                WarnOfRepeat(parameter, lines[i], winners[parameter.Slot]!, into.Model, diagnostics);
            }
        }

        if (isGeophires)
        {
            GeophiresDialect.Reconcile(into, winners, diagnostics);
        }

        if (Array.TrueForAll(winners, line => line is null))
        {
            diagnostics.Error(
                MissingSetting, new(path),
                "The file gives no input.", new("Write one \"Name, value\" a line; {parameters=geophires} lists the names."));
        }
    }

    /// <summary>Whether such a file can hold these inputs. It cannot hold those that a simulator adds to the model.</summary>
    public static bool CanHold(InputSet inputs) => inputs.Model == GeophiresModel.Instance;

    /// <summary>The given inputs, as a file that reads back to the same bits, and means the same to GEOPHIRES-X.</summary>
    public static string Write(InputSet inputs)
    {
        var text = new StringBuilder();
        foreach (var parameter in inputs.Model.Parameters)
        {
            var lines = inputs.TableOf(parameter) is InputTable table ? [$"{parameter.Name}, {Spell(parameter, table)}"]
                : inputs.Model is GeophiresModel ? GeophiresDialect.Spell(parameter, inputs)
                : inputs[parameter] is double value ? [$"{parameter.Name}, {Spell(parameter, value)}"]
                : [];
            foreach (string line in lines)
            {
                text.Append(line).Append('\n');
            }
        }

        // GEOPHIRES-X stops at add-ons that have no name.
        bool hasAddOns = inputs.Model is GeophiresModel && AddOnLines.AreGiven(inputs);
        return text.Append(hasAddOns ? $"{AddOnLines.Nickname} 1, Add-ons\n" : "").ToString();
    }

    /// <summary>A value with every bit, in the parameter's unit.</summary>
    public static string Spell(Parameter parameter, double value) =>
        parameter.Kind == ParameterKind.Switch ? (value == 1 ? "True" : "False")
        : value.ToString("R", CultureInfo.InvariantCulture);

    private static string Spell(Parameter parameter, InputTable table) =>
        parameter.Kind == ParameterKind.List ? string.Join(", ", table.Columns[0].Select(value => Spell(parameter, value)))
        : table.Path is not string path ? throw new InputException(MissingSetting, null, $"{parameter.Name} has no file to name.")
        : path.Contains(',') ? $"\"{path}\""
        : path;

    private static List<InputLine>? Parse(string path, string[] texts, Diagnostics diagnostics)
    {
        var lines = new List<InputLine>();
        for (int i = 0; i < texts.Length; i++)
        {
            if (InputLine.Parse(texts[i], new(path, i + 1)) is not InputLine line)
            {
                continue;
            }

            if (lines.Count == MaxLines)
            {
                diagnostics.Error(
                    TooLarge, line.At, $"The file passes the limit of {MaxLines} lines. Check that it is an input file.");
                return null;
            }

            lines.Add(line);
        }

        return lines;
    }

    /// <summary>A short key is also an everyday word, which may start a sentence: "Plant, wells and pipes".</summary>
    private static Parameter? ParameterOf(InputLine line, GeothermalModel model) =>
        model.FindParameter(line.Name) is Parameter parameter
        && (line.Name == parameter.Key || line.Name.Contains(' ') || line.Name.Contains('_') || line.Value.Any(char.IsAsciiDigit)
            || line.Name.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase) || parameter.Kind == ParameterKind.File
            || ValueText.CanRead(parameter, line.Value))
            ? parameter
            : null;

    private static void Apply(Parameter parameter, InputLine line, CaseDraft into, string folder, Diagnostics diagnostics)
    {
        bool isOfGeophiresX = into.Model is GeophiresModel && GeophiresDialect.Governs(parameter, line);
        if (isOfGeophiresX && line.Name != parameter.Name)
        {
            diagnostics.Warn(
                AssumedMeaning, line.At,
                $"{Quote(line.Name)} is read as \"{parameter.Name}\". GEOPHIRES-X ignores it unless spelt so.");
        }

        string text = parameter.Kind switch
        {
            ParameterKind.File => line.Cells[0].Split(" --")[0].Split("\t--")[0],
            ParameterKind.List => string.Join(';', line.Items),
            _ => ValueCells.Text(parameter, line, diagnostics),
        };
        if (isOfGeophiresX && parameter.Kind is not (ParameterKind.File or ParameterKind.List))
        {
            GeophiresDialect.Set(parameter, text, line.At, into, diagnostics);
        }
        else
        {
            into.Set(parameter, text, line.At, folder, diagnostics);
        }
    }

    private static void WarnOfRepeat(
        Parameter parameter, InputLine earlier, InputLine last, GeothermalModel model, Diagnostics diagnostics)
    {
        double? ValueOf(InputLine line)
        {
            var scratch = new CaseDraft(model) { Confinement = new() };
            Apply(parameter, line, scratch, "", new());
            return scratch.Inputs[parameter];
        }

        // Write gives a value twice where GEOPHIRES-X's form of it loses bits.
        bool isRestated = parameter.IsNumeric && earlier.Name == parameter.Name && last.Name == parameter.Key
            && ValueOf(earlier) is double rough && ValueOf(last) is double exact
            && Math.Abs(rough - exact) <= 1e-9 * Math.Abs(exact);
        if (!isRestated)
        {
            diagnostics.Warn(RepeatedSetting, last.At,
                $"{parameter.Name} is given on line {earlier.At.Line} as {Quote(earlier.Value)} "
                + $"and on line {last.At.Line} as {Quote(last.Value)}. Line {last.At.Line} is used; remove the other.");
        }
    }
}
